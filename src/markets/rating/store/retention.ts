import { type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { prices, questions, snapshots } from "../../../infra/database/competition-schema.ts";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import {
  batches,
  deliveries,
  drafts,
  modelUsage,
  pruned,
  ratings,
} from "../../../infra/database/schema.ts";
import { isoDay } from "../../../shared/calendar.ts";

/** Rows of one table in one pass; fewer where each takes hundreds of others with it. */
const PAGE = { plain: 1000, cascading: 5 };

/** A rating that repeats the grade before it, and has been replaced, says nothing that its neighbours do not. */
function thinRatings(db: Database, cutoff: number): Statement[] {
  const done = sql`coalesce((select up_to from pruned where name = 'ratings'), 0)`;
  const upTo = sql`(select max(rated_at) from (select rated_at from ratings
    where rated_at > ${done} and rated_at < ${cutoff} order by rated_at limit ${PAGE.plain}))`;
  const gradeBefore = sql`(select grade from ratings earlier where earlier.market_id = ratings.market_id
    and earlier.seq < ratings.seq and earlier.took_effect order by earlier.seq desc limit 1)`;
  return [
    db.delete(ratings).where(
      sql`rated_at > ${done} and rated_at <= ${upTo} and (not took_effect or grade = ${gradeBefore})
        and seq != (select current_rating from markets where id = ratings.market_id)`,
    ),
    insertFrom(
      db,
      pruned,
      { name: "ratings", up_to: upTo },
      sql`where ${upTo} is not null`,
    ).onConflictDoUpdate({ target: pruned.name, set: { up_to: sql`excluded.up_to` } }),
  ];
}

/** Deletes a page of each kind of finished record from before `cutoff`. Each finds its rows by index. */
export function expire(db: Database, cutoff: number, now: number): Statement[] {
  const drop = (table: SQLiteTable, rows: SQL, limit = PAGE.plain): Statement =>
    db.delete(table).where(sql`rowid in (select ${table}.rowid from ${rows} limit ${limit})`);
  const hasNoJob = (ref: SQL): SQL => sql`not exists (select 1 from jobs where ref = ${ref})`;
  const ofCompetitions = (table: SQLiteTable): SQL =>
    sql`competitions c cross join ${table} on competition_id = c.id`;
  return [
    ...thinRatings(db, cutoff),
    drop(
      batches,
      sql`batches where created_at < ${cutoff} and not exists (select 1 from batch_items where batch_id = batches.id and outcome is null)`,
      PAGE.cascading,
    ),
    drop(deliveries, sql`deliveries where created_at < ${cutoff} and status != 'pending'`),
    drop(drafts, sql`drafts where created_at < ${cutoff} and ${hasNoJob(sql`drafts.id`)}`),
    drop(modelUsage, sql`model_usage where day < ${isoDay(cutoff)}`),
    drop(prices, sql`prices where time < ${cutoff}`),
    drop(
      questions,
      sql`${ofCompetitions(questions)} where c.rules ->> 'asks' != 'probability' and closes_at < ${cutoff} and +stage in ('scored', 'void')`,
      PAGE.cascading * 10,
    ),
    drop(
      snapshots,
      sql`${ofCompetitions(snapshots)} where start < min(${cutoff}, ${now} - 2000 * (c.rules ->> '$.windows.anchor')) and +snapshots.period < c.period`,
    ),
  ];
}
