import { guardUrl } from "../../shared/url-guard.ts";
import { send, TimedOut, withDeadline } from "./http.ts";
import type { OutboundPolicy } from "./policy.ts";

export interface SignedMessage {
  url: string;
  secret: string;
  /** The same on every try, so that the receiver can drop repeats. */
  id: string;
  body: string;
  /** It is not sent unless a reply within the time-out would come before this. */
  expires?: number;
}

type Sent<Reply> = { milliseconds: number } & (
  | { reply: Reply }
  | { failure: "refused" | "expired" | "timed out" | "connection failed" }
);

export const newSigningSecret = (): string =>
  `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`;

/**
 * POSTs JSON to a user's URL, signed as Standard Webhooks specifies, and gives what `read` makes of the
 * reply, or why there was none. A redirect is a reply like any other: it is not followed.
 */
export async function signedPost<Reply>(
  { url, secret, id, body, expires = Infinity }: SignedMessage,
  policy: OutboundPolicy,
  read: (response: Response, signal: AbortSignal) => Reply | Promise<Reply>,
): Promise<Sent<Reply>> {
  if (guardUrl(url, policy)) return { failure: "refused", milliseconds: 0 };
  const { Webhook } = await import("standardwebhooks");
  return policy.pool(async (): Promise<Sent<Reply>> => {
    const sentAt = new Date();
    if (sentAt.getTime() + policy.timeoutMs > expires)
      return { failure: "expired", milliseconds: 0 };
    const elapsed = (): number => Date.now() - sentAt.getTime();
    const headers = {
      "content-type": "application/json",
      "webhook-id": id,
      "webhook-timestamp": String(Math.floor(sentAt.getTime() / 1000)),
      "webhook-signature": new Webhook(secret).sign(id, sentAt, body),
    };
    try {
      return await withDeadline(policy.timeoutMs, async (signal) => ({
        reply: await read(await send(url, { method: "POST", headers, body, signal }), signal),
        milliseconds: elapsed(),
      }));
    } catch (error) {
      return {
        failure: error instanceof TimedOut ? "timed out" : "connection failed",
        milliseconds: elapsed(),
      };
    }
  });
}
