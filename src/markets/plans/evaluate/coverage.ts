// Whether figures cover the whole of a period. A gap is never a No.
import { DAY, type Period } from "../../../shared/calendar.ts";
import { coinNamed, pairNamed } from "../../../shared/text/names/instruments.ts";
import { wallTimeIn } from "../../../shared/text/times.ts";
import type { Series } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";
import { zoneOf } from "../span.ts";
import { isWholeDays, lengthOf } from "./clock.ts";
import { type Gap, gap } from "./evaluation.ts";
import { type Figure, isKnown } from "./figures.ts";
import { isPrice } from "./measure.ts";

/** No exchange shuts for longer over a holiday. */
const LONGEST_CLOSURE = 4 * DAY;

const isWeekend = (time: number): boolean => new Date(time).getUTCDay() % 6 === 0;

function* periodsOf(series: Series): Generator<Period> {
  for (let index = 0; index < series.size; index++) {
    const period = series.periodAt(index);
    if (period) yield period;
  }
}

function daysOf({ start, end }: Period): number[] {
  return Array.from({ length: (end - start) / DAY }, (_, at) => start + at * DAY);
}

/** Whether there was no trading in a stretch that a daily series leaves out. */
export function wasClosed(plan: SeriesPlan, series: Series, stretch: Period): boolean {
  const zone = plan.when?.zone ? (series.zone ?? zoneOf(plan.when.zone)) : 0;
  const days = { start: wallTimeIn(zone, stretch.start), end: wallTimeIn(zone, stretch.end) };
  if (!isWholeDays(days) || lengthOf(days) > LONGEST_CLOSURE || !isPrice(plan)) return false;
  const names = [...plan.subject.names.flat(), ...series.labels.map(({ text }) => text)];
  if (names.some((name) => coinNamed(pairNamed(name)?.base ?? name))) return false;
  const rows = [...periodsOf(series)];
  if (rows.some((row) => lengthOf(row) !== DAY || isWeekend(row.start))) return false;
  if (daysOf(days).every(isWeekend)) return true;
  const isInside =
    rows.some(({ start }) => start >= days.end) && rows.some(({ end }) => end <= days.start);
  const hasBlankRow = rows.some(({ start }) => start >= days.start && start < days.end);
  return series.skipsClosedDays === true && isInside && !hasBlankRow;
}

/** Undefined if finished figures cover all of `window`. They must be in order of time. */
export function shortfall(
  plan: SeriesPlan,
  figures: readonly Figure[],
  window: Period,
): Gap | undefined {
  const known = figures.filter(isKnown);
  const stretches: Period[] = [];
  let reached = window.start;
  for (const { period } of known) {
    if (period.end === period.start) continue;
    if (period.start > reached) stretches.push({ start: reached, end: period.start });
    reached = Math.max(reached, period.end);
  }
  if (reached < window.end) stretches.push({ start: reached, end: window.end });
  const series = known[0]?.series;
  const firstOpen = stretches.findIndex((each) => !series || !wasClosed(plan, series, each));
  if (firstOpen < 0 && known.length > 0) return undefined;
  const missing = stretches.slice(Math.max(0, firstOpen));
  const unfinished = figures.find(({ status }) => status !== "final");
  return unfinished
    ? gap("not_final", { found: unfinished.status, missing })
    : gap("not_covered", { missing });
}
