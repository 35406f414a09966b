import { invalid } from "../../../shared/refusal.ts";
import { Random } from "./random.ts";
import { meanOf, quantileOf, squaredDeviationsOf } from "./summary.ts";

export interface BootstrapOptions {
  /** How many to draw (1,000 unless given), or each resample's indices. */
  resamples?: number | readonly (readonly number[])[];
  level?: number;
  /** False reads the interval from the quantiles of the resampled means. */
  symmetric?: boolean;
  seed?: number;
}

export interface BootstrapEstimate {
  point: number;
  standard_error: number;
  interval: [number, number];
}

export function resampledMeans(scores: Float64Array, count: number, random: Random): Float64Array {
  const size = scores.length;
  const means = new Float64Array(count);
  for (let resample = 0; resample < count; resample++) {
    let sum = 0;
    for (let draw = 0; draw < size; draw++) sum += scores[(random.uniform() * size) | 0] ?? 0;
    means[resample] = sum / size;
  }
  return means;
}

export function intervalOf(
  point: number,
  means: Float64Array,
  level: number,
  symmetric: boolean,
): [number, number] {
  if (!symmetric) {
    const sorted = means.toSorted();
    return [quantileOf(sorted, (1 - level) / 2), quantileOf(sorted, (1 + level) / 2)];
  }
  const deviations = means.map((mean) => Math.abs(mean - point)).sort();
  const reach = deviations[Math.ceil(level * means.length) - 1] ?? 0;
  return [point - reach, point + reach];
}

/** The mean of some scores, with its uncertainty. */
export function bootstrapMean(
  scores: ArrayLike<number>,
  { resamples = 1000, level = 0.95, symmetric = true, seed = 1 }: BootstrapOptions = {},
): BootstrapEstimate {
  const values = Float64Array.from(scores);
  const count = typeof resamples === "number" ? resamples : resamples.length;
  if (values.length === 0 || !values.every(Number.isFinite))
    throw invalid(["scores: give at least one, and only numbers"]);
  if (!(level > 0 && level < 1)) throw invalid(["level: must lie between 0 and 1"]);
  if (!Number.isInteger(count) || count < 2) throw invalid(["resamples: at least 2 are needed"]);
  const means =
    typeof resamples === "number"
      ? resampledMeans(values, count, new Random(seed))
      : Float64Array.from(resamples, (picks) =>
          meanOf(picks.map((at) => values[at] ?? Number.NaN)),
        );
  if (means.some(Number.isNaN)) throw invalid(["resamples: each must list indices of the scores"]);
  const point = meanOf(values);
  return {
    point,
    standard_error: Math.sqrt(squaredDeviationsOf(means) / (count - 1)),
    interval: intervalOf(point, means, level, symmetric),
  };
}
