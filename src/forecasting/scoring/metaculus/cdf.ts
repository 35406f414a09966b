import { invalid } from "../../../shared/refusal.ts";
import { isProbability } from "../question.ts";
import { ScoringRefusal } from "../refusal.ts";
import { countUpTo, sumOf } from "../statistics/summary.ts";
import { checkScale, locationOf, openBoundsOf, type Scale, stepsOf } from "./scale.ts";

/** A step lies between these multiples of an even one, and an open tail holds at least `tail`. */
export const CDF_LIMITS = { smallestStep: 0.01, largestStep: 40, tail: 0.001 };

export const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals;

export const stepsIn = (cdf: readonly number[]): number[] =>
  cdf.slice(1).map((value, at) => value - (cdf[at] ?? 0));

export interface Percentiles {
  /** Pairs of a percentage and the value that the outcome is that likely to fall below. */
  percentiles: readonly (readonly [percent: number, value: number])[];
  belowLowerBound?: number | null;
  aboveUpperBound?: number | null;
}

/** Joins percentiles with straight lines, and reads the result at each edge of the scale. */
export function cdfFromPercentiles(scale: Scale, given: Percentiles): number[] {
  checkScale(scale);
  const { percentiles, belowLowerBound: below, aboveUpperBound: above } = given;
  const points = percentiles.map(([percent, value]) => ({
    at: locationOf(scale, value),
    share: percent / 100,
  }));
  if (typeof below === "number") points.push({ at: 0, share: below });
  if (typeof above === "number") points.push({ at: 1, share: 1 - above });
  if (!points.every(({ at, share }) => Number.isFinite(at) && isProbability(share)))
    throw invalid(["percentiles: each needs a percentage from 0 to 100 and a value on the scale"]);
  points.sort((a, b) => a.at - b.at || a.share - b.share);
  const locations = points.map(({ at }) => at);
  if ((locations[0] ?? 1) > 0 || (locations.at(-1) ?? 0) < 1)
    throw new ScoringRefusal(
      "range_not_covered",
      "percentiles: must reach both ends of the range; add the probability beyond each bound",
    );
  const steps = stepsOf(scale);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const at = step / steps;
    const next = countUpTo(locations, at);
    const [low, high] = [points[next - 1], points[next]];
    if (!low || !high) return low?.share ?? 0;
    return low.share + ((high.share - low.share) * (at - low.at)) / (high.at - low.at);
  });
}

/** The factor that restores the steps' total once the largest are held at the cap. */
function stretchUnder(cap: number, steps: number[]): number {
  const total = sumOf(steps);
  let free = total;
  for (const [capped, step] of steps.toSorted((a, b) => b - a).entries()) {
    const stretch = (total - capped * cap) / free;
    if (stretch * step <= cap) return stretch;
    free -= step;
  }
  return 1;
}

/** Reshapes a CDF as little as Metaculus's limits on steps and tails allow. */
export function standardizeCdf(scale: Scale, cdf: readonly number[]): number[] {
  checkScale(scale);
  const count = stepsOf(scale);
  const { smallestStep, largestStep, tail } = CDF_LIMITS;
  if (cdf.length !== count + 1 || !cdf.every(isProbability))
    throw invalid([`cdf: needs ${count + 1} values from 0 to 1`]);
  if (stepsIn(cdf).some((step) => step < -1e-12)) throw invalid(["cdf: must never fall"]);
  const low = scale.openLower ? 0 : (cdf[0] ?? 0);
  const high = scale.openUpper ? 1 : (cdf[count] ?? 1);
  if (high <= low) throw invalid(["cdf: puts all its probability beyond a closed bound"]);
  const kept = 1 - smallestStep - tail * openBoundsOf(scale);
  const floored = cdf.map(
    (value, step) =>
      (kept * (value - low)) / (high - low) +
      (smallestStep * step) / count +
      (scale.openLower ? tail : 0),
  );
  const steps = stepsIn(floored);
  const cap = largestStep / count;
  const stretch = stretchUnder(cap, steps);
  let running = floored[0] ?? 0;
  return [0, ...steps].map((step) => {
    running += Math.min(cap, stretch * step);
    return rounded(running, 10);
  });
}
