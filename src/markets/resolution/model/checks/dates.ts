// Whether the time that a model gives for a quote is the one that the source gives.
import { contains, DAY, intersects, MINUTE, type Period } from "../../../../shared/calendar.ts";
import {
  type DateMention,
  findDates,
  findUrlDates,
  periodOf,
} from "../../../../shared/text/dates.ts";
import { findTimes } from "../../../../shared/text/times.ts";
import { wallTimeOf } from "../../../plans/span.ts";
import type { Excerpt } from "../excerpt.ts";
import { isProse, type Quote } from "../quote.ts";
import { reject } from "../rejection.ts";

export const PERIOD_FORMS =
  "2027-03-14, 2027-03, 2027-Q1, 2027, 2027-03-14T18:00, or a first and a last joined by /";

const ISO_PERIOD =
  /^(?<year>\d{4})(?:-Q(?<quarter>[1-4])|-(?<month>\d\d)(?<day>-\d\d(?<time>T\d\d:\d\d)?)?)?(?::00)?$/;
/** How long after a day, and after anything longer, a report that names no date may appear. */
const REPORTING_DELAY = { day: 7 * DAY, longer: 120 * DAY };

function readIsoPeriod(text: string): Period | undefined {
  const { year, quarter, month, day, time } = ISO_PERIOD.exec(text.trim())?.groups ?? {};
  if (day) {
    const start = wallTimeOf(`${year}-${month}${day}${time ? "" : "T00:00"}`);
    return { start, end: time ? start : start + DAY };
  }
  const months = (first: number, length: number): Period => ({
    start: Date.UTC(Number(year), first),
    end: Date.UTC(Number(year), first + length),
  });
  if (quarter) return months(3 * Number(quarter) - 3, 3);
  return month ? months(Number(month) - 1, 1) : months(0, 12);
}

/** A period in one of `PERIOD_FORMS`, on the wall clock. */
export function readPeriod(text: string): Period {
  const [first, last = first] = text.split("/").map(readIsoPeriod);
  return first && last && first.start <= last.end
    ? { start: first.start, end: last.end }
    : reject("The model's date cannot be read.");
}

/** The whole days that a period touches. */
const daysOf = ({ start, end }: Period): Period => ({
  start: Math.floor(start / DAY) * DAY,
  end: Math.floor(Math.max(start, end - 1) / DAY) * DAY + DAY,
});

/** The days within a window that the source has a row for, and that none of some periods touches. */
export function daysSkipped(
  periods: readonly Period[],
  window: Period,
  excerpt: Excerpt,
): Period[] {
  return excerpt.stretches
    .flat()
    .flatMap(({ kind, text }) => (kind === "prose" ? [] : findDates(text)))
    .filter(({ precision }) => precision === "day")
    .map((date) => periodOf(date, window.start))
    .filter((day) => contains(window, day) && !periods.some((it) => intersects(daysOf(it), day)));
}

/** When the page says that it was written. */
function datelineOf({ published, url }: Excerpt): Period | undefined {
  const [day] = [...findDates(published ?? ""), ...findUrlDates(url)].filter(
    ({ precision }) => precision === "day",
  );
  return day?.from.year ? periodOf(day, 0) : undefined;
}

/** Whether the page was written while a period had more than its last day to run. */
export const isWrittenDuring = ({ end }: Period, excerpt: Excerpt): boolean =>
  (datelineOf(excerpt)?.end ?? end) < end;

function isReportedOn(dateline: Period, days: Period): boolean {
  const delay = days.end - days.start > DAY ? REPORTING_DELAY.longer : REPORTING_DELAY.day;
  return intersects(dateline, { start: days.start, end: days.end + delay });
}

function showsTime(text: string, { start, end }: Period): boolean {
  const minutes = [start, end].map((time) => (time % DAY) / MINUTE);
  return findTimes(text).some(({ minuteOfDay }) => minutes.includes(minuteOfDay));
}

/** The nearest dates decide. Where they give no year, or there are none, those further out do. */
function isBorneOut(days: Period, nearestFirst: DateMention[][], dateline?: Period): boolean {
  const timeOf = (date: DateMention): Period => periodOf(date, days.start);
  const isSame = (date: DateMention): boolean =>
    contains(days, timeOf(date)) && contains(timeOf(date), days);
  const isWider = (date: DateMention): boolean => contains(timeOf(date), days) && !isSame(date);
  const hasYear = (date: DateMention): boolean => date.from.year !== null;
  const nearest = nearestFirst.find((dates) => !dates.every(isWider));
  if (nearest && !nearest.some(isSame)) return false;
  if (nearest?.filter(isSame).some(hasYear)) return true;
  if (!nearest && dateline) return isReportedOn(dateline, days);
  const years = nearestFirst.map((dates) => dates.filter(hasYear)).find(({ length }) => length);
  const around = { start: days.start, end: days.end + REPORTING_DELAY.longer };
  const stated = years?.map(timeOf) ?? (dateline ? [dateline] : [days]);
  return stated.some((period) => intersects(period, around));
}

const datesAround = ({ statement, passage }: Quote, { title }: Excerpt): DateMention[][] =>
  [statement, passage.text, passage.context, title].map(findDates);

/** Whether anything near a quote dates it. */
export const isDated = (quote: Quote, excerpt: Excerpt): boolean =>
  datesAround(quote, excerpt).flat().length > 0;

/** A figure is a whole day's or month's only where the source shows that it is not one moment's. */
export function checkSpan(period: Period, quote: Quote, excerpt: Excerpt): void {
  const length = period.end - period.start;
  const isTimed = !isProse(quote) && findTimes(quote.statement).some((it) => it.minuteOfDay > 0);
  const isPlaced = isDated(quote, excerpt) || datelineOf(excerpt) !== undefined;
  if (!isPlaced || (length >= DAY && isTimed) || (length > DAY && !isDated(quote, excerpt)))
    reject("Nothing shows that the model's figure is for the whole of the time that it claims.");
}

export function checkPeriod(period: Period, quote: Quote, excerpt: Excerpt): void {
  const isWithinDay = period.end - period.start < DAY;
  if (isWithinDay && !showsTime(`${quote.statement}\n${quote.passage.context}`, period))
    reject("The model's quote does not give the time of day that it claims.");
  if (!isBorneOut(daysOf(period), datesAround(quote, excerpt), datelineOf(excerpt)))
    reject("The model's quote is of another date.");
}
