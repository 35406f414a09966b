import { readCapped, TooLarge, withDeadline } from "../../infra/fetch/http.ts";
import { parseJsonInput } from "../../shared/json-input.ts";
import { invalid, Refusal } from "../../shared/refusal.ts";
import { decodeInput } from "../../shared/text/encoding.ts";

export async function readBody(request: Request, maxBytes: number): Promise<Uint8Array> {
  try {
    return await readCapped(request, maxBytes);
  } catch (error) {
    if (!(error instanceof TooLarge))
      throw invalid(["body: was cut off in transit; send it again"]);
    throw new Refusal(
      "BODY_TOO_LARGE",
      `body: is larger than ${maxBytes / 1024} KiB, the limit for this route; send less.`,
    );
  }
}

/** A body as JSON, whatever its content type says. Undefined if there is none. */
export async function readJsonBody(request: Request, maxBytes: number): Promise<unknown> {
  const bytes = await readBody(request, maxBytes);
  const text = decodeInput(bytes, request.headers.get("content-type") ?? "")?.trim();
  if (text === undefined) {
    throw invalid([
      "body: is not valid UTF-8 or UTF-16; save it as UTF-8, or name its charset in Content-Type",
    ]);
  }
  return text === "" ? undefined : parseJsonInput(text, "body");
}

const DRAIN = { bytes: 32 * 1024 * 1024, milliseconds: 500 };

/** Skips the rest of a refused body. A client that is cut off mid-upload often never sees the reply. */
export async function drain(request: Request): Promise<void> {
  if (!request.body || request.body.locked) return;
  const reader: ReadableStreamDefaultReader<Uint8Array> = request.body.getReader();
  await withDeadline(DRAIN.milliseconds, async (signal) => {
    signal.addEventListener("abort", () => void reader.cancel().catch(() => {}));
    for (let skipped = 0; skipped < DRAIN.bytes; )
      skipped += (await reader.read()).value?.length ?? Infinity;
  }).catch(() => {});
}
