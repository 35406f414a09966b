import { DAY } from "../../../shared/calendar.ts";
import { compareNames, meanOf, squaredDeviationsOf } from "../statistics/summary.ts";

export interface StateOfTheArt {
  /** Each model that beat all those before it. */
  records: { forecaster: string; release_time: number; score: number }[];
  /** A line through the records, in 30-day months since the first; null with fewer than two. */
  trend: { intercept: number; slope_per_month: number } | null;
}

export const MONTH = 30 * DAY;

/** Takes a difficulty-adjusted leaderboard as it is. Lower scores are better. */
export function stateOfTheArt(
  entries: readonly { forecaster: string; release_time?: number | null; score: number | null }[],
): StateOfTheArt {
  const dated = entries
    .flatMap(({ forecaster, release_time, score }) =>
      typeof release_time === "number" && score !== null
        ? [{ forecaster, release_time, score }]
        : [],
    )
    .sort(
      (a, b) =>
        a.release_time - b.release_time ||
        a.score - b.score ||
        compareNames(a.forecaster, b.forecaster),
    );
  const records: StateOfTheArt["records"] = [];
  for (const entry of dated)
    if (entry.score < (records.at(-1)?.score ?? Infinity) - 1e-12) records.push(entry);
  if (records.length < 2) return { records, trend: null };
  const months = records.map(
    ({ release_time }) => (release_time - (records[0]?.release_time ?? 0)) / MONTH,
  );
  const [meanMonth, meanScore] = [meanOf(months), meanOf(records.map(({ score }) => score))];
  const slope =
    records.reduce(
      (sum, { score }, at) => sum + ((months[at] ?? 0) - meanMonth) * (score - meanScore),
      0,
    ) / squaredDeviationsOf(months);
  return { records, trend: { intercept: meanScore - slope * meanMonth, slope_per_month: slope } };
}
