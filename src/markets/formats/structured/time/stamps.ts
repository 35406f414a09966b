// Each row's time as written, put together from its columns and from what stands above it.
import { contains, DAY, type Period, yearOf } from "../../../../shared/calendar.ts";
import { monthNames } from "../../../../shared/text/month-names.ts";
import { fold } from "../../../../shared/text/strings.ts";
import { dayOn, instantAt, monthsFrom } from "../../services/clock.ts";
import {
  clockOf,
  dateOrderOf,
  looksLikeDate,
  orderByCreation,
  type Stamp,
  stampOf,
} from "../cells/dates.ts";
import { withoutMark } from "../cells/marks.ts";
import { columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { textIn, textOf } from "../sheets/sheet.ts";
import { lengthOf, periodAbove, rangeInNotes } from "./around.ts";

export type Stamps = (row: number) => Stamp | undefined;

/** A column that only narrows a longer period: the month of a year, or the time of a day. */
interface Narrowing {
  /** The length in days, at least and at most, of what it narrows. */
  within: readonly [number, number];
  read(text: string, outer: Period, name: string): Stamp | undefined;
}

const SEASON = /^\d{4}-\d\d$/;

function partOfYear(text: string, outer: Period, name: string): Period | undefined {
  const year = yearOf(outer.start);
  const [, quarter] = (/quarter/.test(name) ? /^Q?([1-4])$/i : /^Q0?([1-4])$/i).exec(text) ?? [];
  if (quarter) return monthsFrom(year, Number(quarter) * 3 - 2, 3);
  const [, digits] =
    (/^(?:month|mo|monat|mois|mes)$/.test(name) ? /^M?(\d\d?)$/ : /^M(\d\d)$/).exec(text) ?? [];
  const month = Number(digits ?? monthNames().get(fold(text).replace(/\.$/, "")));
  return month >= 1 && month <= 12 ? monthsFrom(year, month, 1) : undefined;
}

function dayOfMonth(text: string, outer: Period, name: string): Period | undefined {
  const [, day] = /^(?:\p{L}{2,9} )?(\d\d?)(?:st|nd|rd|th)?(?: \p{L}{2,3})?$/u.exec(text) ?? [];
  const date = new Date(outer.start);
  const isDay = /^(?:day|date|tag|jour|day of)$/.test(name) && !looksLikeDate(text);
  return isDay ? dayOn(date.getUTCFullYear(), date.getUTCMonth() + 1, Number(day)) : undefined;
}

function timeOfDay(text: string, outer: Period, name: string): Stamp | undefined {
  const clock = clockOf(name === "hour" && /^\d\d?$/.test(text) ? `${text}:00` : text);
  return clock && { ...instantAt(outer.start + clock.time), zone: clock.zone };
}

const NARROWINGS: readonly Narrowing[] = [
  { within: [365, 366], read: partOfYear },
  { within: [28, 31], read: dayOfMonth },
  { within: [1, 1], read: timeOfDay },
];

function narrow(outer: Period | undefined, text: string, name: string): Stamp | undefined {
  if (!outer) return undefined;
  const days = lengthOf(outer) / DAY;
  const narrowing = NARROWINGS.find(({ within: [least, most] }) => days >= least && days <= most);
  const stamp = narrowing?.read(withoutMark(text)[0], outer, name);
  return stamp && contains(outer, stamp) ? stamp : undefined;
}

export function columnStamps(
  column: KnownColumn,
  { size, created }: Layout,
  within: Stamps = () => undefined,
): Stamps {
  // Under "Season", 2011-12 is no December.
  if (
    /^(?:season|year)$/.test(column.plain) &&
    column.sample.some((cell) => SEASON.test(textOf(cell)))
  )
    return (row) => stampOf(textIn(column, row).replace("-", "/"));
  const isNumeric = column.sample.some((cell) => /^\D*\d\d?[-/.]\d\d?[-/.]\d/.test(textOf(cell)));
  const order = isNumeric
    ? (dateOrderOf(column, size) ?? orderByCreation(column, size, created))
    : undefined;
  return order === "mixed" ? () => undefined : (row) => stampOf(column.at(row), order, within(row));
}

/** What a column's first readable cell is, taken alone. */
function firstStamp({ sample }: KnownColumn): Stamp | undefined {
  for (const cell of sample) {
    const stamp = stampOf(cell, "day-first") ?? stampOf(cell, "month-first");
    if (stamp) return stamp;
  }
  return undefined;
}

/** The columns that hold a year of their own: the nearest first, and of those the finest. */
export function datedColumns(layout: Layout): { column: KnownColumn; length: number }[] {
  return columnsOf(layout, "time")
    .flatMap((column) => {
      const stamp = firstStamp(column);
      return stamp ? { column, length: lengthOf(stamp) } : [];
    })
    .sort((a, b) => a.column.depth - b.column.depth || a.length - b.length);
}

const COARSE_FIRST = [/quarter|period/, /^mo|mes/, /da[yt]|tag|jour/, /./];
const coarseness = ({ plain }: KnownColumn): number =>
  COARSE_FIRST.findIndex((name) => name.test(plain));

function narrowedBy(outer: Stamps, column: KnownColumn, layout: Layout): Stamps {
  if (column.sample.some(looksLikeDate)) return columnStamps(column, layout, outer);
  return (row) => narrow(outer(row), textIn(column, row), column.plain);
}

/** Beside a whole date, "Friday" or "week 12" adds nothing. Anywhere else, a column that is not understood leaves no time. */
const isSpare = (column: KnownColumn, length: number): boolean =>
  length === 0 || (length === DAY && !/time|hour|start|kick/.test(column.plain));

/** Undefined if nothing in the rows dates them. */
export function stampsOf(layout: Layout, parts = columnsOf(layout, "time")): Stamps | undefined {
  const dated = datedColumns(layout);
  const [base] = dated;
  const others = parts
    .filter((column) => !dated.some((each) => each.column === column))
    .filter(
      (column) => !base || (column.depth <= base.column.depth && !isSpare(column, base.length)),
    )
    .sort((a, b) => coarseness(a) - coarseness(b));
  if (!base && others.length === 0) return undefined;
  const above = base ? undefined : (periodAbove(layout) ?? rangeInNotes(layout));
  const outer: Stamps = base ? columnStamps(base.column, layout) : () => above;
  const isDayCount = (column: KnownColumn): boolean =>
    !column.sample.some(looksLikeDate) &&
    column.plain === "day" &&
    others.some(({ sample }) => sample.some(looksLikeDate));
  return others
    .filter((column) => !isDayCount(column))
    .reduce((stamps, column) => narrowedBy(stamps, column, layout), outer);
}
