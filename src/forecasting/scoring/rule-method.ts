import * as z from "zod";
import { invalid } from "../../shared/refusal.ts";
import { count } from "../../shared/text/strings.ts";
import { ForecasterValues, meanStanding, weightedStanding } from "./forecaster-values.ts";
import { type ForecasterScore, intervalOptions, type Job } from "./method.ts";
import { isCategorical, type Question } from "./question.ts";
import { cellOf, latestRows, massReader } from "./rows.ts";
import type { Mass } from "./rules.ts";
import { clamp, meanOf, quantileOf, sumOf } from "./statistics/summary.ts";

export const CATEGORICAL = { test: isCategorical, phrase: "binary or multiple-choice questions" };

export const ONE_CORRECT = {
  test: (question: Question) => isCategorical(question) && question.correct.length === 1,
  phrase: "binary or multiple-choice questions with one correct option",
};

export const BINARY = {
  test: ({ type }: Question) => type === "binary",
  phrase: "binary questions",
};

export const scaleOption = z
  .enum(["mean", "sum"])
  .describe("Average the squared errors over the options, or add them up.");

export const ruleOptions = intervalOptions.extend({
  repeats: z
    .enum(["all", "latest"])
    .default("all")
    .describe("Which of a forecaster's forecasts on one question count."),
  weighting: z
    .enum(["average", "multiply"])
    .default("average")
    .describe("Take the weighted mean, or the plain mean of score × weight."),
  discriminations: z
    .record(z.string(), z.number().min(0))
    .optional()
    .describe("Weights by question, as the item-response model reports them."),
});

type RuleJob = Job<z.output<typeof ruleOptions>>;

export const ruleCost = ({ set }: Job<unknown>) => ({
  nanoseconds: 100 * set.size + 30 * set.values.length,
  bytes: 17 * set.size,
});

/** Clipping to the middle half keeps a few sharp questions from deciding the ranking. */
function discriminationWeights({ blocks, options: { discriminations } }: RuleJob) {
  if (!discriminations) return undefined;
  const byName = new Map(Object.entries(discriminations));
  const given = Float64Array.from(blocks, ({ question: { name } }) => {
    const value = byName.get(name);
    if (value === undefined) throw invalid([`discriminations: question "${name}" has none`]);
    return value;
  });
  const sorted = given.toSorted();
  const [low, high] = [quantileOf(sorted, 0.25), quantileOf(sorted, 0.75)];
  if (high === 0) throw invalid(["discriminations: too many are 0 to serve as weights"]);
  const clipped = given.map((value) => clamp(value, low, high));
  const mean = meanOf(clipped);
  return clipped.map((value) => value / mean);
}

/** Each forecaster's mean under a rule. */
export function meansUnder(
  job: RuleJob,
  rule: (mass: Mass, correct: readonly number[]) => number,
): ForecasterScore<never>[] {
  const { set, blocks, options } = job;
  const latest = latestRows(set);
  const sharpness = discriminationWeights(job);
  const weighted =
    sharpness || set.weight || blocks.some(({ question }) => (question.weight ?? 1) !== 1);
  const scores = new ForecasterValues(set);
  const weights =
    weighted && options.weighting === "average" ? new ForecasterValues(set) : undefined;
  let repeats = 0;
  blocks.forEach((block, at) => {
    const read = massReader(set, block);
    const questionWeight = (block.question.weight ?? 1) * (sharpness?.[at] ?? 1);
    for (let row = block.from; row < block.to; row++) {
      if (!latest[row] && options.repeats === "latest") continue;
      if (!latest[row]) repeats++;
      const forecaster = set.forecaster[row] ?? 0;
      const weight = questionWeight * cellOf(set.weight, row, 1);
      const score = rule(read(row), block.question.correct);
      scores.add(forecaster, weights ? score : score * weight);
      weights?.add(forecaster, weight);
    }
  });
  if (repeats > 0)
    job.warn(
      `Counted ${count(repeats, "earlier forecast")} beside the updates; repeats=latest leaves them out.`,
    );
  return scores.map((values, forecaster) =>
    weights
      ? weightedStanding(values, weights.of(forecaster), forecaster)
      : meanStanding(values, forecaster),
  );
}

/** For methods that take one forecast from each forecaster on each question. */
export function latestOnly({ set, warn }: Job<unknown>): Uint8Array {
  const latest = latestRows(set);
  const replaced = set.size - sumOf(latest);
  if (replaced > 0) warn(`Left out ${count(replaced, "forecast")} that a later one replaced.`);
  return latest;
}
