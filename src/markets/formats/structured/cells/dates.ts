// A cell's date or time. What "03/04/2026" means is decided by its column, never by the cell.
import { DAY, MINUTE, type Period, SECOND, yearOf } from "../../../../shared/calendar.ts";
import { type DateMention, findDates, periodOf } from "../../../../shared/text/dates.ts";
import { findTimes, findZones, type Zone } from "../../../../shared/text/times.ts";
import { dayOn, instantAt, monthsFrom } from "../../services/clock.ts";
import { periodCoded } from "../../services/cube-periods.ts";
import { type Cell, type Column, textIn } from "../sheets/sheet.ts";
import { withoutMark } from "./marks.ts";

/** As written, on the clock of its own zone. */
export interface Stamp extends Period {
  zone?: Zone;
}

export type DateOrder = "day-first" | "month-first";

const MAX_LENGTH = 80;
const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const NUMERIC = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const NUMERIC_RANGE = /^([\d/.-]{6,10}) (?:to|[-–]) ([\d/.-]{6,10})$/i;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const WEEKDAY =
  /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? |,? \(?(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\)?$/i;
const CLOCK = /(?:^|(?<=\d)T|,? (?:at )?)(\d\d?(?::\d\d|\s?[ap]\.?m\b).*)$/i;
/** Seconds since 1970, from 1973 to 2100. */
const EPOCH = { from: 1e8, to: 4.1e9 };

const digitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

const knownMonths = new Map<number, Period>();

function monthOf(year: number, month: number): Period | undefined {
  if (month < 1 || month > 12) return undefined;
  const key = year * 12 + month;
  const known = knownMonths.get(key);
  return known ?? knownMonths.set(key, monthsFrom(year, month, 1)).get(key);
}

/** Most feeds are written so, and a large one has a hundred thousand of these. */
function isoStamp(text: string): Stamp | undefined {
  const month = monthOf(digitsAt(text, 0) * 100 + digitsAt(text, 2), digitsAt(text, 5));
  const midnight = month ? month.start + (digitsAt(text, 8) - 1) * DAY : 0;
  if (!month || midnight < month.start || midnight >= month.end) return undefined;
  if (text.length === 10) return { start: midnight, end: midnight + DAY };
  const seconds = text[16] === ":" ? digitsAt(text, 17) : 0;
  const start =
    midnight + (digitsAt(text, 11) * 60 + digitsAt(text, 14)) * MINUTE + seconds * SECOND;
  if (text.endsWith("Z")) return { start, end: start, zone: 0 };
  const at = text.length - 6;
  if (text[at] !== "+" && text[at] !== "-") return { start, end: start };
  const offset = digitsAt(text, at + 1) * 60 + digitsAt(text, at + 4);
  return { start, end: start, zone: text[at] === "-" ? 0 - offset : offset };
}

function numberStamp(value: number): Stamp | undefined {
  const seconds = value > EPOCH.to ? value / SECOND : value;
  if (seconds >= EPOCH.from && seconds <= EPOCH.to) {
    const start = Math.round(seconds * SECOND);
    return { start, end: start, zone: 0 };
  }
  const [, year, month, day] = (COMPACT.exec(String(value)) ?? []).map(Number);
  if (year) return dayOn(year, month ?? 0, day ?? 0);
  return Number.isInteger(value) && value >= 1700 && value < 2200
    ? monthsFrom(value, 1, 12)
    : undefined;
}

function numericDay(
  [, a, mark, b, written = ""]: RegExpExecArray,
  order?: DateOrder,
): Period | undefined {
  const century = Number(written) < 50 ? 2000 : 1900;
  const year = Number(written) + (written.length === 2 ? century : 0);
  const dayFirst = dayOn(year, Number(b), Number(a));
  if (Number(a) === Number(b)) return dayFirst;
  const settled = order ?? (mark === "." ? "day-first" : undefined);
  if (!settled) return undefined;
  return settled === "day-first" ? dayFirst : dayOn(year, Number(a), Number(b));
}

/** A date without a year is placed only where `within` has room for exactly one such. */
function placed(mention: DateMention, within: Period | undefined): Period | undefined {
  if (mention.from.year !== null) return periodOf(mention, 0);
  if (!within || within.end - within.start > 366 * DAY) return undefined;
  const period = periodOf(mention, (within.start + within.end) / 2);
  const isInside = period.start >= within.start && period.end <= within.end;
  return isInside && yearOf(period.start) > 0 ? period : undefined;
}

const soleMention = (text: string): DateMention | undefined => {
  const [mention] = findDates(text);
  return mention?.text === text && !/FY|fiscal/i.test(text) ? mention : undefined;
};

function dateOf(text: string, order?: DateOrder, within?: Period): Period | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric) return numericDay(numeric, order);
  const [first, last] =
    NUMERIC_RANGE.exec(text)
      ?.slice(1)
      .map((end) => dateOf(end, order)) ?? [];
  if (first && last && first.start < last.start) return { start: first.start, end: last.end };
  const coded = periodCoded(text);
  const mention = coded ? undefined : soleMention(text);
  return mention && !mention.order ? placed(mention, within) : coded;
}

/** A time of day, with nothing after it but a zone. */
export function clockOf(text: string): { time: number; zone?: Zone } | undefined {
  const tidy = text.replace(/(?<=:\d\d)\.\d+/, "");
  const [time] = findTimes(tidy);
  if (time?.index !== 0) return undefined;
  const seconds = Number(/^\d+:\d\d:(\d\d)/.exec(tidy)?.[1] ?? 0);
  const rest = tidy.slice(time.text.length).replace(/^[.\s(]+|\)$/g, "");
  const zone = rest ? findZones(rest.replace(/^Z$|^(?=[+-])/, "UTC"))[0]?.zone : undefined;
  if (rest && (zone === null || zone === undefined)) return undefined;
  return { time: time.minuteOfDay * MINUTE + seconds * SECOND, zone: zone ?? undefined };
}

/** A cell's date and its time of day, without weekday or footnote mark. */
function partsOf(cell: string): [date: string, clock: string | undefined] {
  const text = withoutMark(cell.trim())[0].replace(WEEKDAY, "");
  const clock = CLOCK.exec(text);
  return [text.slice(0, clock?.index), clock?.[1]];
}

export function stampOf(cell: Cell, order?: DateOrder, within?: Period): Stamp | undefined {
  if (typeof cell === "number") return numberStamp(cell);
  if (typeof cell !== "string" || cell.length > MAX_LENGTH) return undefined;
  if (ISO.test(cell)) return isoStamp(cell);
  if (/^\d+$/.test(cell)) return numberStamp(Number(cell));
  const [date, written] = partsOf(cell);
  const period = dateOf(date, order, within);
  if (!period || !written) return period;
  const clock = clockOf(written);
  const isDay = period.end - period.start === DAY;
  return clock && isDay ? { ...instantAt(period.start + clock.time), zone: clock.zone } : undefined;
}

/** A bare number never does, since it could be a figure. */
export function looksLikeDate(cell: Cell): boolean {
  if (typeof cell !== "string" || cell.length > MAX_LENGTH || !/\d/.test(cell)) return false;
  if (ISO.test(cell)) return true;
  if (/^[^\p{L}/-]*$|^-/u.test(cell) && !NUMERIC.test(cell)) return false;
  const [date] = partsOf(cell);
  return NUMERIC.test(date) || NUMERIC_RANGE.test(date) || soleMention(date) !== undefined;
}

/** A report ends within days of its making. In the other order its observations would lie in its future. */
export function orderByCreation(
  column: Column,
  size: number,
  created: string | undefined,
): DateOrder | undefined {
  if (!created) return undefined;
  const leadOf = (order: DateOrder): number => {
    let end = Number.NEGATIVE_INFINITY;
    for (let row = 0; row < size; row++)
      end = Math.max(end, stampOf(column.at(row), order)?.end ?? end);
    return (end - Date.parse(created)) / DAY - 1;
  };
  const isRecent = (lead: number): boolean => lead <= 0 && lead >= -7;
  const [dayFirst, monthFirst] = [leadOf("day-first"), leadOf("month-first")];
  if (isRecent(dayFirst) && monthFirst > 1) return "day-first";
  return isRecent(monthFirst) && dayFirst > 1 ? "month-first" : undefined;
}

/** The order that some cell shows and none contradicts. Mixed orders give "mixed". */
export function dateOrderOf(column: Column, size: number): DateOrder | "mixed" | undefined {
  let [dayFirst, monthFirst] = [false, false];
  for (let row = 0; row < size; row++) {
    const [, first, second] =
      /^(?:\p{L}+\.?,? )?(\d\d?)[-/.](\d\d?)[-/.]\d/u.exec(textIn(column, row)) ?? [];
    dayFirst ||= Number(first) > 12;
    monthFirst ||= Number(second) > 12;
  }
  if (dayFirst) return monthFirst ? "mixed" : "day-first";
  return monthFirst ? "month-first" : undefined;
}
