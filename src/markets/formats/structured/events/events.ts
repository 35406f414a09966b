// Lists of things that happened, for counting.
import { DAY, type Period } from "../../../../shared/calendar.ts";
import { termsOf } from "../../../../shared/text/measures.ts";
import { wallTimeIn } from "../../../../shared/text/times.ts";
import type { EventList } from "../../facts.ts";
import { stateNamed, statusOf } from "../cells/states.ts";
import { readerOf } from "../series/values.ts";
import { keyLabels, type LabelColumn, labelColumns, labelsAt } from "../sheets/labels.ts";
import { columnNamed, type Layout, ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { isContainer, plainName } from "../sheets/roles.ts";
import { seriesScope } from "../sheets/scope.ts";
import { cite, methodOf, textIn } from "../sheets/sheet.ts";
import { lengthOf, titlesAbove } from "../time/around.ts";
import type { Timeline } from "../time/one-clock.ts";
import { timelineOf, writtenAt } from "../time/timeline.ts";
import { floorOf, rangeOf } from "./extent.ts";

const SIZE = /^(?:magnitude|mag)$/;
const COUNT = /^(?:count|number|total|n)$/;
const PARTICULAR = /^(?:name|place|location|site|area|city|town)$/;

/** With no word on when it was made, a list of over a month is sure only as far as its last event. */
function completeOf(layout: Layout, { rows, latest = 0, zone, at }: Timeline): Period | undefined {
  const range = rows.length === layout.size ? rangeOf(layout) : undefined;
  if (!range) return undefined;
  const made = writtenAt(layout, zone)(0);
  const last = at(latest)?.start ?? range.start;
  const unsaid = lengthOf(range) <= 31 * DAY ? range.end : last;
  const until = made === undefined ? unsaid : wallTimeIn(zone ?? 0, made);
  return { start: range.start, end: Math.min(range.end, until) };
}

/** In a list that says whose it is, each event's own name and place need not be asked for. Its operator must be. */
function ownLabels(layout: Layout, labelled: readonly LabelColumn[]): LabelColumn[] {
  const isTitled =
    titlesAbove(layout).length > 0 ||
    labelled.some(([column, role]) => column.isConstant && role !== "other");
  return labelled
    .filter(([column]) => !column.isConstant)
    .map(([column, role]) => [
      column,
      isTitled && (column.kind === "text" || PARTICULAR.test(column.plain)) ? "other" : role,
    ]);
}

export function* eventsIn(layout: Layout): Generator<EventList> {
  const [clock] = ownColumns(layout, "time");
  const timeline = clock && timelineOf(layout);
  // Rows that count things, or sum up months, are not the things themselves.
  if (!timeline || ownColumns(layout, "figure").some(({ plain }) => COUNT.test(plain))) return;
  const periods = timeline.rows.map(timeline.at);
  if (periods.some((period) => period && lengthOf(period) > DAY)) return;
  const sizes = columnNamed(layout, SIZE);
  const sizeAt = sizes && readerOf(layout, sizes, { terms: ["magnitude"] });
  const labelled = labelColumns(layout);
  const shared = labelled.filter(([column]) => column.isConstant);
  const own = ownLabels(layout, labelled);
  const progress = progressOf(layout);
  const outcome = columnNamed(layout, /^(?:outcome|result)$/);
  const events = timeline.rows.flatMap((row, at) => {
    const period = periods[at];
    if (!period) return [];
    const size = sizeAt?.(row).value;
    return {
      period,
      size: size === undefined ? size : Number(size),
      status: statusOf(progress(row) ?? stateNamed(textIn(outcome, row))),
      labels: labelsAt(own, row),
      evidence: cite(layout, [[clock, row]]),
    };
  });
  const names = layout.keys.filter((key) => !isContainer(key)).map(plainName);
  yield {
    method: methodOf(layout),
    labels: [...labelsAt(shared, 0), ...keyLabels(layout), ...seriesScope(layout)],
    headings: titlesAbove(layout),
    terms: names.flatMap(termsOf).filter((term) => term !== "event"),
    zone: timeline.zone,
    complete: completeOf(layout, timeline),
    floor: floorOf(layout),
    events,
  };
}
