import { defineMethod } from "../method.ts";
import { CATEGORICAL, meansUnder, ruleCost, ruleOptions, scaleOption } from "../rule-method.ts";
import { brier } from "../rules.ts";

export const quadraticMethod = defineMethod({
  key: "quadratic",
  name: "Quadratic score",
  summary: "One minus the squared errors, so that a perfect forecast scores 1.",
  direction: "higher",
  options: ruleOptions.extend({ scale: scaleOption.default("sum") }),
  accepts: CATEGORICAL,
  cost: ruleCost,
  score: (job) => ({
    standings: meansUnder(job, (mass, correct) => 1 - brier(mass, correct, job.options.scale)),
  }),
});
