import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import { defineMethod } from "../method.ts";
import { meansUnder, ONE_CORRECT, ruleCost, ruleOptions } from "../rule-method.ts";
import { massOn } from "../rules.ts";

export const logMethod = defineMethod({
  key: "log",
  name: "Logarithmic score",
  summary: "The natural logarithm of the probability given to what happened.",
  direction: "higher",
  options: ruleOptions.extend({
    clip: z.number().gt(0).lt(1).default(0.01).describe("The lowest probability that is scored."),
  }),
  accepts: ONE_CORRECT,
  cost: ruleCost,
  score(job) {
    const { clip } = job.options;
    let raised = 0;
    const standings = meansUnder(job, (mass, correct) => {
      const probability = massOn(mass, correct[0] ?? 0);
      if (probability < clip) raised++;
      return Math.log(Math.max(probability, clip));
    });
    if (raised > 0)
      job.warn(`Raised ${count(raised, "forecast")} to ${clip} on what happened (option clip).`);
    return { standings };
  },
});
