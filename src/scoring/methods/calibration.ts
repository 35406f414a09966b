import * as z from "zod";
import {
  binsOption,
  evenEdges,
  Histogram,
  meanErrorOf,
  quantileEdges,
} from "../calibration-bins.ts";
import { eachPoint } from "../calibration-points.ts";
import { defineMethod, rankOptions } from "../method.ts";
import { CATEGORICAL } from "../rule-method.ts";
import { sumOf } from "../statistics/summary.ts";
import { Tally } from "../tally.ts";

export const calibrationMethod = defineMethod({
  key: "calibration",
  name: "Calibration error",
  summary: "How far each forecaster's probabilities are from how often those things happened.",
  direction: "lower",
  options: rankOptions.extend({
    bins: binsOption,
    strategy: z
      .enum(["uniform", "quantile"])
      .default("uniform")
      .describe("Bins of equal width, or of equal count."),
    weight_event: z
      .boolean()
      .default(true)
      .describe("Each forecast weighs the same, however many options it has."),
    show_bins: z.boolean().default(false).describe("List each forecaster's bins."),
  }),
  accepts: CATEGORICAL,
  cost: ({ set, options }) => ({
    nanoseconds: 300 * set.values.length + 300 * options.bins * set.forecasters.length,
    bytes:
      24 * set.values.length +
      (options.show_bins ? 200 * options.bins * set.forecasters.length : 0),
  }),
  score({ set, blocks, options, warn }) {
    const [predicted, observed, weights] = [
      new Tally(set, "value"),
      new Tally(set, "value"),
      new Tally(set, "value"),
    ];
    const counts = new Float64Array(set.forecasters.length);
    const note = (forecaster: number, probability: number, outcome: number, points: number) => {
      predicted.add(forecaster, probability);
      observed.add(forecaster, outcome);
      weights.add(forecaster, options.weight_event ? 1 / points : 1);
      counts[forecaster] = (counts[forecaster] ?? 0) + 1 / points;
    };
    for (const block of blocks) eachPoint(set, block, note);
    const even = evenEdges(options.bins);
    const standings = predicted.map((probabilities, forecaster) => {
      const [outcomes, shares] = [observed.of(forecaster), weights.of(forecaster)];
      const scale = probabilities.length / sumOf(shares);
      const histogram = new Histogram(
        options.strategy === "uniform" ? even : quantileEdges(probabilities, options.bins),
      );
      for (let at = 0; at < probabilities.length; at++)
        histogram.add(probabilities[at] ?? 0, outcomes[at] ?? 0, (shares[at] ?? 0) * scale);
      const bins = histogram.bins();
      const count = Math.round(counts[forecaster] ?? 0);
      return {
        forecaster,
        score: meanErrorOf(bins),
        count,
        extras: options.show_bins ? { bins } : {},
      };
    });
    if (standings.some(({ count }) => count < 5 * options.bins))
      warn("With under five forecasts a bin, chance alone makes a calibration error look large.");
    return { standings };
  },
});
