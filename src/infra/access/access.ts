import { sha256 } from "../../shared/digest.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Context } from "../context.ts";
import { networkOf } from "./network.ts";
import { requestAdmission } from "./rate-limiter.ts";
import { findActiveKey } from "./store/keys.ts";

export type Caller =
  | { role: "anonymous"; network: string }
  /** A self-service key. Anyone can make any number, so it has only the limits of its address. */
  | { role: "wallet"; network: string; keyId: string; wallet: string }
  | { role: "key"; keyId: string; limit: number }
  | { role: "admin" };

/** The least that a route asks of its caller. */
export type Access = "anyone" | "entrant" | "key" | "admin";

async function identify(
  { db, settings }: Context,
  token: string,
  network: string,
): Promise<Caller> {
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
  if (key.wallet) return { role: "wallet", network, keyId: key.id, wallet: key.wallet };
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
  const caller = await identify(context, credentials.token, networkOf(credentials.address));
  if (access === "key" && caller.role === "wallet")
    throw new Refusal(
      "FORBIDDEN",
      "A self-service key is for entering competitions. This route needs a key from the operator.",
    );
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

/** Whose things a caller with a key may see. A wallet keeps its entries from one key to the next. */
export function ownerOf(caller: Caller): string {
  if (caller.role === "wallet") return caller.wallet;
  return caller.role === "key" ? caller.keyId : caller.role;
}

/** Whether the operator has not vouched for this caller. */
export const isAnonymous = ({ role }: Caller): boolean => role === "anonymous" || role === "wallet";
