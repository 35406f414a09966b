// Puts a plan's times and a source's on one line of instants.
import { DAY, HOUR, type Period } from "../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../shared/text/dates.ts";
import { instantIn, type Zone } from "../../../shared/text/times.ts";
import { type TimeSpan, zoneOf } from "../span.ts";

/** No zone's day starts more than this before UTC's, or ends more than this after. */
export const WIDEST_OFFSET = 14 * HOUR;

export const lengthOf = ({ start, end }: Period): number => end - start;

export const isSamePeriod = (a: Period, b: Period): boolean =>
  a.start === b.start && a.end === b.end;

export const isWholeDays = ({ start, end }: Period): boolean =>
  end > start && start % DAY === 0 && end % DAY === 0;

/** An instant at a period's very end belongs to the next. */
export const liesIn = (outer: Period, inner: Period): boolean =>
  inner.start >= outer.start &&
  inner.end <= outer.end &&
  (inner.start < outer.end || outer.start === outer.end);

/** A source's period as instants. Where the plan names no zone, all is on the source's own clock. */
export function placeOf(period: Period, zone: Zone | undefined, span?: TimeSpan): Period {
  if (!span?.zone) return period;
  const own = zone ?? zoneOf(span.zone);
  return { start: instantIn(own, period.start), end: instantIn(own, period.end) };
}

/** Hours mean the same to both only if both name a zone, or neither does. A named zone's day is a local day. */
export function sharesClock(
  period: Period,
  zone: Zone | undefined,
  span: TimeSpan,
  asked: Period,
): boolean {
  if (isWholeDays(period) || (zone === undefined) === (span.zone === undefined)) return true;
  return typeof zone === "string" && isWholeDays(asked);
}

/** The periods that the nearest dated heading names. */
export function periodsHeading(headings: readonly string[], near: number): Period[] {
  for (const heading of headings) {
    const dates = findDates(heading);
    if (dates.length > 0) return dates.map((date) => periodOf(date, near));
  }
  return [];
}
