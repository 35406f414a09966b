// Periods that are named by another: "the week ending 14 March", "the month before".
import { DAY } from "../../../shared/calendar.ts";
import { localTime, type TimeSpan, wallPeriodOf } from "../span.ts";
import { unparsed } from "./unparsed.ts";

const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };

/** A week, a month, a quarter or a year before a midnight. Months differ in length, so only their edges will do. */
function earlier(time: number, length: string): string {
  const months = MONTHS_IN[length];
  if (!months) return localTime(time - 7 * DAY);
  const date = new Date(time);
  if (date.getUTCDate() !== 1) unparsed(`It does not say when the ${length} starts.`);
  return localTime(date.setUTCMonth(date.getUTCMonth() - months));
}

export function periodEnding(day: TimeSpan, length: string): TimeSpan {
  const { start, end } = wallPeriodOf(day);
  if (end - start !== DAY) unparsed(`It does not say on which day the ${length} ends.`);
  return { ...day, start: earlier(end, length) };
}

export function periodBefore(span: TimeSpan, length: string): TimeSpan {
  const { start, end } = wallPeriodOf(span);
  const before = { ...span, start: earlier(start, length), end: earlier(end, length) };
  // "The year before" March is March of that year, but "the month before" a quarter is nothing plain.
  const isPlain = before.end === span.start || (length === "year" && before.end < span.start);
  return isPlain ? before : unparsed(`It does not say which ${length} it compares with.`);
}
