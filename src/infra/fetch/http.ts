import pLimit, { type LimitFunction } from "p-limit";

/** How every outbound request names itself. The API refuses it, so Assay can never call itself. */
export const USER_AGENT = "Mozilla/5.0 (compatible; AssayBot/1.0)";

/** Workers lets six connections wait at once; a seventh would spend its time-out in a queue. */
const MAX_CONNECTIONS = 6;

export type Pool = LimitFunction;

/** One for each invocation. Take a place in it first, and only then start a timer. */
export const connectionPool = (): Pool => pLimit(MAX_CONNECTIONS);

export class TimedOut extends Error {}
export class TooLarge extends Error {}

/** Waits for something that is no fault of the other end's, with the deadline's clock stopped. */
export type OffTheClock = (wait: () => Promise<void>) => Promise<void>;

/**
 * Runs `work` for at most `milliseconds`. Its signal aborts then, or when it ends, which releases
 * whatever it left unread.
 */
export async function withDeadline<Result>(
  milliseconds: number,
  work: (signal: AbortSignal, offTheClock: OffTheClock) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const expiry = Promise.withResolvers<never>();
  const expireIn = (wait: number) => setTimeout(() => expiry.reject(new TimedOut()), wait);
  let [timer, ends] = [expireIn(milliseconds), performance.now() + milliseconds];
  const offTheClock: OffTheClock = async (wait) => {
    const left = ends - performance.now();
    clearTimeout(timer);
    await wait();
    [timer, ends] = [expireIn(left), performance.now() + left];
  };
  try {
    return await Promise.race([work(controller.signal, offTheClock), expiry.promise]);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** One request. Redirects are never followed here: the runtime would forward every header, unvetted. */
export const send = (
  url: string,
  init: { method?: string; body?: string; headers?: Record<string, string>; signal: AbortSignal },
): Promise<Response> =>
  fetch(url, {
    ...init,
    headers: { "user-agent": USER_AGENT, ...init.headers },
    redirect: "manual",
  });

/** Releases a body that will not be read. */
export function discard({ body }: Pick<Response, "body">): void {
  body?.cancel().catch(() => {});
}

/** Reads a body, counting as it streams, since a declared length may be missing or false. It waits once, at `checkpoint`. */
export async function readCapped(
  { body, headers }: Pick<Response, "body" | "headers">,
  maxBytes: number,
  signal?: AbortSignal,
  checkpoint?: { bytes: number; pass(): Promise<void> },
): Promise<Uint8Array> {
  const reader: ReadableStreamDefaultReader<Uint8Array> | undefined = body?.getReader();
  if (!reader) return new Uint8Array();
  signal?.addEventListener("abort", () => void reader.cancel().catch(() => {}));
  try {
    if (Number(headers.get("content-length")) > maxBytes) throw new TooLarge();
    let bytes = new Uint8Array(0);
    let length = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const needed = length + chunk.value.length;
      if (needed > maxBytes) throw new TooLarge();
      if (checkpoint && length <= checkpoint.bytes && needed > checkpoint.bytes)
        await checkpoint.pass();
      if (needed > bytes.length) {
        // Straight to each bound, where there are two, since every outgrown buffer lingers as garbage.
        const bound = checkpoint && (needed > checkpoint.bytes ? maxBytes : checkpoint.bytes);
        const grown = new Uint8Array(bound ?? Math.min(maxBytes, needed * 2));
        grown.set(bytes.subarray(0, length));
        bytes = grown;
      }
      bytes.set(chunk.value, length);
      length = needed;
    }
    signal?.throwIfAborted();
    return length < bytes.length / 2 ? bytes.slice(0, length) : bytes.subarray(0, length);
  } finally {
    // With no signal to end it, what remains of the body is the caller's to deal with.
    if (!signal) reader.releaseLock();
  }
}

/** Retry-After is seconds or a date. */
export function retryAfterOf({ headers }: Response): number {
  const written = headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(written)
    ? Number(written)
    : (Date.parse(written) - Date.now()) / 1000;
  return Number.isFinite(seconds) ? Math.min(86_400, Math.max(1, Math.ceil(seconds))) : 60;
}
