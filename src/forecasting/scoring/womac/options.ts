import * as z from "zod";
import { intervalOptions } from "../method.ts";

const features = z.enum(["aggregate", "separate"]);
const percent = z.number().min(0).max(100);

export const womacOptions = intervalOptions
  .extend({
    target: z
      .enum(["binary", "continuous"])
      .optional()
      .describe("Score binary questions or point estimates; binary if there are any."),
    min_responses_per_task: z.int().min(0).default(2).describe("Questions with fewer are dropped."),
    min_responses_per_expert: z
      .int()
      .min(0)
      .default(2)
      .describe("Forecasters with fewer are dropped."),
    jackknife_row: z
      .boolean()
      .default(true)
      .describe("Choose peers without the question being scored."),
    jackknife_col: z.boolean().default(true).describe("Nobody is their own peer."),
    drop_row_missing: z.boolean().default(true).describe("A peer must have answered the question."),
    screen_missing: z
      .enum(["outcome_mean", "column_mean", "ignore"])
      .default("outcome_mean")
      .describe("What a missing forecast counts as when choosing peers."),
    score_missing: z
      .enum(["outcome_mean", "column_mean"])
      .default("outcome_mean")
      .describe("What a missing forecast counts as when pooling and scoring."),
    screening: z
      .enum(["percentile", "threshold", "none", "auto"])
      .default("percentile")
      .describe("How the accurate peers are chosen."),
    cutoff: z
      .number()
      .min(0)
      .default(15)
      .describe("The percentile, or the largest mean squared error."),
    sweep: z
      .tuple([percent, percent, z.number().min(0.01)])
      .default([1, 100, 1])
      .describe("The first and last percentile that auto tries, and the step."),
    logit: z.boolean().optional().describe("Pool log-odds; on for binary questions."),
    score_as_probs: z
      .boolean()
      .optional()
      .describe("Score probabilities, not log-odds; on for binary questions."),
    fit: z
      .enum(["uniform", "weighted"])
      .default("uniform")
      .describe("Average the peers, or regress the outcomes on them."),
    prediction_features: features
      .default("aggregate")
      .describe("Regress on the peers' mean, or on each peer."),
    missingness_features: features
      .nullable()
      .default(null)
      .describe("Regress on the peers' gaps too."),
    l2: z.number().min(0).default(0.1).describe("The regression's ridge penalty."),
    show_reference: z
      .boolean()
      .default(false)
      .describe("List what each forecast was scored against."),
  })
  .refine(({ screening, cutoff }) => screening !== "percentile" || cutoff <= 100, {
    path: ["cutoff"],
    message: "a percentile is at most 100",
  })
  .refine(({ sweep: [first, last] }) => first <= last, {
    path: ["sweep"],
    message: "must not start after its end",
  });

export type WomacOptions = z.output<typeof womacOptions>;

/** The cutoffs to try. */
export function cutoffsOf({
  screening,
  cutoff,
  sweep: [first, last, step],
}: WomacOptions): number[] {
  if (screening !== "auto") return [cutoff];
  const length = Math.floor((last - first) / step + 1e-9) + 1;
  return Array.from({ length }, (_, at) => Math.min(last, first + at * step));
}
