import { and, desc, eq, lt, type SQL, sql } from "drizzle-orm";
import type { Definition } from "../market/definition.ts";
import { bandOf } from "../rating/bands.ts";
import { gateFailures, type Rating, type RatingEntry } from "../rating/rating.ts";
import { timestamp } from "../text/calendar.ts";
import { type Database, rowIf } from "./database.ts";
import { markets, ratings, takedowns } from "./schema.ts";

export interface CurrentRating {
  rating: Rating;
  passed: boolean;
}

const currentQuery = (db: Database, id: string) =>
  db
    .select({
      body: ratings.body,
      passed: ratings.passed,
      since: markets.watch_since,
      reason: markets.watch_reason,
    })
    .from(markets)
    .innerJoin(ratings, eq(ratings.seq, markets.current_rating))
    .where(eq(markets.id, id));

function toCurrent([row]: Awaited<ReturnType<typeof currentQuery>>): CurrentRating | undefined {
  if (!row) return undefined;
  const { body, passed, since, reason } = row;
  return {
    passed,
    rating: since && reason ? { ...body, watch: { since: timestamp(since), reason } } : body,
  };
}

export const findCurrentRating = async (
  db: Database,
  id: string,
): Promise<CurrentRating | undefined> => toCurrent(await currentQuery(db, id));

export interface NewRating {
  rating: Rating;
  definition: Definition;
  /** Whether a failed gate is known to last, and so may replace a passing rating. */
  confirmed: boolean;
  /** A passing rating made after this time stands, and a new passing one is dropped. */
  freshAfter: number;
}

/**
 * Appends a rating in one atomic batch, deciding there whether it takes effect, so that concurrent
 * ratings cannot undo each other. Gives the market's current rating; none if it was taken down.
 */
export async function appendRating(
  db: Database,
  { rating, definition, confirmed, freshAfter }: NewRating,
): Promise<CurrentRating | undefined> {
  const { id, market_hash, rating_version, final_score } = rating;
  const rated_at = Date.parse(rating.rated_at);
  const failures = gateFailures(rating);
  const passed = failures.length === 0;
  const currentIs = (condition: SQL): SQL =>
    sql`exists (select 1 from markets m join ratings r on r.seq = m.current_rating where m.id = ${id} and ${condition})`;
  const standing = sql`not exists (select 1 from takedowns where market_id = ${id})`;
  const market = {
    id,
    market_hash,
    definition,
    prompt: rating.market_definition.prompt,
    first_rated_at: rated_at,
  };
  const took_effect = passed || confirmed ? true : sql`not ${currentIs(sql`r.passed`)}`;
  const row = {
    market_id: id,
    rated_at,
    rating_version,
    final_score,
    passed,
    took_effect,
    body: rating,
  };
  const isNew = passed
    ? sql`not ${currentIs(sql`r.passed and r.rated_at > ${freshAfter}`)}`
    : sql`true`;
  const onWatch = sql`not (select took_effect from ratings where market_id = ${id} order by seq desc limit 1)`;

  const [, , , current] = await db.batch([
    db
      .insert(markets)
      .select(rowIf(markets, market, standing))
      .onConflictDoNothing(),
    db.insert(ratings).select(rowIf(ratings, row, sql`${standing} and ${isNew}`)),
    db
      .update(markets)
      .set({
        current_rating: sql`(select max(seq) from ratings where market_id = ${id} and took_effect)`,
        watch_since: passed ? null : sql`iif(${onWatch}, coalesce(watch_since, ${rated_at}), null)`,
        watch_reason: passed ? null : sql`iif(${onWatch}, ${failures.join(" ")}, null)`,
      })
      .where(eq(markets.id, id)),
    currentQuery(db, id),
  ]);
  return toCurrent(current);
}

/** A place in the list as it stood when the newest rating was `snapshot`. */
export type LatestPosition = [snapshot: number, ratedAt: number, seq: number];

/**
 * Each market's current rating, newest first. Later pages read the first page's snapshot, so a
 * market that is rated again meanwhile is neither skipped nor repeated.
 */
export async function listLatest(
  db: Database,
  limit: number,
  after?: LatestPosition,
): Promise<{ item: RatingEntry; position: LatestPosition }[]> {
  const snapshot = after ? sql<number>`${after[0]}` : sql<number>`(select max(seq) from ratings)`;
  const superseded = sql`exists (select 1 from ratings later where later.market_id = ${ratings.market_id}
    and later.seq > ${ratings.seq} and later.seq <= ${snapshot} and later.took_effect)`;
  const { seq, rated_at, rating_version, final_score } = ratings;
  const rows = await db
    .select({
      id: markets.id,
      market_hash: markets.market_hash,
      prompt: markets.prompt,
      final_score,
      rating_version,
      rated_at,
      seq,
      snapshot,
    })
    .from(ratings)
    .crossJoin(markets)
    .where(
      and(
        eq(markets.id, ratings.market_id),
        // The plus keeps the planner on the time index.
        sql`${ratings.took_effect} and +${seq} <= ${snapshot} and not ${superseded}`,
        after && sql`(${rated_at}, ${seq}) < (${after[1]}, ${after[2]})`,
      ),
    )
    .orderBy(desc(rated_at), desc(seq))
    .limit(limit);
  return rows.map(({ seq: place, snapshot: newest, rated_at: time, ...entry }) => ({
    item: { ...entry, rating: bandOf(entry.final_score).rating, rated_at: timestamp(time) },
    position: [newest, time, place],
  }));
}

export async function listHistory(
  db: Database,
  id: string,
  limit: number,
  after?: [seq: number],
): Promise<{ item: Rating & { took_effect: boolean }; position: [number] }[]> {
  const rows = await db
    .select({ seq: ratings.seq, body: ratings.body, took_effect: ratings.took_effect })
    .from(ratings)
    .where(and(eq(ratings.market_id, id), after && lt(ratings.seq, after[0])))
    .orderBy(desc(ratings.seq))
    .limit(limit);
  return rows.map(({ seq, body, took_effect }) => ({
    item: { ...body, took_effect },
    position: [seq],
  }));
}

export async function isTakenDown(db: Database, id: string): Promise<boolean> {
  return (await db.$count(takedowns, eq(takedowns.market_id, id))) > 0;
}

/** Deletes a market with all that hangs from it. False if there never was one. */
export async function takeDown(db: Database, id: string, now: number): Promise<boolean> {
  const known = sql`exists (select 1 from markets where id = ${id})`;
  await db.batch([
    db.insert(takedowns).select(rowIf(takedowns, { market_id: id, taken_down_at: now }, known)),
    db.delete(markets).where(eq(markets.id, id)),
  ]);
  return isTakenDown(db, id);
}
