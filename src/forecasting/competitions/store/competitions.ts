import { desc, eq, sql } from "drizzle-orm";
import { competitions, questions } from "../../../infra/database/competition-schema.ts";
import { commit, type Database, type Statement } from "../../../infra/database/database.ts";
import { addJobs } from "../../../infra/jobs/store/jobs.ts";
import type { Rules } from "../rules.ts";
import type { Standing } from "../standings.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    competitionRules: Rules;
    standings: Standing[];
  }
}

export type Competition = typeof competitions.$inferSelect;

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
