// Every row's time on one clock.
import { DAY, type Period } from "../../../../shared/calendar.ts";
import { instantIn, wallTimeIn, type Zone } from "../../../../shared/text/times.ts";
import { instantAt } from "../../services/clock.ts";
import type { Stamp } from "../cells/dates.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { hasRivalDate, periodAbove, zoneDeclared } from "./around.ts";
import { columnStamps, datedColumns, type Stamps, stampsOf } from "./stamps.ts";

export interface Timeline {
  zone: Zone | undefined;
  /** Whether the source says which zone its days are in, and not only when an instant was. */
  isLocal: boolean;
  /** Undefined for a row whose date cannot be read. */
  periods: (Period | undefined)[];
}

/** A day that is written as its midnight stays that day, whatever the offset. */
const isMidnight = ({ start }: Period): boolean => start % DAY === 0;

/** Looking up an offset is slow, and on most days it does not change. */
function clockIn(zone: Zone): (instant: number) => number {
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    const offset = offsets.get(day) ?? wallTimeIn(zone, day * DAY) - day * DAY;
    offsets.set(day, offset);
    return offset;
  };
  return (instant) => {
    const day = Math.floor(instant / DAY);
    return offsetOn(day) === offsetOn(day + 1)
      ? instant + offsetOn(day)
      : wallTimeIn(zone, instant);
  };
}

function onOneClock(stamps: (Stamp | undefined)[], declared: Zone | undefined): Timeline {
  const written = stamps.find((stamp) => stamp?.zone !== undefined)?.zone;
  const zone = declared ?? written;
  const isLocal = declared !== undefined || written !== 0;
  if (zone === undefined || stamps.every((stamp) => !stamp || isMidnight(stamp)))
    return { zone: stamps.length > 1 ? zone : (written ?? zone), isLocal, periods: stamps };
  const wallTimeOf = clockIn(zone);
  const periods = stamps.map((stamp) =>
    stamp?.zone === undefined || stamp.zone === zone
      ? stamp
      : instantAt(wallTimeOf(instantIn(stamp.zone, stamp.start))),
  );
  return { zone, isLocal, periods };
}

/** A row with a first and a last day covers all between. One with only a last is known by it. */
function withEnds(layout: Layout, starts: Stamps | undefined): Stamps | undefined {
  const [column] = columnsOf(layout, "end");
  const depth = datedColumns(layout)[0]?.column.depth ?? Number.POSITIVE_INFINITY;
  if (!column || column.depth > depth) return starts;
  const ends = columnStamps(column, layout.size);
  return (row) => {
    const [start, end] = [starts?.(row), ends(row)];
    if (!end) return column.depth > 0 || starts ? start : undefined;
    if (/week/.test(column.plain)) return { ...end, start: end.end - 7 * DAY };
    if (!start)
      return /^(?:close|period|end)/.test(column.plain) && end.start === end.end ? end : undefined;
    // Candles often end a moment before the next one starts.
    return { ...start, end: Math.max(start.end, Math.ceil(end.end / 60_000) * 60_000) };
  };
}

/** Hours that run past midnight, or days past a month's end, have left the period that their heading names. */
function wrapsRound(layout: Layout, stamps: readonly (Stamp | undefined)[]): boolean {
  const hasOwnDates = datedColumns(layout).some(({ column }) => !column.isConstant);
  const hasSubjects =
    ownColumns(layout, "entity", "symbol", "county", "region", "country", "measure", "text")
      .length > 0;
  if (hasOwnDates || hasSubjects) return false;
  const starts = stamps.flatMap((stamp) => stamp?.start ?? []);
  const steps = new Set(
    starts.slice(1).map((start, at) => Math.sign(start - (starts[at] ?? start))),
  );
  return steps.has(1) && steps.has(-1);
}

/** Undefined where neither the rows nor their headings have a date. */
export function timelineOf(layout: Layout): Timeline | undefined {
  const above = hasRivalDate(layout) ? undefined : periodAbove(layout);
  const stampAt = withEnds(layout, stampsOf(layout)) ?? (above && (() => above));
  if (!stampAt) return undefined;
  const stamps: (Stamp | undefined)[] = new Array(layout.size);
  for (let row = 0; row < layout.size; row++) stamps[row] = stampAt(row);
  return onOneClock(wrapsRound(layout, stamps) ? [] : stamps, zoneDeclared(layout));
}

/** When each row was written, as an instant. Of a bare day, only its start is sure. */
export function writtenAt(
  layout: Layout,
  zone: Zone | undefined,
): (row: number) => number | undefined {
  // A reply's own timestamp, above rows that have their dates, is when it was made.
  const isOfReply = ({ kind, plain, depth }: KnownColumn): boolean =>
    kind === "time" &&
    /^time(?:stamp)?$/.test(plain) &&
    depth > (datedColumns(layout)[0]?.column.depth ?? depth);
  const readers = [...columnsOf(layout, "asOf"), ...layout.columns.filter(isOfReply)].map(
    (column) => columnStamps(column, layout.size),
  );
  return (row) => {
    for (const stampAt of readers) {
      const stamp = stampAt(row);
      if (stamp) return instantIn(stamp.zone ?? zone ?? 0, stamp.start);
    }
    return undefined;
  };
}
