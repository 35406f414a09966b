import * as z from "zod";
import {
  binsOption,
  evenEdges,
  Histogram,
  meanErrorOf,
  quantileEdges,
} from "../calibration-bins.ts";
import { eachPoint } from "../calibration-points.ts";
import { ForecasterValues } from "../forecaster-values.ts";
import { defineMethod, rankOptions } from "../method.ts";
import { CATEGORICAL } from "../rule-method.ts";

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
      8 * set.values.length +
      (options.show_bins ? 300 : 120) * options.bins * set.forecasters.length,
  }),
  score({ set, blocks, options, warn }) {
    const eachOne = (visit: Parameters<typeof eachPoint>[2]) => {
      for (const block of blocks) eachPoint(set, block, visit);
    };
    const predicted = new ForecasterValues(set, "value");
    const forecasts = new Float64Array(set.forecasters.length);
    eachOne((forecaster, probability, _, points) => {
      predicted.add(forecaster, probability);
      forecasts[forecaster] = (forecasts[forecaster] ?? 0) + 1 / points;
    });
    const even = evenEdges(options.bins);
    const cards = set.forecasters.map((_, forecaster) => {
      const points = predicted.of(forecaster);
      const count = Math.round(forecasts[forecaster] ?? 0);
      const edges =
        options.strategy === "quantile" && count > 0 ? quantileEdges(points, options.bins) : even;
      return { forecaster, count, scale: points.length / count, histogram: new Histogram(edges) };
    });
    eachOne((forecaster, probability, outcome, points) => {
      const card = cards[forecaster];
      card?.histogram.add(probability, outcome, options.weight_event ? card.scale / points : 1);
    });
    const standings = cards
      .filter(({ count }) => count > 0)
      .map(({ forecaster, count, histogram }) => {
        const bins = histogram.bins();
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
