import { and, eq, exists, inArray, sql } from "drizzle-orm";
import { competitions, entrants } from "../../../infra/database/competition-schema.ts";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { idList } from "../../../infra/database/id-list.ts";

export type StoredEntrant = typeof entrants.$inferSelect;

export const listEntrants = (db: Database, competitionId: string): Promise<StoredEntrant[]> =>
  db
    .select()
    .from(entrants)
    .where(eq(entrants.competition_id, competitionId))
    .orderBy(entrants.name);

/** False if the name is taken, a limit is reached, or the owner already has as many entrants as it may. */
export async function insertEntrant(
  db: Database,
  entrant: typeof entrants.$inferInsert,
  limits: { entrants: number; endpoints: number; oneEach: boolean },
): Promise<boolean> {
  const counted = (condition = sql`true`) =>
    sql`(select count(*) from entrants where competition_id = ${entrant.competition_id} and ${condition})`;
  const isPush = entrant.kind === "push";
  const owned = sql`owner = ${entrant.owner}`;
  const isAllowed = and(
    sql`${counted()} < ${limits.entrants}`,
    isPush ? undefined : sql`${counted(sql`kind = 'endpoint'`)} < ${limits.endpoints}`,
    limits.oneEach ? sql`${counted(owned)} = 0` : undefined,
    // A pushed forecast is known by its key alone.
    isPush ? sql`${counted(sql`${owned} and kind = 'push'`)} = 0` : undefined,
  );
  const { meta } = await insertFrom(
    db,
    entrants,
    entrant,
    sql`where ${isAllowed}`,
  ).onConflictDoNothing();
  return meta.changes > 0;
}

/**
 * False if the competition has no such entrant. It leaves the standings at once, since those of a
 * finished competition are never tallied again.
 */
export async function deleteEntrant(
  db: Database,
  competitionId: string,
  id: string,
): Promise<boolean> {
  const itself = and(eq(entrants.competition_id, competitionId), eq(entrants.id, id));
  const others = sql`(select json_group_array(json(value)) from json_each(standings) where value ->> 'entrant_id' != ${id})`;
  const [, { meta }] = await db.batch([
    db
      .update(competitions)
      .set({ standings: others })
      .where(
        and(eq(competitions.id, competitionId), exists(db.select().from(entrants).where(itself))),
      ),
    db.delete(entrants).where(itself),
  ]);
  return meta.changes > 0;
}

export const clearStrikes = (db: Database, id: string): Statement =>
  db.update(entrants).set({ strikes: 0 }).where(eq(entrants.id, id));

/** Copies each called entrant's result from its forecast of one question, which the same batch has stored. */
export function noteCalls(db: Database, questionId: string, ids: readonly string[]): Statement {
  const ofCall = (column: string) =>
    sql`(select ${sql.raw(column)} from forecasts where question_id = ${questionId} and entrant_id = entrants.id)`;
  return db
    .update(entrants)
    .set({
      strikes: sql`iif(${ofCall("status")} = 'SUCCESS', 0, strikes + 1)`,
      latency_ms: ofCall("latency_ms"),
      deployment_id: sql`coalesce(${ofCall("deployment_id")}, deployment_id)`,
    })
    .where(inArray(entrants.id, idList(ids)));
}
