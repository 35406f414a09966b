import { sumOf } from "../../scoring/statistics/summary.ts";
import type { Metrics } from "./metrics.ts";
import { TINY } from "./numbers.ts";
import { splitUnits } from "./units.ts";

/** The whole of a reward. */
export const FRAC64 = 1e9;

const TIER_PERCENTS = [35, 10, 10, 10, 10, 5, 5, 5, 5, 5];
const BLEND = { rank_weight: 0.5, contribution_weight: 0.3, diversity_weight: 0.2, min_pct: 1 };

export type Blend = typeof BLEND;
type Ranked = readonly { metrics: Metrics }[];

/** Rounds half to even. */
export function frac64Of(percent: number): number {
  const exact = (percent / 100) * FRAC64;
  return exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
}

/** Whole numbers in proportion to `shares` that total exactly `total`, each within 1 of its due. */
export function apportion(total: number, shares: readonly number[]): number[] {
  const largest = shares.reduce((most, share) => Math.max(most, share), 0);
  const weights = shares.every(Number.isInteger)
    ? shares
    : shares.map((share) => Math.round((share / largest) * 2 ** 60));
  return splitUnits(BigInt(total), weights.map(BigInt)).map(Number);
}

/** The first entry takes whatever rounding leaves over. */
function rounded(percents: readonly number[]): number[] {
  const rest = percents.slice(1).map(frac64Of);
  return [FRAC64 - sumOf(rest), ...rest];
}

function tierPercents(count: number): number[] {
  const unclaimed = sumOf(TIER_PERCENTS.slice(count));
  return Array.from({ length: count }, (_, at) => (TIER_PERCENTS[at] ?? 0) + unclaimed / count);
}

function minMax(values: readonly number[]): number[] {
  const least = Math.min(...values);
  const range = Math.max(...values) - least;
  return values.map((value) => (range < TINY ? 1 / values.length : (value - least) / range));
}

function blendedPercents(ranked: Ranked, blend: Blend): number[] {
  const contributions = minMax(ranked.map(({ metrics }) => metrics.contribution ?? 0));
  const diversities = minMax(ranked.map(({ metrics }) => 1 - (metrics.model_correlation ?? 0)));
  const merits = minMax(ranked.map((_, at) => 1 / (at + 1))).map(
    (standing, at) =>
      blend.rank_weight * standing +
      blend.contribution_weight * (contributions[at] ?? 0) +
      blend.diversity_weight * (diversities[at] ?? 0),
  );
  const total = sumOf(merits);
  return merits.map((merit) => (total < TINY ? 100 / merits.length : (merit / total) * 100));
}

/** Lifts the small shares to the floor, and shrinks the others in proportion to pay for it. */
function lifted(percents: readonly number[], floor: number): number[] {
  let [units, weight] = [FRAC64, sumOf(percents)];
  for (const percent of percents.toSorted((a, b) => a - b).slice(0, -1)) {
    if ((percent * units) / weight >= floor) break;
    units -= floor;
    weight -= percent;
  }
  const excesses = percents.map((percent) => Math.max(0, (percent * units) / weight - floor));
  return apportion(FRAC64 - floor * percents.length, excesses).map((excess) => floor + excess);
}

/** Each entrant's share, best first, in whole numbers that total exactly `FRAC64`. */
export function sharesOf(
  strategy: "tiers" | "contribution",
  ranked: Ranked,
  options: Partial<Blend> = {},
): number[] {
  if (ranked.length === 0) return [];
  if (strategy === "tiers") return rounded(tierPercents(ranked.length));
  const blend = { ...BLEND, ...options };
  const percents = blendedPercents(ranked, blend);
  // More than a hundred entrants cannot all have one percent.
  const floor = Math.min(frac64Of(blend.min_pct), Math.floor(FRAC64 / ranked.length));
  const shares = rounded(percents);
  return shares.every((share) => share >= floor) ? shares : lifted(percents, floor);
}
