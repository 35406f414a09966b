import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { forecasts } from "../../../infra/database/competition-schema.ts";
import {
  type Database,
  insertFrom,
  jsonChunks,
  type Statement,
} from "../../../infra/database/database.ts";
import { idList } from "../../../infra/database/id-list.ts";
import type { Forecast } from "../forecast.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    forecast: Forecast;
  }
}

export type StoredForecast = typeof forecasts.$inferSelect;
export type NewForecast = typeof forecasts.$inferInsert;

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
        inArray(forecasts.question_id, idList(questionIds)),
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
