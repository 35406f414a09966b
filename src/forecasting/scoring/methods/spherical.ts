import { defineMethod } from "../method.ts";
import { CATEGORICAL, meansUnder, ruleCost, ruleOptions } from "../rule-method.ts";
import { spherical } from "../rules.ts";

export const sphericalMethod = defineMethod({
  key: "spherical",
  name: "Spherical score",
  summary: "The probability given to what happened, over the length of the whole forecast.",
  direction: "higher",
  options: ruleOptions,
  accepts: CATEGORICAL,
  cost: ruleCost,
  score: (job) => ({ standings: meansUnder(job, spherical) }),
});
