import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import { defineMethod } from "../method.ts";
import { meansUnder, ONE_CORRECT, ruleCost, ruleOptions } from "../rule-method.ts";
import { massOn, practical } from "../rules.ts";
import { clamp } from "../statistics/summary.ts";

export const practicalOptions = z.strictObject({
  max_score: z.number().positive().default(2).describe("What the boldest right forecast earns."),
  max_probability: z.number().gt(0.5).max(1).default(0.9999).describe("The boldest forecast."),
});

/** Keeps the score finite when the boldest forecast allowed is certainty. */
const LOWEST_PROBABILITY = 1e-10;

export const practicalMethod = defineMethod({
  key: "practical",
  name: "Practical score",
  summary: "A logarithmic score that gives 0 for even odds and a set maximum for being sure.",
  direction: "higher",
  options: ruleOptions.extend(practicalOptions.shape),
  accepts: ONE_CORRECT,
  cost: ruleCost,
  score(job) {
    const { max_score: maxScore, max_probability: boldest } = job.options;
    const lowest = Math.max(1 - boldest, LOWEST_PROBABILITY);
    let moved = 0;
    const standings = meansUnder(job, (mass, correct) => {
      const probability = massOn(mass, correct[0] ?? 0);
      if (probability < lowest || probability > boldest) moved++;
      return practical(clamp(probability, lowest, boldest), boldest, maxScore);
    });
    if (moved > 0) job.warn(`Scored ${count(moved, "forecast")} as only ${boldest} sure.`);
    return { standings };
  },
});
