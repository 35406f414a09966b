import { and, desc, eq, gt, inArray, ne, type SQL, sql } from "drizzle-orm";
import { questions } from "../../../infra/database/competition-schema.ts";
import type { Database, Statement } from "../../../infra/database/database.ts";
import { addJobs } from "../../../infra/jobs/store/jobs.ts";
import type { ContestQuestion, QuestionStage, Truth } from "../question.ts";
import type { Scored } from "../round.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    questionStage: QuestionStage;
    question: ContestQuestion;
    truth: Truth;
    scoredRound: Scored;
  }
}

export type StoredQuestion = typeof questions.$inferSelect;
export type ScoredQuestion = StoredQuestion & { scored: Scored };

/** Nothing happens if the competition has asked about the subject before. */
export function addQuestion(
  db: Database,
  competition_id: string,
  subject: string,
  question: ContestQuestion,
  callAt: number,
): Statement[] {
  const { id, closes_at, origin } = question;
  const market_id = origin.type === "market" ? origin.market_id : null;
  const job = { kind: "question", ref: id, due_at: callAt, deadline: closes_at } as const;
  return [
    db
      .insert(questions)
      .values({ id, competition_id, subject, market_id, closes_at, stage: "open", question })
      .onConflictDoNothing(),
    addJobs(db, job, sql`where exists (select 1 from questions where id = ${id})`),
  ];
}

export const findQuestion = (db: Database, id: string): Promise<StoredQuestion | undefined> =>
  db.select().from(questions).where(eq(questions.id, id)).get();

export const updateQuestion = (
  db: Database,
  id: string,
  changes: Partial<StoredQuestion>,
): Statement => db.update(questions).set(changes).where(eq(questions.id, id));

/** The latest to close first. `openAt` leaves only those that take forecasts then. */
export const listQuestions = (
  db: Database,
  competitionId: string,
  limit: number,
  after?: [closesAt: number, id: string],
  openAt?: number,
): Promise<StoredQuestion[]> =>
  db
    .select()
    .from(questions)
    .where(
      and(
        eq(questions.competition_id, competitionId),
        openAt ? and(gt(questions.closes_at, openAt), ne(questions.stage, "void")) : undefined,
        after && sql`(closes_at, id) < (${after[0]}, ${after[1]})`,
      ),
    )
    .orderBy(desc(questions.closes_at), desc(questions.id))
    .limit(limit);

const atStage = (competitionId: string, ...stages: QuestionStage[]): SQL | undefined =>
  and(eq(questions.competition_id, competitionId), inArray(questions.stage, stages));

/** `inTurn` holds back any that closed after one still waiting for its outcome. */
export const listSettled = (
  db: Database,
  competitionId: string,
  limit: number,
  inTurn: boolean,
): Promise<StoredQuestion[]> =>
  db
    .select()
    .from(questions)
    .where(
      and(
        atStage(competitionId, "settled"),
        inTurn
          ? sql`closes_at <= coalesce((select min(closes_at) from questions indexed by questions_by_stage where competition_id = ${competitionId} and stage in ('open', 'called')), closes_at)`
          : undefined,
      ),
    )
    .orderBy(questions.known_at, questions.id)
    .limit(limit);

export const countPending = (db: Database, competitionId: string): Promise<number> =>
  db.$count(questions, atStage(competitionId, "open", "called", "undecided", "settled"));

/** The last to be scored, oldest first. */
export async function listScored(
  db: Database,
  competitionId: string,
  limit: number,
): Promise<ScoredQuestion[]> {
  const rows = await db
    .select()
    .from(questions)
    .where(atStage(competitionId, "scored"))
    .orderBy(desc(questions.known_at), desc(questions.id))
    .limit(limit);
  return rows.flatMap(({ scored, ...row }) => (scored ? { ...row, scored } : [])).reverse();
}
