import { defineMethod } from "../method.ts";
import { meansUnder, ONE_CORRECT, ruleCost, ruleOptions, scaleOption } from "../rule-method.ts";
import { orderedBrier } from "../rules.ts";

export const orderedBrierMethod = defineMethod({
  key: "ordered_brier",
  name: "Ordered Brier score",
  summary: "A Brier score for options in order, where a near miss costs less than a far one.",
  direction: "lower",
  options: ruleOptions.extend({ scale: scaleOption.default("mean") }),
  accepts: ONE_CORRECT,
  cost: ruleCost,
  score: (job) => ({
    standings: meansUnder(job, (mass, correct) =>
      orderedBrier(mass, correct[0] ?? 0, job.options.scale),
    ),
  }),
});
