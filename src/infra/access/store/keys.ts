import { and, eq, gt, inArray, isNull, sql } from "drizzle-orm";
import type { Database } from "../../database/database.ts";
import { apiKeys, webhooks } from "../../database/schema.ts";

export type StoredKey = typeof apiKeys.$inferSelect;

export async function insertKey(db: Database, key: StoredKey): Promise<void> {
  await db.insert(apiKeys).values(key);
}

export const findActiveKey = (db: Database, hash: string): Promise<StoredKey | undefined> =>
  db
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.key_hash, hash), isNull(apiKeys.revoked_at)))
    .get();

export const listActiveKeys = (db: Database, limit: number, afterId = ""): Promise<StoredKey[]> =>
  db
    .select()
    .from(apiKeys)
    .where(and(gt(apiKeys.id, afterId), isNull(apiKeys.revoked_at)))
    .orderBy(apiKeys.id)
    .limit(limit);

/** Its webhooks go with it. False if there is no such key. */
export async function markRevoked(db: Database, id: string, now: number): Promise<boolean> {
  const [revoked] = await db.batch([
    db
      .update(apiKeys)
      .set({ revoked_at: sql`coalesce(revoked_at, ${now})` })
      .where(eq(apiKeys.id, id))
      .returning({ id: apiKeys.id }),
    db
      .delete(webhooks)
      .where(
        and(
          eq(webhooks.owner, id),
          inArray(webhooks.owner, db.select({ id: apiKeys.id }).from(apiKeys)),
        ),
      ),
  ]);
  return revoked.length > 0;
}
