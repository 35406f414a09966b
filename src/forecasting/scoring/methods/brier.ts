import { defineMethod } from "../method.ts";
import { CATEGORICAL, meansUnder, ruleCost, ruleOptions, scaleOption } from "../rule-method.ts";
import { brier } from "../rules.ts";

export const brierMethod = defineMethod({
  key: "brier",
  name: "Brier score",
  summary: "The mean squared distance between forecast and outcome.",
  direction: "lower",
  options: ruleOptions.extend({ scale: scaleOption.default("mean") }),
  accepts: CATEGORICAL,
  cost: ruleCost,
  score: (job) => ({
    standings: meansUnder(job, (mass, correct) => brier(mass, correct, job.options.scale)),
  }),
});
