import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import { sampledFit } from "../irt/mcmc.ts";
import { ItemModel, type Posterior } from "../irt/model.ts";
import { anchorOptions, observationsOf } from "../irt/observations.ts";
import { variationalFit } from "../irt/variational.ts";
import { defineMethod, rankOptions, seedOption } from "../method.ts";
import { CATEGORICAL } from "../rule-method.ts";
import { Random } from "../statistics/random.ts";

const repetitions = z.int().min(1).max(1_000_000);
const FULL_WARMUP = 100;
/** After a full warm-up, trajectories turn back by about this depth. */
const TUNED_DEPTH = 7;

export const irtMethod = defineMethod({
  key: "irt",
  name: "Item-response model",
  summary:
    "Each forecaster's ability, fitted together with each question's difficulty and sharpness.",
  direction: "higher",
  options: rankOptions.extend({
    ...anchorOptions.shape,
    fit: z
      .enum(["variational", "mcmc"])
      .default("variational")
      .describe("MCMC is more faithful, and far slower."),
    steps: repetitions.default(1000).describe("Variational steps."),
    learning_rate: z.number().positive().max(1).default(0.01).describe("The size of those steps."),
    warmup: repetitions.default(FULL_WARMUP).describe("MCMC draws spent on tuning."),
    draws: repetitions.default(1000).describe("MCMC draws kept."),
    max_depth: z
      .int()
      .min(1)
      .max(15)
      .default(10)
      .describe("An MCMC draw takes under 2 to this power steps."),
    seed: seedOption,
  }),
  accepts: CATEGORICAL,
  cost({ set, blocks, options }) {
    const { bins, fit, steps, warmup, draws, max_depth: depth } = options;
    const parameters = set.forecasters.length + 2 * blocks.length + bins;
    const perForecast = 20 + bins * (options.empirical_quantiles ? 20 : 6);
    const pass = perForecast * set.size + 30 * bins * blocks.length + 120 * parameters + 2000;
    const usualDepth = warmup >= FULL_WARMUP ? Math.min(depth, TUNED_DEPTH) : depth;
    const passes = fit === "mcmc" ? 1.3 * (warmup + draws) * 2 ** usualDepth : steps;
    const vectors = fit === "mcmc" ? 20 + 20 * depth : 16;
    return {
      nanoseconds: pass * passes + 200 * set.values.length,
      bytes: 29 * set.size + 8 * vectors * parameters,
    };
  },
  score({ set, blocks, options, warn }) {
    const data = observationsOf(set, blocks, options);
    const model = new ItemModel(data);
    const random = new Random(options.seed);
    const {
      means,
      deviations,
      divergences = 0,
    }: Posterior & { divergences?: number } = options.fit === "mcmc"
      ? sampledFit(model, options, random)
      : variationalFit(model, options.steps, options.learning_rate, random);
    if (divergences > 0)
      warn(`${count(divergences, "draw")} of ${options.draws} diverged; a longer warmup may help.`);
    return {
      standings: data.forecasters
        .map((forecaster, at) => ({
          forecaster,
          score: means[at] ?? 0,
          count: data.counts[at] ?? 0,
          extras: { standard_deviation: deviations[at] ?? 0 },
        }))
        .sort((a, b) => a.forecaster - b.forecaster),
      details: {
        anchors: [...data.anchors],
        offsets: [...means.subarray(model.firstC)],
        questions: data.blocks.map(({ question }, at) => ({
          question: question.name,
          discrimination: means[model.firstA + at] ?? 0,
          difficulty: means[model.firstB + at] ?? 0,
        })),
      },
    };
  },
});
