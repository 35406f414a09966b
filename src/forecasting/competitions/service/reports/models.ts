import * as z from "zod";
import { timestamp } from "../../../../shared/calendar.ts";
import { builtInEntrants } from "../../roster.ts";
import type { Rules } from "../../rules.ts";
import {
  directionFor,
  idsOf,
  leaderboardOf,
  rosterOf,
  type Standing,
  standingsOf,
  valueFor,
  windowStart,
} from "../../standings.ts";
import { listEntrants } from "../../store/entrants.ts";
import { findLastMetrics, listTotalsOf } from "../../store/reports.ts";
import { chosen, includeEnsembles } from "../choose-entrants.ts";
import { seriesFields, timeRangeOf } from "./query.ts";
import { metricFields, type ReportTarget, report, scopeOf, scopeSchema, time } from "./report.ts";

const windowScore = z.number().nullable();
const figuresSchema = z
  .object({
    score_recent: windowScore,
    score_steady: windowScore,
    score_anchor: windowScore,
    ...metricFields,
  })
  .meta({ id: "ReportFigures" });

const scoresSchema = z.object({
  model_id: z.string(),
  score_metrics: figuresSchema,
  score_ranking: z.object({
    key: z.string(),
    value: z.number().nullable(),
    direction: z.enum(["asc", "desc"]),
  }),
  ...figuresSchema.shape,
});

const figuresOf = ({ windows, metrics }: Standing): z.infer<typeof figuresSchema> => ({
  score_recent: windows.recent.score,
  score_steady: windows.steady.score,
  score_anchor: windows.anchor.score,
  ...metrics,
});

function scoresOf(rules: Rules, standing: Standing): z.infer<typeof scoresSchema> {
  const { rank_by, rank_window } = rules;
  const figures = figuresOf(standing);
  return {
    model_id: standing.entrant_id,
    score_metrics: figures,
    score_ranking: {
      key: rank_by === "score" ? `score_${rank_window}` : rank_by,
      value: valueFor(rules, rank_by, standing.windows[rank_window], standing.metrics),
      direction: directionFor(rules, rank_by) === "lower" ? "asc" : "desc",
    },
    ...figures,
  };
}

const names = { model_name: z.string(), cruncher_name: z.string() };

export const modelsReport = report({
  reply: z.array(
    z.object({
      model_id: z.string(),
      ...names,
      cruncher_id: z.string(),
      deployment_id: z.string().nullable(),
    }),
  ),
  async read({ context, competition: { id, rules } }) {
    const baselines = builtInEntrants(rules)
      .filter(({ kind }) => kind === "baseline")
      .map((baseline) => ({ ...baseline, deployment_id: null }));
    // Who owns an entrant is private, so each stands for itself.
    return [...(await listEntrants(context.db, id)), ...baselines].map((entrant) => ({
      model_id: entrant.id,
      model_name: entrant.name,
      cruncher_name: entrant.name,
      cruncher_id: entrant.id,
      deployment_id: entrant.deployment_id,
    }));
  },
});

export const leaderboardReport = report({
  query: z.object({ include_ensembles: includeEnsembles }),
  reply: z.array(scoresSchema.extend({ created_at: time, ...names, rank: z.int().nullable() })),
  read: ({ competition }, query) =>
    leaderboardOf(competition.rules, chosen(competition, query)).map((placing) => ({
      created_at: timestamp(competition.tallied_at),
      model_name: placing.name,
      cruncher_name: placing.name,
      rank: placing.rank,
      ...scoresOf(competition.rules, placing),
    })),
});

const standingsQuery = z.object({ ...seriesFields, include_ensembles: includeEnsembles });

/** The stored standings, or those that the snapshots of a stretch give at its end. */
async function standingsAt(
  { context: { db }, competition }: ReportTarget,
  query: z.infer<typeof standingsQuery>,
): Promise<{ standings: Standing[]; at: number }> {
  const { id, rules, tallied_at } = competition;
  const current = chosen(competition, query);
  if (!query.start && !query.end) return { standings: current, at: tallied_at };
  const { from, to } = timeRangeOf(query, tallied_at);
  const [snapshots, metrics] = await Promise.all([
    listTotalsOf(
      db,
      id,
      { from: Math.max(from, windowStart(rules, "anchor", to)), to },
      idsOf(current),
    ),
    findLastMetrics(db, id, { from, to }),
  ]);
  return { standings: standingsOf(rules, rosterOf(current), snapshots, metrics, to), at: to };
}

const globalSchema = scoresSchema.extend({ performed_at: time });

export const globalReport = report({
  query: standingsQuery,
  reply: z.array(globalSchema),
  async read(subject, query) {
    const { standings, at } = await standingsAt(subject, query);
    return standings.map((standing) => ({
      ...scoresOf(subject.competition.rules, standing),
      performed_at: timestamp(at),
    }));
  },
});

export const paramsReport = report({
  query: standingsQuery,
  reply: z.array(globalSchema.extend(scopeSchema.shape)),
  read: async (subject, query) =>
    (await globalReport.read(subject, query)).map((row) => ({
      ...row,
      ...scopeOf(subject.competition.rules),
    })),
});

export const summaryReport = report({
  query: standingsQuery,
  reply: z.array(z.object({ model_id: z.string(), ...figuresSchema.shape })),
  read: async (subject, query) =>
    (await standingsAt(subject, query)).standings.map((standing) => ({
      model_id: standing.entrant_id,
      ...figuresOf(standing),
    })),
});
