// When each row is of, and when it was written.
import { DAY } from "../../../../shared/calendar.ts";
import { instantIn, type Zone } from "../../../../shared/text/times.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { rowsOf } from "../sheets/sheet.ts";
import { hasRivalDate, periodAbove, zoneDeclared } from "./around.ts";
import { onOneClock, type Timeline } from "./one-clock.ts";
import { columnStamps, datedColumns, type Stamps, stampsOf } from "./stamps.ts";

/** A row with a first and a last day covers all between. One with only a last is known by it. */
function withEnds(layout: Layout, starts: Stamps | undefined): Stamps | undefined {
  const [column] = columnsOf(layout, "end");
  const depth = datedColumns(layout)[0]?.column.depth ?? Number.POSITIVE_INFINITY;
  if (!column || column.depth > depth) return starts;
  const ends = columnStamps(column, layout);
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
function wrapsRound(layout: Layout, stampAt: Stamps): boolean {
  const hasOwnDates = datedColumns(layout).some(({ column }) => !column.isConstant);
  const hasSubjects =
    ownColumns(layout, "entity", "symbol", "county", "region", "country", "measure", "text")
      .length > 0;
  if (hasOwnDates || hasSubjects) return false;
  const starts = rowsOf(layout).flatMap((row) => stampAt(row)?.start ?? []);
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
  return onOneClock(
    wrapsRound(layout, stampAt) ? () => undefined : stampAt,
    layout.size,
    zoneDeclared(layout),
  );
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
    (column) => columnStamps(column, layout),
  );
  return (row) => {
    for (const stampAt of readers) {
      const stamp = stampAt(row);
      if (stamp) return instantIn(stamp.zone ?? zone ?? 0, stamp.start);
    }
    return undefined;
  };
}
