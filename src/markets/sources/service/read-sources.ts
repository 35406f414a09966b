import {
  brokenConnection,
  type FetchPolicy,
  guardedFetch,
} from "../../../infra/fetch/guarded-fetch.ts";
import {
  discard,
  type OffTheClock,
  readCapped,
  TimedOut,
  TooLarge,
  withDeadline,
} from "../../../infra/fetch/http.ts";
import { sha256 } from "../../../shared/digest.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { type FaultCode, SourceFault } from "../../../shared/source-fault.ts";
import { clip } from "../../../shared/text/strings.ts";
import { hostOf, providerOf } from "../../../shared/url.ts";
import { maskEchoes, maskUrl } from "../../definition/secrets.ts";
import { DOCUMENT_LIMITS, type SourceDocument } from "../../documents/document.ts";
import { type Parsed, parseSource, typeFault } from "../../documents/parse.ts";
import { findWall } from "../../documents/usability.ts";
import { FREE_BYTES, MemoryShare } from "./memory-share.ts";

export interface FetchedSource {
  /** Masked, like everything that leaves this module. */
  url: string;
  /** Where its redirects ended. */
  finalUrl: string;
  provider: string;
  document: SourceDocument;
  sha256: string;
}

export type SourceResult<Notes> = { url: string; provider: string } & (
  | { notes: Notes }
  | { fault: { code: FaultCode; message: string }; status?: number }
);

const RETRY_PAUSE_MS = 250;
const ERROR_PAGE_BYTES = 256 * 1024;
const RETRYABLE_STATUS = /^(?:408|425|429|5\d\d)$/;

class HttpFault extends SourceFault {
  readonly status: number;

  constructor(status: number, message: string) {
    super("HTTP_ERROR", message, RETRYABLE_STATUS.test(String(status)));
    this.status = status;
  }
}

async function parse(bytes: Uint8Array, response: Response, url: string): Promise<Parsed> {
  try {
    return await parseSource(bytes, response.headers.get("content-type") ?? "", (text) =>
      maskEchoes(text, url),
    );
  } catch (error) {
    throw error instanceof SourceFault
      ? error
      : new SourceFault("MALFORMED", "could not be parsed");
  }
}

/** An error page often says more than its status: a 403 or 503 is usually a bot challenge. */
async function statusFault(
  response: Response,
  url: string,
  signal: AbortSignal,
): Promise<SourceFault> {
  const status = clip(`HTTP ${response.status} ${maskEchoes(response.statusText, url)}`.trim(), 80);
  const wall = await readCapped(response, ERROR_PAGE_BYTES, signal)
    .then(async (bytes) => findWall(await parse(bytes, response, url)))
    .catch(() => undefined);
  if (
    wall &&
    ["BOT_CHALLENGE", "PAYWALL", "LOGIN_WALL", "REGION_BLOCK"].includes(wall.code) &&
    ![404, 410, 429].includes(response.status)
  ) {
    return new SourceFault(wall.code, `${wall.message}, with ${status}`);
  }
  if (response.status === 401) return new SourceFault("LOGIN_WALL", `asks for a login (${status})`);
  if (response.status === 402) return new SourceFault("PAYWALL", `is behind a paywall (${status})`);
  return new HttpFault(response.status, `answered ${status}`);
}

interface Download {
  response: Response;
  finalUrl: string;
  bytes: Uint8Array;
}

async function download(
  url: string,
  policy: FetchPolicy,
  share: MemoryShare,
  signal: AbortSignal,
  offTheClock: OffTheClock,
): Promise<Download> {
  const { response, url: finalUrl } = await guardedFetch(url, policy, { signal, offTheClock });
  if (!response.ok) throw await statusFault(response, url, signal);
  const unreadable = typeFault(response.headers.get("content-type") ?? "");
  if (unreadable) {
    discard(response);
    throw unreadable;
  }
  const bytes = await readCapped(response, DOCUMENT_LIMITS.bytes, signal, {
    bytes: FREE_BYTES,
    pass: () => offTheClock(() => share.take()),
  }).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    const megabytes = DOCUMENT_LIMITS.bytes / 2 ** 20;
    throw error instanceof TooLarge
      ? new SourceFault("TOO_LARGE", `is too large: more than ${megabytes} MiB`)
      : brokenConnection();
  });
  return { response, finalUrl, bytes };
}

/** A known service's empty list says that it has nothing yet, which is no empty page. */
async function isServiceReply(document: SourceDocument, url: string): Promise<boolean> {
  const { SERVICE_FORMATS } = await import("../../formats/formats.ts");
  return SERVICE_FORMATS.some((format) => format.read(document, new URL(url)));
}

async function readOnce(
  url: string,
  policy: FetchPolicy,
  share: MemoryShare,
): Promise<FetchedSource> {
  const { response, finalUrl, bytes } = await withDeadline(
    policy.timeoutMs,
    (signal, offTheClock) => download(url, policy, share, signal, offTheClock),
  ).catch((error: unknown) => {
    throw error instanceof TimedOut
      ? new SourceFault("TIMEOUT", `timed out after ${policy.timeoutMs / 1000} s`, true)
      : error;
  });
  share.shrinkTo(bytes.length);
  // Hashed first: PDF.js takes the buffer for its own.
  const hash = await sha256(bytes);
  const parsed = await parse(bytes, response, url);
  const wall = findWall(parsed);
  if (wall && !(wall.code === "EMPTY_PAGE" && (await isServiceReply(parsed.document, url))))
    throw wall;
  return {
    url: maskUrl(url),
    finalUrl: maskUrl(maskEchoes(finalUrl, url)),
    provider: providerOf(hostOf(finalUrl)),
    document: parsed.document,
    sha256: hash,
  };
}

async function withRetry<Result>(attempt: () => Promise<Result>): Promise<Result> {
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof SourceFault && error.retryable)) throw error;
    await scheduler.wait(RETRY_PAUSE_MS);
    return attempt();
  }
}

/**
 * Reads sources side by side. Each document goes to `digest` as soon as it is parsed and is then
 * let go, so that twenty large sources are never in memory together.
 */
export function readSources<Notes>(
  urls: readonly string[],
  policy: FetchPolicy,
  digest: (source: FetchedSource) => Notes | Promise<Notes>,
  { retries } = { retries: true },
): Promise<SourceResult<Notes>[]> {
  async function read(url: string): Promise<SourceResult<Notes>> {
    const share = new MemoryShare();
    try {
      const source = await readOnce(url, policy, share);
      return { url: source.url, provider: source.provider, notes: await digest(source) };
    } finally {
      share.release();
    }
  }
  return policy.pool.map(urls, async (url): Promise<SourceResult<Notes>> => {
    try {
      return await (retries ? withRetry(() => read(url)) : read(url));
    } catch (error) {
      if (!(error instanceof SourceFault)) throw error;
      return {
        url: maskUrl(url),
        provider: providerOf(hostOf(url)),
        fault: { code: error.code, message: error.message },
        ...(error instanceof HttpFault && { status: error.status }),
      };
    }
  });
}
