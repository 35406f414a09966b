import { daysInMonth } from "../../shared/calendar.ts";

// biome-ignore format: a table
const MONTHS = [
  "Jan(?:uary)?", "Feb(?:ruary)?", "Mar(?:ch)?", "Apr(?:il)?", "May", "June?", "July?", "Aug(?:ust)?",
  "Sep(?:t|tember)?", "Oct(?:ober)?", "Nov(?:ember)?", "Dec(?:ember)?",
];
const MONTH = `(?:${MONTHS.join("|")})`;
const LATE_DAY = String.raw`(?:29|3\d)(?:st|nd|rd|th)?`;
const WRITTEN = String.raw`(?:${LATE_DAY} (?:of )?${MONTH}|${MONTH} ${LATE_DAY})\b(?![.,:]?\d|%)(?:,? 20\d\d)?`;
const IN_DIGITS = String.raw`(?<![/=.-])(?:20\d\d-\d\d-\d\d|\d\d?/\d\d?/20\d\d)\b`;
const A_LEAP_YEAR = 2000;

/** Dates that may be off the calendar. */
export const SUSPECT_DATE = new RegExp(String.raw`\b(?:${WRITTEN}|${IN_DIGITS})`, "g");

const exists = (year = A_LEAP_YEAR, month = 0, day = 0): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

/** For a match of `SUSPECT_DATE`. One with slashes may have its day or its month first. */
export function isOffTheCalendar(text: string): boolean {
  const [a = 0, b, c] = (text.match(/\d+/g) ?? []).map(Number);
  if (text.includes("-")) return !exists(a, b, c);
  if (text.includes("/")) return !exists(c, a, b) && !exists(c, b, a);
  // With no year beside it, the 35 of "March 35" may be a year or a count.
  if (a > 31 && b === undefined) return false;
  return !exists(b, MONTHS.findIndex((month) => text.match(month)) + 1, a);
}
