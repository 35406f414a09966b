import { and, desc, eq, gt, inArray, ne, type SQL, sql } from "drizzle-orm";
import type { Question, Stage } from "../competitions/question.ts";
import type { Scored } from "../competitions/round.ts";
import { forecasts, questions } from "./competition-schema.ts";
import { type Database, insertFrom, jsonChunks, type Statement } from "./database.ts";
import { addJobs } from "./jobs.ts";

export type StoredQuestion = typeof questions.$inferSelect;
export type StoredForecast = typeof forecasts.$inferSelect;
export type NewForecast = typeof forecasts.$inferInsert;

/** Nothing happens if the competition has asked about the subject before. */
export function addQuestion(
  db: Database,
  competition_id: string,
  subject: string,
  question: Question,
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

const atStage = (competitionId: string, ...stages: Stage[]): SQL | undefined =>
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
): Promise<(StoredQuestion & { scored: Scored })[]> {
  const rows = await db
    .select()
    .from(questions)
    .where(atStage(competitionId, "scored"))
    .orderBy(desc(questions.known_at), desc(questions.id))
    .limit(limit);
  return rows.flatMap(({ scored, ...row }) => (scored ? { ...row, scored } : [])).reverse();
}

export const listForecasts = (
  db: Database,
  questionIds: readonly string[],
  entrantId?: string,
): Promise<StoredForecast[]> =>
  db
    .select()
    .from(forecasts)
    .where(
      and(
        inArray(
          forecasts.question_id,
          sql`(select value from json_each(${JSON.stringify(questionIds)}))`,
        ),
        entrantId ? eq(forecasts.entrant_id, entrantId) : undefined,
      ),
    );

const isOpen = (questionId: string, now: number): SQL =>
  sql`exists (select 1 from questions where id = ${questionId} and closes_at > ${now} and stage in ('open', 'called'))`;

/** Stores or replaces a forecast. False if its question has closed. */
export async function putForecast(db: Database, forecast: NewForecast): Promise<boolean> {
  const { meta } = await insertFrom(
    db,
    forecasts,
    forecast,
    sql`where ${isOpen(forecast.question_id, forecast.submitted_at)}`,
  ).onConflictDoUpdate({
    target: [forecasts.question_id, forecasts.entrant_id],
    set: { ...forecast, deployment_id: forecast.deployment_id ?? null },
  });
  return meta.changes > 0;
}

export async function withdrawForecast(
  db: Database,
  questionId: string,
  entrantId: string,
  now: number,
): Promise<void> {
  await db
    .delete(forecasts)
    .where(
      and(
        eq(forecasts.question_id, questionId),
        eq(forecasts.entrant_id, entrantId),
        isOpen(questionId, now),
      ),
    );
}

/** A whole round's results, in a few statements. */
export function insertForecasts(db: Database, rows: readonly NewForecast[]): Statement[] {
  const field = (name: keyof NewForecast): SQL => sql`value ->> ${name}`;
  const row = {
    question_id: field("question_id"),
    entrant_id: field("entrant_id"),
    status: field("status"),
    submitted_at: field("submitted_at"),
    latency_ms: field("latency_ms"),
    deployment_id: field("deployment_id"),
    error: field("error"),
    forecast: field("forecast"),
  };
  return jsonChunks(rows).map((chunk) =>
    insertFrom(db, forecasts, row, sql`from json_each(${chunk})`),
  );
}
