import {
  readCapped,
  retryAfterOf,
  send,
  TimedOut,
  TooLarge,
  withDeadline,
} from "../../../infra/fetch/http.ts";
import type { OutboundPolicy } from "../../../infra/fetch/policy.ts";
import type { Json } from "../../../shared/json.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { SourceFault } from "../../../shared/source-fault.ts";
import { DOCUMENT_LIMITS } from "../../documents/document.ts";
import { parseJson } from "../../documents/json.ts";
import type { Get } from "../platform.ts";

export type ApiPolicy = Pick<OutboundPolicy, "pool" | "timeoutMs">;

export const shapeChanged = (name: string, details: string[]): Refusal =>
  new Refusal(
    "PLATFORM_SHAPE_CHANGED",
    `${name} answered in a shape that Assay does not know. Its API may have changed.`,
    { details },
  );

async function readReply(
  name: string,
  response: Response,
  signal: AbortSignal,
): Promise<Json | undefined> {
  const { status } = response;
  if (status === 404) return undefined;
  if (status === 429 || status === 418) {
    const retryAfterSeconds = retryAfterOf(response);
    throw new Refusal(
      "PLATFORM_RATE_LIMITED",
      `${name} is rate limiting this service. Try again in ${retryAfterSeconds} s.`,
      { retryAfterSeconds },
    );
  }
  if (status === 401 || status === 403)
    throw new Refusal(
      "PLATFORM_ACCESS_DENIED",
      `${name} denied access (HTTP ${status}). The operator's token may be wrong, or not cover this market.`,
    );
  if (!response.ok)
    throw new Refusal("PLATFORM_UNAVAILABLE", `${name} answered HTTP ${status}. Try again later.`);
  const body = parseJson(
    new TextDecoder().decode(await readCapped(response, DOCUMENT_LIMITS.bytes, signal)),
  );
  if (body === undefined) throw shapeChanged(name, ["The reply is not JSON."]);
  return body;
}

/** Reads an API at an address of our own making. Redirects are not followed, so a token goes nowhere else. */
export function platformApi(
  name: string,
  policy: ApiPolicy,
  headers: Record<string, string> = {},
): Get {
  return async (url) => {
    try {
      return await policy.pool(() =>
        withDeadline(policy.timeoutMs, async (signal) =>
          readReply(
            name,
            await send(url, { headers: { accept: "application/json", ...headers }, signal }),
            signal,
          ),
        ),
      );
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const isOversized = error instanceof TooLarge || error instanceof SourceFault;
      const cause =
        error instanceof TimedOut
          ? "timed out"
          : isOversized
            ? "sent an oversized reply"
            : "could not be reached";
      throw new Refusal("PLATFORM_UNAVAILABLE", `${name} ${cause}. Try again later.`);
    }
  };
}
