import { quickHash } from "../../shared/digest.ts";

/** The edge cache keeps a response that says nothing, so `no-store` is stated unless replaced. */
const BASE_HEADERS = {
  "cache-control": "no-store",
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "etag, retry-after, x-request-id",
  "x-content-type-options": "nosniff",
};

const JSON_TYPE = "application/json; charset=utf-8";

export const respond = (
  body: string | null,
  status: number,
  headers: Record<string, string> = {},
): Response => new Response(body, { status, headers: { ...BASE_HEADERS, ...headers } });

export const json = (value: unknown, status = 200): Response =>
  respond(JSON.stringify(value), status, { "content-type": JSON_TYPE });

export const noContent = (): Response => respond(null, 204);

/** How long browsers, proxies and the edge may keep a response, in seconds. */
export const LIFETIME = { marketBadge: 60, metadata: 3600 };

/** A response that may be kept, and revalidated by its ETag. */
export function cacheable(
  request: Request,
  body: string,
  seconds: number,
  headers: Record<string, string> = {},
): Response {
  const etag = `"${quickHash(body).toString(36)}-${body.length.toString(36)}"`;
  const caching = {
    etag,
    "cache-control": `public, max-age=${seconds}, stale-if-error=${seconds}`,
  };
  const held = request.headers.get("if-none-match");
  if (held === "*" || held?.includes(etag)) return respond(null, 304, caching);
  return respond(body, 200, { "content-type": JSON_TYPE, ...headers, ...caching });
}
