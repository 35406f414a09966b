import type { ForecastSet } from "./forecast-set.ts";
import { type Block, cellOf } from "./rows.ts";
import { indicesOf, sortBy } from "./statistics/summary.ts";

/** A question's forecasts in order of starting, each standing from `start` until before `end`. */
export interface Spans {
  row: Int32Array;
  start: Float64Array;
  end: Float64Array;
}

/** A forecast without a time has stood from the beginning. An update ends the one before it. */
export function spansOf(set: ForecastSet, { from, to }: Block): Spans {
  const count = to - from;
  const times = new Float64Array(count);
  for (let at = 0; at < count; at++) times[at] = cellOf(set.time, from + at, -Infinity);
  const row = sortBy(indicesOf(count), times);
  const start = new Float64Array(count);
  const end = new Float64Array(count);
  const nextStart = new Map<number, number>();
  for (let span = count - 1; span >= 0; span--) {
    const at = row[span] ?? 0;
    const forecaster = set.forecaster[from + at] ?? 0;
    const time = times[at] ?? 0;
    row[span] = from + at;
    start[span] = time;
    end[span] = Math.min(
      cellOf(set.end, from + at, Infinity),
      nextStart.get(forecaster) ?? Infinity,
    );
    nextStart.set(forecaster, time);
  }
  return { row, start, end };
}

/** When forecasting really stopped, if the question says. */
export const closeOf = ({ question }: Block): number | undefined => {
  const { actualCloseTime, closeTime = Infinity, resolveTime = Infinity } = question;
  const close = actualCloseTime ?? Math.min(closeTime, resolveTime);
  return Number.isFinite(close) ? close : undefined;
};

/** When the question opened, or else when its first forecast was made. */
export const openOf = ({ question }: Block, { start }: Spans): number | undefined =>
  question.openTime ?? start.find(Number.isFinite);

export const UNTIMED_WARNING =
  "Where a question has no opening and closing times, each forecaster's last forecast is taken to have stood throughout.";

/** Keeps only the forecasts that were never replaced or withdrawn, as if made at the start. */
export const withoutTimes = ({ row, end }: Spans): Spans => {
  const kept = row.filter((_, span) => end[span] === Infinity);
  return {
    row: kept,
    start: new Float64Array(kept.length).fill(-Infinity),
    end: new Float64Array(kept.length).fill(Infinity),
  };
};

/** The distinct values, ascending. Sorts its argument. */
export function distinctSorted(values: Float64Array): Float64Array {
  let count = 0;
  values.sort();
  for (let at = 0; at < values.length; at++)
    if (count === 0 || values[at] !== values[count - 1]) values[count++] = values[at] ?? 0;
  return values.subarray(0, count);
}
