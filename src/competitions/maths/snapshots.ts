// An entrant's snapshots, summed up over rolling windows and over a checkpoint's period.
import { meanOf, sumOf } from "../../scoring/statistics/summary.ts";

export const WINDOW_HOURS = { score_recent: 24, score_steady: 72, score_anchor: 168 };

export type WindowKey = keyof typeof WINDOW_HOURS;

/** A window without snapshots is null: as 0, it would let an idle entrant win. */
export function windowMeansOf(
  snapshots: readonly { period_end: number; value: number }[],
  now: number,
): Record<WindowKey, number | null> {
  const meanOver = (hours: number): number | null => {
    const within = snapshots.filter(({ period_end }) => period_end >= now - hours * 3_600_000);
    return within.length > 0 ? meanOf(within.map(({ value }) => value)) : null;
  };
  return {
    score_recent: meanOver(WINDOW_HOURS.score_recent),
    score_steady: meanOver(WINDOW_HOURS.score_steady),
    score_anchor: meanOver(WINDOW_HOURS.score_anchor),
  };
}

interface Summarised {
  prediction_count: number;
  result_summary: Readonly<Record<string, number>>;
}

/** Each figure's mean, weighted by the predictions of the snapshots that have it. */
export function periodSummaryOf(snapshots: readonly Summarised[]): Summarised {
  const sums = new Map<string, { sum: number; count: number }>();
  for (const { prediction_count, result_summary } of snapshots) {
    if (prediction_count === 0) continue;
    for (const [key, value] of Object.entries(result_summary)) {
      const { sum, count } = sums.get(key) ?? { sum: 0, count: 0 };
      sums.set(key, { sum: sum + value * prediction_count, count: count + prediction_count });
    }
  }
  return {
    prediction_count: sumOf(snapshots.map(({ prediction_count }) => prediction_count)),
    result_summary: Object.fromEntries(
      [...sums].map(([key, { sum, count }]) => [key, sum / count]),
    ),
  };
}
