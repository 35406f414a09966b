import { sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { deletePage, EXPIRY_PAGE, type Expiry } from "../../../infra/database/expiry.ts";
import { batches, pruned, ratings } from "../../../infra/database/schema.ts";

/** A rating that repeats the grade before it, and has been replaced, says nothing that its neighbours do not. */
function thinRatings(db: Database, cutoff: number): Statement[] {
  const done = sql`coalesce((select up_to from pruned where name = 'ratings'), 0)`;
  const upTo = sql`(select max(rated_at) from (select rated_at from ratings
    where rated_at > ${done} and rated_at < ${cutoff} order by rated_at limit ${EXPIRY_PAGE.plain}))`;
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

export const expireRatings: Expiry = (db, cutoff) => [
  ...thinRatings(db, cutoff),
  deletePage(
    db,
    batches,
    sql`batches where created_at < ${cutoff} and not exists (select 1 from batch_items where batch_id = batches.id and outcome is null)`,
    EXPIRY_PAGE.cascading,
  ),
];
