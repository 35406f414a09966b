import { FenwickTree } from "./fenwick-tree.ts";
import { clamp, countUpTo, meanOf, squaredDeviationsOf } from "./summary.ts";

const isConstant = (values: readonly number[]) => values.every((value) => value === values[0]);

/** Null when either side does not vary. */
export function pearson(a: readonly number[], b: readonly number[]): number | null {
  if (isConstant(a) || isConstant(b)) return null;
  const [meanA, meanB] = [meanOf(a), meanOf(b)];
  const products = a.reduce((sum, value, at) => sum + (value - meanA) * ((b[at] ?? 0) - meanB), 0);
  return clamp(products / Math.sqrt(squaredDeviationsOf(a) * squaredDeviationsOf(b)), -1, 1);
}

/** Ascending ranks, where equal values share the mean of theirs. */
export function averageRanks(values: readonly number[]): number[] {
  const ascending = Float64Array.from(values).sort();
  const descending = ascending.map((value) => -value).reverse();
  return values.map(
    (value) =>
      (countUpTo(ascending, value) + values.length - countUpTo(descending, -value) + 1) / 2,
  );
}

/** Concordant minus discordant pairs, over all pairs. */
function kendall(a: readonly number[], b: readonly number[]): number {
  const count = a.length;
  if (count < 2) return 0;
  const sorted = Float64Array.from(b).sort();
  const seen = new FenwickTree(count);
  const places = b.map((value) => countUpTo(sorted, value) - 1);
  const groups = [...Map.groupBy(places, (_, at) => a[at] ?? 0)].sort(([x], [y]) => x - y);
  let balance = 0;
  for (const [, group] of groups) {
    for (const place of group)
      balance += seen.countBefore(place) - (seen.size - seen.countBefore(place + 1));
    for (const place of group) seen.change(place, 1);
  }
  return balance / ((count * (count - 1)) / 2);
}

export type Ranking = readonly { forecaster: string; rank: number }[];

/** How far two leaderboards agree on those in both, by the ranks as given. 0 when undefined. */
export function rankCorrelation(
  first: Ranking,
  second: Ranking,
): { spearman: number; kendall: number } {
  const other = new Map(second.map(({ forecaster, rank }) => [forecaster, rank]));
  const shared = first.filter(({ forecaster }) => other.has(forecaster));
  const a = shared.map(({ rank }) => rank);
  const b = shared.map(({ forecaster }) => other.get(forecaster) ?? 0);
  return { spearman: pearson(a, b) ?? 0, kendall: kendall(a, b) };
}
