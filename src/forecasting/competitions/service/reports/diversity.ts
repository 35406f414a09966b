import * as z from "zod";
import { timestamp } from "../../../../shared/calendar.ts";
import { diversityOf } from "../../maths/diversity.ts";
import { leaderboardOf, type Standing } from "../../standings.ts";
import { chosen, includeEnsembles, standingOf } from "../choose-entrants.ts";
import { limitOf } from "./query.ts";
import { report, time } from "./report.ts";

const figure = z.number().nullable();
const likenessSchema = z.object({
  ic: figure,
  model_correlation: figure,
  ensemble_correlation: figure,
  contribution: figure,
  fnc: figure,
});

const likenessOf = ({ metrics }: Standing): z.infer<typeof likenessSchema> => ({
  ic: metrics.ic ?? null,
  model_correlation: metrics.model_correlation ?? null,
  ensemble_correlation: metrics.ensemble_correlation ?? null,
  contribution: metrics.contribution ?? null,
  fnc: metrics.fnc ?? null,
});

export const modelDiversityReport = report({
  reply: z.object({
    model_id: z.string(),
    rank: z.int().nullable(),
    diversity_score: figure,
    metrics: likenessSchema,
    guidance: z.array(z.string()),
    snapshot_period_end: time,
  }),
  read({ competition, params: { model = "" } }) {
    const standing = standingOf(competition, model, "model");
    const { diversity_score, guidance } = diversityOf(standing.metrics);
    const board = leaderboardOf(competition.rules, chosen(competition, {}));
    return {
      model_id: model,
      rank: board.find(({ entrant_id }) => entrant_id === model)?.rank ?? null,
      diversity_score,
      metrics: likenessOf(standing),
      guidance: guidance.map(({ text }) => text),
      snapshot_period_end: timestamp(competition.tallied_at),
    };
  },
});

export const diversityReport = report({
  query: z.object({ limit: limitOf(50, 200), include_ensembles: includeEnsembles }),
  reply: z.array(
    z.object({
      model_id: z.string(),
      period_end: time,
      diversity_score: figure,
      ...likenessSchema.shape,
    }),
  ),
  read: ({ competition }, query) =>
    chosen(competition, query)
      .map((standing) => ({
        model_id: standing.entrant_id,
        period_end: timestamp(competition.tallied_at),
        diversity_score: diversityOf(standing.metrics).diversity_score,
        ...likenessOf(standing),
      }))
      .sort((a, b) => (b.diversity_score ?? -1) - (a.diversity_score ?? -1))
      .slice(0, query.limit),
});
