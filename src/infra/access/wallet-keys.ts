import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { randomHex, toHex } from "../../shared/digest.ts";
import { choice, expected, text, typed } from "../../shared/fields.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Context } from "../context.ts";
import { admit, type Caller } from "./access.ts";
import { type IssuedKey, mintKey, revokeKey } from "./manage-keys.ts";
import {
  type Challenge,
  findOpenChallenge,
  insertChallenge,
  redeemForKey,
  redeemForRevocation,
} from "./store/challenges.ts";

export const MAX_WALLET_KEYS = 5;
const CHALLENGE_LIFETIME_MS = 5 * 60_000;

/** The action is part of what is signed, so a signature for one cannot be spent on the other. */
const STATEMENTS = {
  issue: "Create an Assay API key for entering forecasting competitions. This moves no funds.",
  revoke_all: "Revoke every Assay API key of this wallet. This moves no funds.",
};

function hex(pattern: RegExp, what: string) {
  const fault = expected(what);
  return typed((written) => written.toLowerCase(), z.string(fault).regex(pattern, fault));
}

const walletSchema = hex(/^0x[\da-fA-F]{40}$/, "an address: 0x and 40 hex digits");

export const challengeRequestSchema = z.object(
  { wallet: walletSchema, action: choice(["issue", "revoke_all"]).default("issue") },
  expected("a JSON object with a wallet"),
);

export const challengeSchema = z
  .object({
    nonce: z.string(),
    message: z.string().describe("Sign exactly this, with personal_sign."),
    expires_at: z.iso.datetime(),
  })
  .meta({ id: "WalletChallenge" });

export const proofSchema = z
  .object(
    {
      wallet: walletSchema,
      nonce: hex(/^[\da-f]{32}$/, "the challenge's nonce").optional(),
      message: z.string(expected("the challenge's message")).optional(),
      signature: hex(/^(?:0x)?[\da-fA-F]{130}$/, "a signature: 0x and 130 hex digits"),
      name: text("a name for the key", 100).default("self-service"),
    },
    expected("a JSON object with a wallet, a nonce and a signature"),
  )
  .refine(({ nonce, message }) => nonce ?? message, {
    path: ["nonce"],
    error: "is missing; give the challenge's nonce or its message",
  });

/** EIP-4361 takes a site without a scheme to be on HTTPS. */
const greetingOf = ({ origin }: URL): string =>
  `${origin.replace(/^https:\/\//, "")} wants you to sign in with your Ethereum account:`;

export async function createChallenge(
  context: Context,
  caller: Caller,
  site: URL,
  { wallet, action }: z.infer<typeof challengeRequestSchema>,
): Promise<z.infer<typeof challengeSchema>> {
  await admit(context, caller);
  const { checksummed } = await import("../../shared/address.ts");
  const [nonce, now] = [randomHex(16), Date.now()];
  const expires_at = now + CHALLENGE_LIFETIME_MS;
  const message = [
    greetingOf(site),
    checksummed(wallet),
    "",
    STATEMENTS[action],
    "",
    `URI: ${site.origin}/v0/auth/token`,
    "Version: 1",
    "Chain ID: 1",
    `Nonce: ${nonce}`,
    `Issued At: ${timestamp(now)}`,
    `Expiration Time: ${timestamp(expires_at)}`,
  ].join("\n");
  await insertChallenge(context.db, { nonce, wallet, message, expires_at }, now);
  return { nonce, message, expires_at: timestamp(expires_at) };
}

/** The address whose key made an EIP-191 `personal_sign` signature, if any did. */
async function signerOf(message: string, signature: string): Promise<string | undefined> {
  const [{ secp256k1 }, { keccak_256 }] = await Promise.all([
    import("@noble/curves/secp256k1.js"),
    import("@noble/hashes/sha3.js"),
  ]);
  const encoder = new TextEncoder();
  const prefix = `\x19Ethereum Signed Message:\n${encoder.encode(message).length}`;
  const digest = keccak_256(encoder.encode(prefix + message));
  const digits = signature.replace(/^0x/, "");
  // Most wallets end with 27 or 28, and some hardware ones with 0 or 1.
  const recovery = ["1b", "1c", "00", "01"].indexOf(digits.slice(128));
  if (recovery === -1) return undefined;
  try {
    const publicKey = secp256k1.Signature.fromHex(digits.slice(0, 128))
      .addRecoveryBit(recovery % 2)
      .recoverPublicKey(digest)
      .toBytes(false);
    return `0x${toHex(keccak_256(publicKey.subarray(1)).subarray(-20))}`;
  } catch {
    // The library throws where the numbers name no point on the curve.
    return undefined;
  }
}

const noSuchChallenge = (): Refusal =>
  new Refusal(
    "UNAUTHORIZED",
    "nonce: this wallet has no such challenge here, or it is used or expired. POST /v0/auth/challenge gives a new one.",
  );

/** Only reads, so that a stranger's bad signature cannot spoil a challenge. */
async function provenChallenge(
  { db }: Context,
  site: URL,
  { wallet, nonce, message, signature }: z.infer<typeof proofSchema>,
): Promise<Challenge> {
  const named = nonce ?? /^Nonce: (\w{32})$/m.exec(message ?? "")?.[1];
  const challenge = named ? await findOpenChallenge(db, named, Date.now()) : undefined;
  if (challenge?.wallet !== wallet || !challenge.message.startsWith(greetingOf(site)))
    throw noSuchChallenge();
  if (message !== undefined && message !== challenge.message)
    throw new Refusal("UNAUTHORIZED", "message: differs from the challenge's; send it unchanged.");
  if ((await signerOf(challenge.message, signature)) !== wallet)
    throw new Refusal(
      "UNAUTHORIZED",
      "signature: is not this wallet's signature of the message. Sign it unchanged, with personal_sign.",
    );
  return challenge;
}

/** Does what the signed challenge says, once. */
export async function redeemChallenge(
  context: Context,
  caller: Caller,
  site: URL,
  proof: z.infer<typeof proofSchema>,
): Promise<IssuedKey | { revoked: number }> {
  await admit(context, caller);
  const challenge = await provenChallenge(context, site, proof);
  if (challenge.message.includes(STATEMENTS.revoke_all)) {
    const revoked = await redeemForRevocation(context.db, challenge, Date.now());
    if (revoked === undefined) throw noSuchChallenge();
    return { revoked };
  }
  const { stored, issued } = await mintKey({
    name: proof.name,
    wallet: challenge.wallet,
    // For display: the limit that applies is always that of the caller's address.
    rate_limit_per_minute: context.settings.RATE_LIMIT_PER_MINUTE,
  });
  const outcome = await redeemForKey(context.db, challenge, stored, MAX_WALLET_KEYS);
  if (outcome === "spent") throw noSuchChallenge();
  if (outcome === "full")
    throw new Refusal(
      "CONFLICT",
      `wallet: already has ${MAX_WALLET_KEYS} keys. Revoke one with DELETE /v0/auth/token, or all by signing a "revoke_all" challenge.`,
    );
  return issued;
}

export async function revokeOwnKey(context: Context, caller: Caller): Promise<void> {
  if (!("keyId" in caller))
    throw new Refusal("FORBIDDEN", "The admin token is not a key. Change ADMIN_TOKEN to end it.");
  await revokeKey(context, caller.keyId);
}
