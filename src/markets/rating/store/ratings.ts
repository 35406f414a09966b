import { and, desc, eq, lt, type SQL, sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { markets, plans, ratings } from "../../../infra/database/schema.ts";
import { announce } from "../../../infra/webhooks/store/webhooks.ts";
import { timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Plan } from "../../plans/plan.ts";
import { freezePlan } from "../../plans/store/plans.ts";
import type { Grade } from "../bands.ts";
import { gateFailures, type Rating, type RatingEntry, type StoredRating } from "../rating.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    grade: Grade;
    rating: StoredRating;
  }
}

export interface RatingRecord {
  rating: StoredRating;
  /** Fetched only for a rating that was stored without its settlement. */
  frozenPlan: Plan | null;
  /** Whether it was scheduled and has not resolved. Known only for a current rating. */
  unresolved?: boolean;
}

export interface CurrentRating extends RatingRecord {
  passed: boolean;
}

const frozenPlan: SQL<Plan | null> = sql`iif(json_type(ratings.body, '$.settlement') is null,
  (select plan from plans where plans.market_id = ratings.market_id), null)`.mapWith(plans.plan);

const unresolved = sql`exists (select 1 from resolutions
  where resolutions.market_id = ratings.market_id and status != 'resolved')`.mapWith(Boolean);

const prepareCurrent = (db: Database) =>
  db
    .select({
      body: ratings.body,
      frozenPlan,
      unresolved,
      passed: ratings.passed,
      since: markets.watch_since,
      reason: markets.watch_reason,
    })
    .from(markets)
    .innerJoin(ratings, eq(ratings.seq, markets.current_rating))
    .where(eq(markets.id, sql.placeholder("id")))
    .prepare();

/** The hottest query is built once for each isolate. */
const prepared = new WeakMap<Database, ReturnType<typeof prepareCurrent>>();

export async function findCurrentRating(
  db: Database,
  id: string,
): Promise<CurrentRating | undefined> {
  const query = prepared.get(db) ?? prepareCurrent(db);
  prepared.set(db, query);
  const [row] = await query.all({ id });
  if (!row) return undefined;
  const { body, passed, since, reason } = row;
  return {
    passed,
    frozenPlan: row.frozenPlan,
    unresolved: row.unresolved,
    rating: since && reason ? { ...body, watch: { since: timestamp(since), reason } } : body,
  };
}

export interface NewRating {
  rating: Rating;
  definition: Definition;
  /** Whether a failed gate is known to last, and so may replace a passing rating. */
  confirmed: boolean;
  /** A passing rating made after this time stands, and a new passing one is dropped. */
  freshAfter: number;
}

/** Tells subscribers if the rating just inserted is about to replace one of another grade. */
function announceChange(
  db: Database,
  { id, rated_at, rating_band, final_score }: Rating,
): Statement[] {
  const data = { id, rating: rating_band.rating, final_score };
  const replaced = sql`(select r.grade from markets m join ratings r on r.seq = m.current_rating
    where m.id = ${id} and r.grade != ${rating_band.rating}
    and r.seq < (select max(seq) from ratings where market_id = ${id} and took_effect))`;
  return announce(
    db,
    { type: "rating.changed", timestamp: rated_at, data },
    { previous_rating: replaced },
  );
}

/**
 * Appends a rating. Whether it is kept, and whether it takes effect, is decided inside the batch,
 * so that concurrent ratings, resolutions and takedowns cannot undo each other.
 */
export function appendRating(
  db: Database,
  { rating, definition, confirmed, freshAfter }: NewRating,
): Statement[] {
  const { id, market_hash, rating_version, final_score } = rating;
  const rated_at = Date.parse(rating.rated_at);
  const failures = gateFailures(rating);
  const passed = failures.length === 0;
  const currentIs = (condition: SQL): SQL =>
    sql`exists (select 1 from markets m join ratings r on r.seq = m.current_rating where m.id = ${id} and ${condition})`;
  const open = sql`not exists (select 1 from takedowns where market_id = ${id})
    and not exists (select 1 from resolutions where market_id = ${id} and status = 'resolved')`;
  const market = {
    id,
    market_hash,
    definition,
    prompt: rating.market_definition.prompt,
    first_rated_at: rated_at,
  };
  const took_effect = passed || confirmed ? true : sql`not ${currentIs(sql`r.passed`)}`;
  const grade = rating.rating_band.rating;
  const row = {
    market_id: id,
    rated_at,
    rating_version,
    final_score,
    grade,
    passed,
    took_effect,
    body: rating,
  };
  const isNew = passed
    ? sql`not ${currentIs(sql`r.passed and r.rated_at > ${freshAfter}`)}`
    : sql`true`;
  const onWatch = sql`not (select took_effect from ratings where market_id = ${id} order by seq desc limit 1)`;
  return [
    insertFrom(db, markets, market, sql`where ${open}`).onConflictDoNothing(),
    insertFrom(db, ratings, row, sql`where ${open} and ${isNew}`),
    ...freezePlan(db, id, passed ? rating.settlement.plan : null, rated_at),
    ...announceChange(db, rating),
    db
      .update(markets)
      .set({
        current_rating: sql`(select max(seq) from ratings where market_id = ${id} and took_effect)`,
        watch_since: passed ? null : sql`iif(${onWatch}, coalesce(watch_since, ${rated_at}), null)`,
        watch_reason: passed ? null : sql`iif(${onWatch}, ${failures.join(" ")}, null)`,
      })
      .where(and(eq(markets.id, id), open)),
  ];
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
      rating: ratings.grade,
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
    item: { ...entry, rated_at: timestamp(time) },
    position: [newest, time, place],
  }));
}

export async function listHistory(
  db: Database,
  id: string,
  limit: number,
  after?: [seq: number],
): Promise<{ item: RatingRecord & { took_effect: boolean }; position: [number] }[]> {
  const rows = await db
    .select({
      seq: ratings.seq,
      rating: ratings.body,
      frozenPlan,
      took_effect: ratings.took_effect,
    })
    .from(ratings)
    .where(and(eq(ratings.market_id, id), after && lt(ratings.seq, after[0])))
    .orderBy(desc(ratings.seq))
    .limit(limit);
  return rows.map(({ seq, ...item }) => ({ item, position: [seq] }));
}
