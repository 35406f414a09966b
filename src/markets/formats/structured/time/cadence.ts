// How long each row lasts. Sources write a month as its first day, and a candle as its first moment.
import { DAY, HOUR, MINUTE, type Period } from "../../../../shared/calendar.ts";
import { dayAt, monthsAt } from "../../services/clock.ts";
import { columnsOf, type Layout, ownColumns } from "../sheets/layout.ts";
import { textOf } from "../sheets/sheet.ts";
import { lengthOf, titlesAbove } from "./around.ts";
import type { Timeline } from "./one-clock.ts";

type Stretch = (period: Period) => Period;

const WEEK = 7 * DAY;
const MONTH = 28 * DAY;
/** Hours of UTC at which the next day starts in much of Asia or Europe. */
const EASTERN_MIDNIGHTS = new Set([13, 14, 15, 16, 17, 18.5, 22, 23]);
const SAMPLE_SIZE = 300;

// biome-ignore format: a table
const INTERVALS: readonly [RegExp, number][] = [
  [/^(?:mo|mon|months?|monthly)$/i, MONTH], [/^M$/, MONTH], [/^(?:q|quarter|quarterly)$/i, 3 * MONTH],
  [/^(?:y|a|year|yearly|annual)$/i, 12 * MONTH], [/^(?:w|wk|weeks?|weekly)$/i, WEEK], [/^(?:d|days?|daily)$/i, DAY],
  [/^(?:h|hr|hours?|hourly)$/i, HOUR], [/^(?:m|min|minutes?)$/i, MINUTE],
];

function intervalNamed(text: string): number | undefined {
  const [, count, unit = ""] = /^(\d*) ?([a-z]+)$/i.exec(text) ?? [];
  const length = INTERVALS.find(([name]) => name.test(unit))?.[1];
  return length && length * Number(count || 1);
}

function declaredInterval(layout: Layout): number | undefined {
  const [clock, other] = ownColumns(layout, "time");
  const texts = [
    ...columnsOf(layout, "interval").map(({ sample }) => textOf(sample[0])),
    ...(other ? [] : (/^(?:week|month)\b/.exec(clock?.plain ?? "") ?? [])),
    ...layout.keys.filter((key) => key.length > 2),
    ...titlesAbove(layout).flatMap(
      (title) => /\b(?:daily|weekly|monthly)\b/i.exec(title)?.[0] ?? [],
    ),
  ];
  return texts.map(intervalNamed).find(Boolean);
}

function leastStep(periods: readonly Period[]): number {
  const starts = [...new Set(periods.map(({ start }) => start))].sort((a, b) => a - b);
  return Math.min(...starts.slice(1).map((start, at) => start - (starts[at] ?? 0)));
}

function monthsOf(step: number): Stretch {
  const months = [12, 3].find((count) => step >= count * MONTH) ?? 1;
  return (period) => {
    const index = new Date(period.start).getUTCMonth();
    const month = monthsAt(period.start, 1);
    const first = new Date(month.start).setUTCMonth(index - (index % months));
    return monthsAt(first, months);
  };
}

const lasting =
  (length: number): Stretch =>
  ({ start }) => ({ start, end: start + length });

/** For rows that are days, or midnights. */
function stretchOfDays(periods: readonly Period[], declared: number | undefined): Stretch {
  const step = leastStep(periods);
  const days = new Set(periods.map(({ start }) => start)).size;
  const length = declared && step >= declared ? declared : undefined;
  const areFirsts = periods.every(({ start }) => new Date(start).getUTCDate() === 1);
  if (length && length >= MONTH) return monthsOf(length);
  if (areFirsts && days > 1 && length !== DAY) return monthsOf(days > 2 ? step : MONTH);
  if (length === WEEK || (!length && step === WEEK && days > 3)) return lasting(WEEK);
  return (period) =>
    period.end === period.start && period.start % DAY === 0 ? dayAt(period.start) : period;
}

/** `isSummary` is for a close, a high and their like, which sum up a stretch of time. */
export function stretchOf(
  layout: Layout,
  timeline: Timeline,
  isSummary: boolean,
): Stretch | undefined {
  const { rows, at } = timeline;
  const periods = [...rows.slice(0, SAMPLE_SIZE), ...rows.slice(-SAMPLE_SIZE)].flatMap(
    (row) => at(row) ?? [],
  );
  if (periods.length === 0 || periods.some((period) => ![0, DAY].includes(lengthOf(period))))
    return undefined;
  const declared = declaredInterval(layout);
  const step = leastStep(periods);
  const areDays = periods.every((period) => lengthOf(period) === DAY);
  const areMidnights = periods.every(({ start }) => start % DAY === 0) && (declared ?? DAY) >= DAY;
  if (areDays || (areMidnights && (isSummary || Number.isFinite(step))))
    return stretchOfDays(periods, declared);
  if (!isSummary || periods.some((period) => lengthOf(period) > 0)) return undefined;
  const length = declared && step >= declared - HOUR * Number(declared >= DAY) ? declared : step;
  if (length < DAY - HOUR) return lasting(length);
  const isPlaced =
    timeline.isLocal || !periods.some(({ start }) => EASTERN_MIDNIGHTS.has((start % DAY) / HOUR));
  return isPlaced && length <= DAY + HOUR ? ({ start }) => dayAt(start) : undefined;
}
