import { cacheable, LIFETIME } from "./responses.ts";

export const SVG_HEADERS = {
  "content-type": "image/svg+xml; charset=utf-8",
  "content-security-policy": "default-src 'none'",
};

const CAPACITY = 2000;
const MAX_URL_LENGTH = 300;

const drawn = new Map<string, { svg: string; isCurrent(): boolean }>();

export function keepBadge({ url }: Request, svg: string, isCurrent: () => boolean): void {
  if (url.length <= MAX_URL_LENGTH) drawn.set(url, { svg, isCurrent });
  const [oldest] = drawn.keys();
  if (oldest && drawn.size > CAPACITY) drawn.delete(oldest);
}

/** Answers a repeated request for a market's badge before any routing or parsing. */
export function keptBadge(request: Request): Response | undefined {
  const kept = request.method === "GET" ? drawn.get(request.url) : undefined;
  return kept?.isCurrent()
    ? cacheable(request, kept.svg, LIFETIME.marketBadge, SVG_HEADERS)
    : undefined;
}
