import { averageRanks, pearson } from "../../scoring/statistics/correlation.ts";
import { squaredDeviationsOf } from "../../scoring/statistics/summary.ts";

/** Anything smaller is taken for rounding noise. */
export const TINY = 1e-12;

export const varianceOf = (values: ArrayLike<number>): number =>
  values.length > 0 ? squaredDeviationsOf(values) / values.length : 0;

/** Ties share their average rank, so a constant has no order, and gives 0. */
export const spearman = (a: readonly number[], b: readonly number[]): number =>
  pearson(averageRanks(a), averageRanks(b)) ?? 0;

/** Never gives negative zero. */
export const roundTo = (value: number, decimals: number): number =>
  Number(value.toFixed(decimals)) + 0;
