// Baseline forecasts from closing prices, oldest first.
import { meanOf } from "../../scoring/statistics/summary.ts";
import type { Density } from "./densities.ts";
import { profitOf } from "./ground-truth.ts";
import { roundTo, TINY, varianceOf } from "./numbers.ts";

const DECIMALS = 6;
const GAUSSIAN_MEMORY_SECONDS = 3 * 86_400;

function lastReturns(closes: readonly number[], count: number): number[] {
  const recent = closes.slice(-count - 1);
  return recent.slice(1).map((close, at) => profitOf(recent[at] ?? 0, close) ?? 0);
}

export const momentum = (closes: readonly number[]): number =>
  closes.length < 3 ? 0 : roundTo(meanOf(lastReturns(closes, 5)), DECIMALS);

export const meanReversion = (closes: readonly number[]): number =>
  closes.length < 3
    ? 0
    : roundTo(profitOf(closes.at(-1) ?? 0, meanOf(closes.slice(-20))) ?? 0, DECIMALS);

export const contrarian = (closes: readonly number[]): number =>
  roundTo(-(lastReturns(closes, 1)[0] ?? 0), DECIMALS);

/** Those that forecast a return, by their names as baselines. */
export const TRACKERS = { momentum, mean_reversion: meanReversion, contrarian };

/** The price's change over one step, as a random walk fitted to closes `closeSeconds` apart. */
export function gaussianSteps(
  closes: readonly number[],
  closeSeconds: number,
  stepSeconds: number,
): Density {
  const recent = closes.slice(-Math.ceil(GAUSSIAN_MEMORY_SECONDS / closeSeconds) - 1);
  const changes = recent.slice(1).map((close, at) => close - (recent[at] ?? 0));
  const periods = stepSeconds / closeSeconds;
  const loc = changes.length > 0 ? periods * meanOf(changes) : 0;
  // A flat history still has to give a density.
  const scale = Math.max(TINY, Math.sqrt(periods * varianceOf(changes)));
  return { type: "builtin", name: "norm", params: { loc, scale } };
}
