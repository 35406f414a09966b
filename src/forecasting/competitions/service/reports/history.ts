import * as z from "zod";
import { timestamp } from "../../../../shared/calendar.ts";
import { ensembleId } from "../../roster.ts";
import { snapshotLength } from "../../snapshots.ts";
import { idsOf } from "../../standings.ts";
import { listEntrantSnapshots, listPredictions, type Selection } from "../../store/reports.ts";
import { chosen, includeEnsembles, standingOf } from "../choose-entrants.ts";
import { limitOf, modelId, seriesFields, sinceAndUntil, timeRangeOf } from "./query.ts";
import {
  metricFields,
  type ReportTarget,
  report,
  scopeOf,
  scopeSchema,
  time,
  timeOrNull,
} from "./report.ts";

const summarySchema = z.object({
  value: z.number().describe("The mean score of its forecasts in this snapshot."),
  ...metricFields,
});

const snapshotSchema = z.object({
  id: z.string(),
  model_id: z.string(),
  period_start: time,
  period_end: time,
  prediction_count: z.int(),
  result_summary: summarySchema,
  created_at: time,
});

async function snapshotsOf(
  { context, competition: { id, rules, tallied_at } }: ReportTarget,
  entrants: Selection["entrants"],
  query: Parameters<typeof timeRangeOf>[0] & { limit: number },
): Promise<z.infer<typeof snapshotSchema>[]> {
  const selection = { ...timeRangeOf(query, tallied_at), entrants, limit: query.limit };
  const rows = await listEntrantSnapshots(context.db, id, selection);
  return rows.map(({ entrant_id, start, period, count, sum, metrics }) => {
    // The newest may still be filling.
    const end = timestamp(Math.min(start + snapshotLength(rules), tallied_at));
    return {
      id: `${entrant_id}-${period}-${start}`,
      model_id: entrant_id,
      period_start: timestamp(start),
      period_end: end,
      prediction_count: count,
      result_summary: { value: sum / count, ...metrics },
      created_at: end,
    };
  });
}

export const snapshotsReport = report({
  query: z.object({
    model_id: modelId,
    ...sinceAndUntil,
    include_ensembles: includeEnsembles,
    limit: limitOf(100, 1000),
  }),
  reply: z.array(snapshotSchema),
  read: (subject, query) => snapshotsOf(subject, idsOf(chosen(subject.competition, query)), query),
});

export const metricsReport = report({
  query: z.object({
    ...seriesFields,
    include_ensembles: includeEnsembles,
    limit: limitOf(1000, 1000),
  }),
  reply: z.array(
    summarySchema.extend({ model_id: z.string(), performed_at: time, prediction_count: z.int() }),
  ),
  read: async (subject, query) =>
    (await snapshotsOf(subject, idsOf(chosen(subject.competition, query)), query))
      .reverse()
      .map(({ model_id, period_end, prediction_count, result_summary }) => ({
        model_id,
        performed_at: period_end,
        prediction_count,
        ...result_summary,
      })),
});

export const ensembleHistoryReport = report({
  query: z.object({
    ensemble_name: z.string().trim().optional(),
    ...sinceAndUntil,
    limit: limitOf(100, 500),
  }),
  reply: z.array(
    summarySchema.extend({
      ensemble_name: z.string(),
      model_id: z.string(),
      period_start: time,
      period_end: time,
      prediction_count: z.int(),
    }),
  ),
  async read(subject, query) {
    const { competition } = subject;
    const ensembles = query.ensemble_name
      ? [standingOf(competition, ensembleId(query.ensemble_name), "ensemble_name")]
      : competition.standings.filter(({ kind }) => kind === "ensemble");
    return (await snapshotsOf(subject, idsOf(ensembles), query))
      .reverse()
      .map(({ model_id, period_start, period_end, prediction_count, result_summary }) => ({
        ensemble_name: standingOf(competition, model_id, "ensemble_name").name,
        model_id,
        period_start,
        period_end,
        prediction_count,
        ...result_summary,
      }));
  },
});

export const predictionsReport = report({
  query: z.object({ ...seriesFields, limit: limitOf(1000, 1000) }),
  reply: z.array(
    scopeSchema.extend({
      model_id: z.string(),
      prediction_config_id: z.string().describe("The question's id."),
      score_value: z.number().nullable().describe("Null until it is scored, and if it never is."),
      score_failed: z.boolean(),
      score_failed_reason: z.string().nullable(),
      scored_at: time.nullable(),
      performed_at: time,
    }),
  ),
  async read({ context, competition }, query) {
    const rows = await listPredictions(context.db, competition.id, {
      // Ending no later than now keeps out every question that is still open.
      ...timeRangeOf(query, Date.now()),
      entrants: idsOf(chosen(competition, query)),
      limit: query.limit,
    });
    return rows.map((row) => {
      const voided = row.stage === "void" ? "The question is void." : null;
      const failure = row.status === "SUCCESS" ? voided : (row.error ?? row.status);
      return {
        model_id: row.entrant_id,
        prediction_config_id: row.question_id,
        ...scopeOf(competition.rules),
        score_value: row.score,
        score_failed: failure !== null,
        score_failed_reason: failure,
        scored_at: row.score === null ? null : timeOrNull(row.known_at),
        performed_at: timestamp(row.submitted_at),
      };
    });
  },
});
