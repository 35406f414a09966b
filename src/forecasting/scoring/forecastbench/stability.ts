import * as z from "zod";
import { invalid } from "../../../shared/refusal.ts";
import { parseOptions } from "../refusal.ts";
import { averageRanks, pearson } from "../statistics/correlation.ts";
import { compareNames, meanOf, medianOf } from "../statistics/summary.ts";
import type { ScoreHistory } from "./histories.ts";

/** Lower scores are better. */
export type ScoreList = readonly { forecaster: string; score: number }[];

/** Each figure is null where it is undefined. */
export interface Stability {
  correlation: number | null;
  rank_correlation: number | null;
  median_displacement: number | null;
  top_k_retention: number | null;
}

const TOP = 25;

const bestOf = (list: ScoreList, top: number) =>
  list
    .toSorted((a, b) => a.score - b.score || compareNames(a.forecaster, b.forecaster))
    .slice(0, top)
    .map(({ forecaster }) => forecaster);

/** How well early scores foretold the full ones. */
export function stabilityOf(full: ScoreList, early: ScoreList, top = TOP): Stability {
  if (!Number.isInteger(top) || top < 1) throw invalid(["top: must be a whole number above 0"]);
  const earlyScores = new Map(early.map(({ forecaster, score }) => [forecaster, score]));
  const shared = full.filter(({ forecaster }) => earlyScores.has(forecaster));
  const earlier = shared.map(({ forecaster }) => ({
    forecaster,
    score: earlyScores.get(forecaster) ?? 0,
  }));
  const [a, b] = [shared.map(({ score }) => score), earlier.map(({ score }) => score)];
  const [ranksA, ranksB] = [averageRanks(a), averageRanks(b)];
  const leaders = new Set(bestOf(full, top));
  const isComplete = full.length > 0 && shared.length === full.length;
  return {
    correlation: pearson(a, b),
    rank_correlation: pearson(ranksA, ranksB),
    median_displacement: isComplete
      ? medianOf(ranksA.map((rank, at) => Math.abs(rank - (ranksB[at] ?? 0))))
      : null,
    top_k_retention:
      top > full.length
        ? null
        : bestOf(earlier, top).filter((name) => leaders.has(name)).length / top,
  };
}

const curveOptions = z.strictObject({
  threshold_days: z.int().min(0).max(36_500).default(100),
  top: z.int().min(1).default(TOP),
});

/** Stability after each number of days, among forecasters active for `threshold_days`. */
export function stabilityCurve(
  histories: readonly ScoreHistory[],
  options?: z.input<typeof curveOptions>,
): ({ days: number } & Stability)[] {
  const { threshold_days: threshold, top } = parseOptions(curveOptions, options);
  const eligible = histories.filter(
    ({ daysActive, scores }) => daysActive >= threshold && scores.length > 0,
  );
  const full = eligible.map(({ forecaster, scores }) => ({ forecaster, score: meanOf(scores) }));
  const running = eligible.map(({ forecaster, days, scores }) => {
    const pending = Array.from(days, (day, at) => ({ day, score: scores[at] ?? 0 }))
      .filter(({ day }) => day >= 0 && day <= threshold)
      .sort((a, b) => a.day - b.day);
    return { forecaster, pending, sum: 0, count: 0 };
  });
  const curve: ({ days: number } & Stability)[] = [];
  let stability: Stability | undefined;
  for (let days = 0; days <= threshold; days++) {
    let changed = false;
    for (const own of running)
      while ((own.pending[own.count]?.day ?? Infinity) <= days) {
        own.sum += own.pending[own.count++]?.score ?? 0;
        changed = true;
      }
    if (changed) {
      const early = running.filter(({ count }) => count > 0);
      stability = stabilityOf(
        full,
        early.map(({ forecaster, sum, count }) => ({ forecaster, score: sum / count })),
        top,
      );
    }
    if (stability) curve.push({ days, ...stability });
  }
  return curve;
}
