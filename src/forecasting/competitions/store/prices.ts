import { and, eq, gt, lte, sql } from "drizzle-orm";
import { prices } from "../../../infra/database/competition-schema.ts";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import type { Price } from "../prices.ts";

export const insertPrices = (
  db: Database,
  feed: string,
  page: readonly Price[],
  now: number,
): Statement =>
  insertFrom(
    db,
    prices,
    { feed, time: sql`value ->> 0`, close: sql`value ->> 1`, ingested_at: now },
    sql`from json_each(${JSON.stringify(page)}) where true`,
  ).onConflictDoNothing();

/** After `from`, up to and including `to`, oldest first. */
export async function listPrices(
  db: Database,
  feed: string,
  from: number,
  to: number,
): Promise<Price[]> {
  const rows = await db
    .select({ time: prices.time, close: prices.close })
    .from(prices)
    .where(and(eq(prices.feed, feed), gt(prices.time, from), lte(prices.time, to)))
    .orderBy(prices.time);
  return rows.map(({ time, close }) => [time, close]);
}
