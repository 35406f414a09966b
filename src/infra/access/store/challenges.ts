import { and, eq, exists, gt, inArray, isNull, lte, sql } from "drizzle-orm";
import { commit, type Database, insertFrom } from "../../database/database.ts";
import { apiKeys, challenges } from "../../database/schema.ts";
import type { StoredKey } from "./keys.ts";

export type Challenge = typeof challenges.$inferSelect;

/** More than one, so that a backlog shrinks; few, so that no request pays for all of it. */
const EXPIRED_PER_INSERT = 100;

export function insertChallenge(db: Database, challenge: Challenge, now: number): Promise<void> {
  const expired = db
    .select({ nonce: challenges.nonce })
    .from(challenges)
    .where(lte(challenges.expires_at, now))
    .limit(EXPIRED_PER_INSERT);
  return commit(db, [
    db.delete(challenges).where(inArray(challenges.nonce, expired)),
    db.insert(challenges).values(challenge),
  ]);
}

const open = (db: Database, nonce: string, now: number) =>
  db
    .select()
    .from(challenges)
    .where(and(eq(challenges.nonce, nonce), gt(challenges.expires_at, now)));

const activeFor = (wallet: string) => and(eq(apiKeys.wallet, wallet), isNull(apiKeys.revoked_at));

export const findOpenChallenge = (
  db: Database,
  nonce: string,
  now: number,
): Promise<Challenge | undefined> => open(db, nonce, now).get();

/** Trades a challenge for a key. If the wallet has no room for one, the challenge stays open. */
export async function redeemForKey(
  db: Database,
  { nonce, wallet }: Challenge,
  key: StoredKey,
  maxActive: number,
): Promise<"stored" | "spent" | "full"> {
  const isOpen = exists(open(db, nonce, key.created_at));
  const hasRoom = sql`(select count(*) from ${apiKeys} where ${activeFor(wallet)}) < ${maxActive}`;
  const isStored = exists(db.select().from(apiKeys).where(eq(apiKeys.id, key.id)));
  const [, consumed, left] = await db.batch([
    insertFrom(db, apiKeys, key, sql`where ${isOpen} and ${hasRoom}`),
    db
      .delete(challenges)
      .where(and(eq(challenges.nonce, nonce), isStored))
      .returning({ nonce: challenges.nonce }),
    open(db, nonce, key.created_at),
  ]);
  if (consumed.length > 0) return "stored";
  return left.length > 0 ? "full" : "spent";
}

/** Trades a challenge for the end of its wallet's keys. Gives their number, unless it was spent. */
export async function redeemForRevocation(
  db: Database,
  { nonce, wallet }: Challenge,
  now: number,
): Promise<number | undefined> {
  const [revoked, consumed] = await db.batch([
    db
      .update(apiKeys)
      .set({ revoked_at: now })
      .where(and(activeFor(wallet), exists(open(db, nonce, now))))
      .returning({ id: apiKeys.id }),
    db
      .delete(challenges)
      .where(and(eq(challenges.nonce, nonce), gt(challenges.expires_at, now)))
      .returning({ nonce: challenges.nonce }),
  ]);
  return consumed.length > 0 ? revoked.length : undefined;
}
