import { networkOf } from "../limits/network.ts";
import { requestAdmission } from "../limits/rate-limiter.ts";
import { Refusal } from "../market/refusal.ts";
import { findActiveKey } from "../store/keys.ts";
import { sha256 } from "../text/digest.ts";
import type { Context } from "./context.ts";

export type Caller =
  | { role: "anonymous"; network: string }
  | { role: "key"; keyId: string; limit: number }
  | { role: "admin" };

/** The least that a route asks of its caller. */
export type Access = "anyone" | "key" | "admin";

async function identify({ db, settings }: Context, token: string): Promise<Caller> {
  const hash = await sha256(token);
  // Hashes are compared, so the time taken says nothing about the token.
  if (settings.ADMIN_TOKEN && hash === (await sha256(settings.ADMIN_TOKEN)))
    return { role: "admin" };
  const key = await findActiveKey(db, hash);
  if (!key)
    throw new Refusal(
      "UNAUTHORIZED",
      "The key is unknown or revoked. Check it, or ask the operator for a new one.",
    );
  return { role: "key", keyId: key.id, limit: key.rate_limit_per_minute };
}

/** A wrong key is refused even where none is needed, so that its owner finds out. */
export async function authorize(
  context: Context,
  access: Access,
  credentials: { token?: string; address?: string | null },
): Promise<Caller> {
  if (access === "admin" && !context.settings.ADMIN_TOKEN) {
    throw new Refusal(
      "UNAUTHORIZED",
      "Admin routes are closed. Set the ADMIN_TOKEN secret to open them.",
    );
  }
  if (!credentials.token) {
    if (access === "anyone") return { role: "anonymous", network: networkOf(credentials.address) };
    const needed = access === "admin" ? "the admin token" : "an API key";
    throw new Refusal(
      "UNAUTHORIZED",
      `This route needs ${needed}. Send it as "Authorization: Bearer …" or X-API-Key.`,
    );
  }
  const caller = await identify(context, credentials.token);
  if (access === "admin" && caller.role !== "admin")
    throw new Refusal("FORBIDDEN", "This route needs the admin token, not an API key.");
  return caller;
}

/** Requests that neither fetch nor call a model have a window of their own, this many times as wide. */
const ALLOWANCE = { costly: 1, cheap: 30 };

/** Counts one request against the caller's limit, or refuses it. */
export async function admit(
  { bindings, settings }: Context,
  caller: Caller,
  cost: keyof typeof ALLOWANCE = "costly",
): Promise<void> {
  if (caller.role === "admin") return;
  const [who, base] =
    caller.role === "key"
      ? [caller.keyId, caller.limit]
      : [caller.network, settings.RATE_LIMIT_PER_MINUTE];
  const limit = base * ALLOWANCE[cost];
  const { admitted, retryAfterSeconds } = await requestAdmission(
    bindings.RATE_LIMITER,
    `${cost}:${who}`,
    limit,
  );
  if (admitted) return;
  const message = `The limit is ${limit} requests a minute. Try again in ${retryAfterSeconds} s, or use a key with a higher limit.`;
  throw new Refusal("RATE_LIMITED", message, { retryAfterSeconds });
}

/** Whose batches and webhooks a caller with a key may see. */
export const ownerOf = (caller: Caller): string =>
  caller.role === "key" ? caller.keyId : caller.role;
