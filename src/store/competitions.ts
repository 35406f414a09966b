import { and, desc, eq, exists, inArray, sql } from "drizzle-orm";
import { competitions, entrants, questions } from "./competition-schema.ts";
import { commit, type Database, insertFrom, type Statement } from "./database.ts";
import { addJobs } from "./jobs.ts";

export type Competition = typeof competitions.$inferSelect;
export type StoredEntrant = typeof entrants.$inferSelect;

export const insertCompetition = (
  db: Database,
  competition: typeof competitions.$inferInsert,
): Promise<void> =>
  commit(db, [
    db.insert(competitions).values(competition),
    addJobs(
      db,
      { kind: "tally", ref: competition.id, due_at: competition.created_at },
      sql`where true`,
    ),
  ]);

export const findCompetition = (db: Database, id: string): Promise<Competition | undefined> =>
  db.select().from(competitions).where(eq(competitions.id, id)).get();

export const listCompetitions = (
  db: Database,
  limit: number,
  after?: [createdAt: number, id: string],
): Promise<Pick<Competition, "id" | "rules" | "created_at">[]> =>
  db
    .select({ id: competitions.id, rules: competitions.rules, created_at: competitions.created_at })
    .from(competitions)
    .where(after && sql`(created_at, id) < (${after[0]}, ${after[1]})`)
    .orderBy(desc(competitions.created_at), desc(competitions.id))
    .limit(limit);

export const updateCompetition = (
  db: Database,
  id: string,
  changes: Partial<Competition>,
): Statement => db.update(competitions).set(changes).where(eq(competitions.id, id));

const QUESTIONS_PER_DELETE = 200;

/**
 * A page of questions at a time, since one cascade over millions of forecasts would outlast D1's 30 s.
 * If cut short it can be repeated. The questions' jobs find nothing to do, and end.
 */
export async function deleteCompetition(db: Database, id: string): Promise<void> {
  const page = sql`rowid in (select rowid from questions where competition_id = ${id} limit ${QUESTIONS_PER_DELETE})`;
  while ((await db.delete(questions).where(page)).meta.changes > 0);
  await db.delete(competitions).where(eq(competitions.id, id));
}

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
  const hasRoom = and(
    sql`${counted()} < ${limits.entrants}`,
    entrant.kind === "endpoint"
      ? sql`${counted(sql`kind = 'endpoint'`)} < ${limits.endpoints}`
      : undefined,
    sql`${counted(limits.oneEach ? sql`owner = ${entrant.owner}` : sql`owner = ${entrant.owner} and kind = 'push' and ${entrant.kind} = 'push'`)} = 0`,
  );
  return (
    (await insertFrom(db, entrants, entrant, sql`where ${hasRoom}`).onConflictDoNothing()).meta
      .changes > 0
  );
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
    .where(inArray(entrants.id, sql`(select value from json_each(${JSON.stringify(ids)}))`));
}
