import * as z from "zod";
import type { ForecastSet } from "../forecast-set.ts";
import { type Block, massReader } from "../rows.ts";
import { brier } from "../rules.ts";
import { compareNames, quantileOf } from "../statistics/summary.ts";

export const anchorOptions = z.strictObject({
  bins: z
    .int()
    .min(2)
    .max(100)
    .default(6)
    .describe("How many levels of loss the model tells apart."),
  empirical_quantiles: z
    .boolean()
    .default(false)
    .describe("Put the inner levels at the losses' quantiles."),
});

/**
 * Each forecast's loss as the nearest of a few anchors. Forecasters and questions are in order of
 * name, so that random draws fall the same way however the rows were ordered.
 */
export interface Observations {
  /** Indices in the set. */
  forecasters: number[];
  blocks: Block[];
  /** Forecasts by each of `forecasters`. */
  counts: number[];
  /** By row: the place in `forecasters`, the loss and its anchor. */
  person: Int32Array;
  losses: Float64Array;
  category: Uint8Array;
  anchors: Float64Array;
  evenlySpaced: boolean;
}

export function observationsOf(
  set: ForecastSet,
  accepted: readonly Block[],
  { bins, empirical_quantiles: empirical }: z.output<typeof anchorOptions>,
): Observations {
  const blocks = accepted
    .filter(({ from, to }) => to > from)
    .sort((a, b) => compareNames(a.question.name, b.question.name));
  const losses = new Float64Array(set.size).fill(Number.NaN);
  const counts = new Int32Array(set.forecasters.length);
  for (const block of blocks) {
    const read = massReader(set, block);
    for (let row = block.from; row < block.to; row++) {
      const forecaster = set.forecaster[row] ?? 0;
      losses[row] = brier(read(row), block.question.correct, "mean");
      counts[forecaster] = (counts[forecaster] ?? 0) + 1;
    }
  }
  const nameOf = (forecaster: number) => set.forecasters[forecaster]?.name ?? "";
  const forecasters = [...counts.keys()]
    .filter((forecaster) => counts[forecaster])
    .sort((a, b) => compareNames(nameOf(a), nameOf(b)));
  const places = new Int32Array(counts.length);
  forecasters.forEach((forecaster, place) => {
    places[forecaster] = place;
  });
  const sorted = empirical ? losses.filter((loss) => loss >= 0).sort() : undefined;
  const anchors = Float64Array.from({ length: bins }, (_, at) =>
    sorted && at > 0 && at < bins - 1 ? quantileOf(sorted, at / (bins - 1)) : at / (bins - 1),
  );
  const category = new Uint8Array(set.size);
  for (let row = 0; row < set.size; row++) category[row] = nearest(anchors, losses[row] ?? 0);
  return {
    forecasters,
    blocks,
    counts: forecasters.map((forecaster) => counts[forecaster] ?? 0),
    person: set.forecaster.map((forecaster) => places[forecaster] ?? 0),
    losses,
    category,
    anchors,
    evenlySpaced: !empirical,
  };
}

/** The lower anchor wins a tie, even one that rounding has tilted. */
function nearest(anchors: Float64Array, loss: number): number {
  let best = 0;
  for (let at = 1; at < anchors.length; at++)
    if (Math.abs(loss - (anchors[at] ?? 0)) < Math.abs(loss - (anchors[best] ?? 0)) - 1e-15)
      best = at;
  return best;
}
