import { daysInMonth } from "../../shared/calendar.ts";
import { findDates } from "../../shared/text/dates.ts";

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}";
const LATE_DAY = String.raw`(?:29|3\d)(?:st|nd|rd|th)?`;
const WRITTEN = String.raw`(?:${LATE_DAY} (?:of )?${MONTH}|${MONTH} ${LATE_DAY})\b(?:,? 20\d\d)?`;
const IN_DIGITS = String.raw`(?<![/=.-])(?:20\d\d-\d\d-\d\d|\d\d?/\d\d?/20\d\d)\b`;

/** Dates that may be off the calendar. */
export const SUSPECT_DATE = new RegExp(String.raw`\b(?:${WRITTEN}|${IN_DIGITS})`, "g");

const exists = (year = 0, month = 0, day = 0): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

const isDay = (written: string): boolean => findDates(written)[0]?.precision === "day";

/** For a match of `SUSPECT_DATE`. One with slashes may have its day or its month first. */
export function isOffTheCalendar(text: string): boolean {
  const [a, b, c] = text.split(/[-/]/).map(Number);
  if (text.includes("-")) return !exists(a, b, c);
  if (text.includes("/")) return !exists(c, a, b) && !exists(c, b, a);
  // "March 35" may be a year, and "35 March" a count.
  const isDated = /29|3[01]/.test(text.replace(/20\d\d$/, "")) || /20\d\d$/.test(text);
  return isDated && !isDay(text) && isDay(text.replace(/29|3\d/, "28"));
}
