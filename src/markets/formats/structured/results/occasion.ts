// When and where a result belongs: its day, its competition and round, and the place that it covers.
import { DAY, type Period } from "../../../../shared/calendar.ts";
import { instantIn, wallTimeIn } from "../../../../shared/text/times.ts";
import type { Label, Result } from "../../facts.ts";
import { dayAt } from "../../services/clock.ts";
import { type LabelColumn, labelsAt, placeLabels } from "../sheets/labels.ts";
import { columnNamed, columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { methodOf, textIn } from "../sheets/sheet.ts";
import { lengthOf, periodAbove, titlesAbove, zoneDeclared } from "../time/around.ts";
import { columnStamps, datedColumns, stampsOf } from "../time/stamps.ts";
import { VOTES } from "./tally.ts";

export type Occasion = Pick<Result, "method" | "labels" | "headings" | "period" | "startsAt">;

const PLACE_NAME = /^(?:city|town|area|location|site|station)(?: name)?$/;
const DAY_PART = /date|^day$|month/;

/** Undefined for a row whose date cannot be read. */
function timesOf(layout: Layout): (row: number) => Pick<Result, "period" | "startsAt"> | undefined {
  const dated = datedColumns(layout);
  const zone = zoneDeclared(layout);
  const parts = columnsOf(layout, "time").filter(({ plain }) => DAY_PART.test(plain));
  const finest = stampsOf(layout, parts);
  // The day that a source files a game under is better than one worked out from its start.
  const filed = dated.find(({ length }) => length === DAY);
  const dayOf = filed && columnStamps(filed.column, layout);
  const above = periodAbove(layout);
  return (row) => {
    if (!finest) return { period: above };
    const stamp = finest(row);
    if (!stamp) return undefined;
    if (lengthOf(stamp) > 0) return { period: narrower(stamp, above) };
    const own = stamp.zone ?? zone;
    const startsAt = own === undefined ? undefined : instantIn(own, stamp.start);
    const local =
      zone !== undefined && startsAt !== undefined ? wallTimeIn(zone, startsAt) : stamp.start;
    const isBareInstant = stamp.zone === 0 && zone === undefined;
    const day = dayOf?.(row);
    if (!day) return { startsAt, period: isBareInstant ? undefined : dayAt(local) };
    // A time on quite another day is when the record was made.
    return { startsAt: Math.abs(local - day.start) < 2 * DAY ? startsAt : undefined, period: day };
  };
}

const narrower = (own: Period, above: Period | undefined): Period =>
  above && above.start >= own.start && above.end <= own.end
    ? above
    : { start: own.start, end: own.end };

/** "Round 6" and "Stage 2" are written as bare numbers. */
const eventLabel = (column: KnownColumn, row: number): Label[] => {
  const text = textIn(column, row);
  if (/^(?:sex|gender)$/.test(column.plain) && /^[wf]$/i.test(text))
    return [{ role: "event", text: "women" }];
  if (!/^\d+$/.test(text)) return text ? [{ role: "event", text: text.slice(0, 300) }] : [];
  return [
    { role: /stage|leg/.test(column.plain) ? "event" : "other", text: `${column.plain} ${text}` },
  ];
};

/** A race is run in a town, but a count of votes covers one. */
function placeColumns(layout: Layout): LabelColumn[] {
  const isVote = columnNamed(layout, VOTES) !== undefined;
  return layout.columns.flatMap((column): LabelColumn[] => {
    if (column.kind === "county" || column.kind === "region") return [[column, column.kind]];
    return isVote && PLACE_NAME.test(column.plain) ? [[column, "county"]] : [];
  });
}

/** `used` are the columns that name entrants, and so no event. */
export function occasionsOf(
  layout: Layout,
  used: readonly (KnownColumn | undefined)[],
  isMatch = false,
): (row: number) => Occasion | undefined {
  const free = (column: KnownColumn): boolean => !used.includes(column);
  const events = [
    ...columnsOf(layout, "event", "breakdown"),
    ...columnsOf(layout, "entity").filter(
      ({ plain, depth }) => plain === "name" && (depth > 0 || layout.size === 1),
    ),
    ...columnsOf(layout, "title").filter(({ isConstant, depth }) => !isConstant && depth > 0),
  ].filter(free);
  const places = isMatch ? [] : placeColumns(layout);
  const others = columnsOf(layout, "text")
    .filter(free)
    .slice(0, 12)
    .map((column): LabelColumn => [column, "other"]);
  const timeAt = timesOf(layout);
  const headings = titlesAbove(layout);
  const above = placeLabels(layout);
  return (row) => {
    const time = timeAt(row);
    const labels = [
      ...events.flatMap((column) => eventLabel(column, row)),
      ...labelsAt([...places, ...others], row),
      ...above,
    ];
    return time && { ...time, method: methodOf(layout), headings, labels };
  };
}
