import { and, between, count, desc, eq, gte, inArray, max, min, type SQL, sql } from "drizzle-orm";
import {
  checkpoints,
  forecasts,
  prices,
  questions,
  snapshots,
} from "../../../infra/database/competition-schema.ts";
import type { Database } from "../../../infra/database/database.ts";
import { idList } from "../../../infra/database/id-list.ts";
import { markets, ratings } from "../../../infra/database/schema.ts";
import type { Grade } from "../../../markets/rating/bands.ts";
import type { CheckpointState } from "../checkpoint.ts";
import type { Metrics } from "../maths/metrics.ts";
import type { QuestionStage } from "../question.ts";
import { NEUTRAL_ID, type Snapshot } from "../snapshots.ts";
import type { Checkpoint } from "./checkpoints.ts";

/** However rarely its filter matches, a report looks through no more snapshots, questions or checkpoints. */
const MAX_SCANNED = 1000;

/** Both ends are included. */
export interface TimeRange {
  from: number;
  to: number;
}

export interface Selection extends TimeRange {
  entrants: readonly string[];
  limit: number;
}

/** The range, cut short so that it holds about `MAX_SCANNED` of a competition's rows at most. */
function scanned(
  column: typeof snapshots.start | typeof questions.closes_at,
  competitionId: string,
  { from, to }: TimeRange,
): SQL {
  const name = sql.identifier(column.name);
  const earliest = sql`(select ${name} from ${column.table} where competition_id = ${competitionId} and ${name} between ${from} and ${to} order by ${name} desc limit 1 offset ${MAX_SCANNED - 1})`;
  return between(column, sql`coalesce(${earliest}, ${from})`, to);
}

const within = (competitionId: string, range: TimeRange): SQL | undefined =>
  and(eq(snapshots.competition_id, competitionId), scanned(snapshots.start, competitionId, range));

export interface EntrantSnapshot {
  entrant_id: string;
  start: number;
  period: number;
  count: number;
  sum: number;
  metrics: Metrics;
}

/** Newest first. A snapshot holds every entrant, so it is taken apart here and not in the Worker's memory. */
export const listEntrantSnapshots = (
  db: Database,
  competitionId: string,
  selection: Selection,
): Promise<EntrantSnapshot[]> =>
  db
    .select({
      entrant_id: sql<string>`total.key`,
      start: snapshots.start,
      period: snapshots.period,
      count: sql<number>`total.value ->> 0`,
      sum: sql<number>`total.value ->> 1`,
      metrics:
        sql`coalesce((select value from json_each(snapshots.metrics) where key = total.key), '{}')`.mapWith(
          (text: string): Metrics => JSON.parse(text),
        ),
    })
    .from(snapshots)
    .crossJoin(sql`json_each(snapshots.totals) as total`)
    .where(and(within(competitionId, selection), sql`total.key in ${idList(selection.entrants)}`))
    .orderBy(desc(snapshots.start), desc(snapshots.period))
    .limit(selection.limit);

/** Oldest first, with only the totals that some entrants' scores need. */
export const listTotalsOf = (
  db: Database,
  competitionId: string,
  range: TimeRange,
  entrants: readonly string[],
): Promise<Snapshot[]> =>
  db
    .select({
      period: snapshots.period,
      start: snapshots.start,
      questions: snapshots.questions,
      totals:
        sql`(select json_group_object(key, json(value)) from json_each(totals) where key in ${idList([...entrants, NEUTRAL_ID])})`.mapWith(
          snapshots.totals,
        ),
    })
    .from(snapshots)
    .where(within(competitionId, range))
    .orderBy(snapshots.start, snapshots.period);

/** Everyone's metrics as the range's last snapshot has them. */
export async function findLastMetrics(
  db: Database,
  competitionId: string,
  range: TimeRange,
): Promise<Record<string, Metrics>> {
  const [last] = await db
    .select({ metrics: snapshots.metrics })
    .from(snapshots)
    .where(within(competitionId, range))
    .orderBy(desc(snapshots.start), desc(snapshots.period))
    .limit(1);
  return last?.metrics ?? {};
}

export interface Prediction {
  question_id: string;
  entrant_id: string;
  stage: QuestionStage;
  status: string;
  error: string | null;
  submitted_at: number;
  known_at: number | null;
  score: number | null;
}

/** What became of the forecasts of questions that closed in a range, the last to close first. */
export const listPredictions = (
  db: Database,
  competitionId: string,
  selection: Selection,
): Promise<Prediction[]> =>
  db
    .select({
      question_id: forecasts.question_id,
      entrant_id: forecasts.entrant_id,
      stage: questions.stage,
      status: forecasts.status,
      error: forecasts.error,
      submitted_at: forecasts.submitted_at,
      known_at: questions.known_at,
      score: sql<number | null>`questions.scored ->> ('$.results."' || entrant_id || '"[1]')`,
    })
    .from(questions)
    .crossJoin(forecasts)
    .where(
      and(
        eq(questions.competition_id, competitionId),
        scanned(questions.closes_at, competitionId, selection),
        eq(forecasts.question_id, questions.id),
        inArray(forecasts.entrant_id, idList(selection.entrants)),
      ),
    )
    .orderBy(desc(questions.closes_at), desc(questions.id))
    .limit(selection.limit);

/** Newest first. `period` is the running one. */
export const listCheckpointsAt = (
  db: Database,
  { id, period }: { id: string; period: number },
  status: CheckpointState | undefined,
  limit: number,
): Promise<Checkpoint[]> =>
  db
    .select()
    .from(checkpoints)
    .where(
      and(
        eq(checkpoints.competition_id, id),
        gte(checkpoints.period, period - MAX_SCANNED),
        status && eq(checkpoints.status, status),
      ),
    )
    .orderBy(desc(checkpoints.period))
    .limit(limit);

const ofFeed = (feed: string, { from, to }: TimeRange): SQL | undefined =>
  and(eq(prices.feed, feed), between(prices.time, from, to));

export const surveyPrices = (
  db: Database,
  feed: string,
  range: TimeRange,
): Promise<{ records: number; oldest: number | null; newest: number | null }[]> =>
  db
    .select({ records: count(), oldest: min(prices.time), newest: max(prices.time) })
    .from(prices)
    .where(ofFeed(feed, range));

export const listLatestPrices = (
  db: Database,
  feed: string,
  range: TimeRange,
  limit: number,
): Promise<(typeof prices.$inferSelect)[]> =>
  db.select().from(prices).where(ofFeed(feed, range)).orderBy(desc(prices.time)).limit(limit);

/** Each market's current grade, by its id. */
export async function findGrades(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, Grade>> {
  const rows = await db
    .select({ id: markets.id, grade: ratings.grade })
    .from(markets)
    .innerJoin(ratings, eq(ratings.seq, markets.current_rating))
    .where(inArray(markets.id, idList(ids)));
  return new Map(rows.map(({ id, grade }) => [id, grade]));
}
