import * as z from "zod";
import { distinctSorted } from "./spans.ts";
import { clamp, countUpTo, quantileOf } from "./statistics/summary.ts";

export const binsOption = z.int().min(1).max(1000).default(10).describe("How many bins.");

/** Dividing, where multiplying would not, puts exactly 0.3 on an edge. */
export const evenEdges = (bins: number): Float64Array =>
  Float64Array.from({ length: bins + 1 }, (_, edge) => edge / bins);

export function quantileEdges(probabilities: Float64Array, bins: number): Float64Array {
  const sorted = probabilities.toSorted();
  const edges = distinctSorted(evenEdges(bins).map((level) => quantileOf(sorted, level)));
  const only = edges[0] ?? 0;
  return edges.length > 1 ? edges : Float64Array.of(only, only + 1e-12);
}

export interface Bin {
  lower: number;
  upper: number;
  weight: number;
  /** Both are null in an empty bin. */
  mean_predicted: number | null;
  mean_observed: number | null;
}

/** Each bin includes its lower edge, and the last its upper one too. */
export class Histogram {
  readonly #edges: Float64Array;
  readonly #sums: { weight: number; predicted: number; observed: number }[];

  constructor(edges: Float64Array) {
    this.#edges = edges;
    this.#sums = Array.from(edges.subarray(1), () => ({ weight: 0, predicted: 0, observed: 0 }));
  }

  add(probability: number, outcome: number, weight: number): void {
    const sums =
      this.#sums[clamp(countUpTo(this.#edges, probability) - 1, 0, this.#sums.length - 1)];
    if (!sums) return;
    sums.weight += weight;
    sums.predicted += weight * probability;
    sums.observed += weight * outcome;
  }

  bins(): Bin[] {
    return this.#sums.map(({ weight, predicted, observed }, at) => ({
      lower: this.#edges[at] ?? 0,
      upper: this.#edges[at + 1] ?? 1,
      weight,
      mean_predicted: weight > 0 ? predicted / weight : null,
      mean_observed: weight > 0 ? observed / weight : null,
    }));
  }
}

export const deviationOf = (bin: Bin): number =>
  (bin.mean_predicted ?? 0) - (bin.mean_observed ?? 0);

/** The weighted mean distance between what was predicted and what was observed. */
export function meanErrorOf(bins: readonly Bin[]): number {
  const total = bins.reduce((sum, { weight }) => sum + weight, 0);
  return bins.reduce((sum, bin) => sum + bin.weight * Math.abs(deviationOf(bin)), 0) / total;
}
