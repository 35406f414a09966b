import * as z from "zod";
import { fitSkills, sharesOf } from "../bradley-terry.ts";
import { defineMethod, rankOptions } from "../method.ts";
import { isCategorical } from "../question.ts";

export const bradleyTerryMethod = defineMethod({
  key: "bradley_terry",
  name: "Generalised Bradley–Terry",
  summary: "Each forecaster's weight in the best linear pool of everyone, with a mean of 1.",
  direction: "higher",
  options: rankOptions.extend({
    iterations: z.int().min(0).max(1_000_000).default(100).describe("The most updates to make."),
    threshold: z.number().min(0).default(0.001).describe("Stop once no skill moves this much."),
  }),
  accepts: {
    test: (question) => isCategorical(question) && question.correct.length > 0,
    phrase: "binary or multiple-choice questions with a correct option",
  },
  // Skills shrink by many orders of magnitude and still differ.
  tolerance: { absolute: 0, relative: 1e-12 },
  cost: ({ set, blocks, options }) => ({
    nanoseconds:
      40 * set.values.length +
      options.iterations *
        (15 * set.size + 30 * blocks.length + 80 * set.forecasters.length + 1000),
    bytes: 8 * set.size,
  }),
  score({ set, blocks, options, warn }) {
    const { skills, counts, ...details } = fitSkills(set, blocks, sharesOf(set, blocks), options);
    if (!details.converged)
      warn(`Skills were still moving after ${details.iterations} iterations.`);
    const standings = Array.from(skills, (score, forecaster) => ({
      forecaster,
      score,
      count: counts[forecaster] ?? 0,
    })).filter(({ count }) => count > 0);
    if (standings.some(({ score }) => score < 0.001))
      warn(
        "Some skills are near 0; their order says more about when the fit stopped than about ability.",
      );
    return { standings, details };
  },
});
