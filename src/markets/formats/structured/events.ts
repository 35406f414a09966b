// Lists of things that happened. One can be counted only over the time that its source shows it to be whole for.
import { DAY, type Period } from "../../../shared/calendar.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { wallTimeIn } from "../../../shared/text/times.ts";
import type { EventList } from "../facts.ts";
import { stampOf } from "./cells/dates.ts";
import { isOn, stateNamed, statusOf } from "./cells/states.ts";
import { readerOf } from "./series/values.ts";
import { keyLabels, labelColumns, labelsAt } from "./sheets/labels.ts";
import { columnNamed, type Layout, ownColumns } from "./sheets/layout.ts";
import { progressOf } from "./sheets/progress.ts";
import { isContainer, plainName, roleOf } from "./sheets/roles.ts";
import { type Cell, cite, methodOf, rowsOf, textOf } from "./sheets/sheet.ts";
import { lengthOf, periodAbove, titlesAbove } from "./time/around.ts";
import { timelineOf, writtenAt } from "./time/timeline.ts";

const SAYS_WHOLE =
  /^all\b|\b(?:complete|full) (?:list|record|log|catalog(?:ue)?)\b|\blists? (?:all|every)\b/i;
const SAYS_PART =
  /\b(?:selected|notable|significant|major|largest|top|latest|recent|sample|partial|incomplete|showing|first \d+|page \d+ of|load more|next page)\b/i;
const FLOOR =
  /\b(?:magnitude|M) ?(\d(?:\.\d)?)(?:\+| (?:or|and) (?:more|greater|above|higher|over|larger))|\b(?:above|over|least) (?:magnitude |M ?)(\d(?:\.\d)?)/i;
/** Any other parameter that is not understood may leave some events out. */
const NO_FILTER =
  /^(?:format|(?:api ?)?key|token|sort|order(?: ?by)?|per page|page size|since|(?:start|end)(?:date|time)|min ?mag(?:nitude)?)$/;
const SIZE = /^(?:magnitude|mag)$/;

/** A field of the list as a whole, or else a parameter of its request. */
function settingOf(layout: Layout, name: RegExp): Cell {
  const field = layout.columns.find(
    ({ depth, isConstant, plain }) => depth > 0 && isConstant && name.test(plain),
  );
  return (
    field?.sample[0] ?? [...(layout.query ?? [])].find(([key]) => name.test(plainName(key)))?.[1]
  );
}

/** Rows that are alike in every cell may be one event, listed twice. */
function hasTwins(layout: Layout): boolean {
  const own = layout.columns.filter(({ depth }) => depth === 0);
  return (
    new Set(rowsOf(layout).map((row) => own.map((column) => column.at(row)).join())).size <
    layout.size
  );
}

function isWhole(layout: Layout): boolean {
  const setting = (name: RegExp): string => textOf(settingOf(layout, name));
  const words = [...titlesAbove(layout), ...layout.notes];
  const pages = setting(/\b(?:pages|page count|last page)$/);
  const total = setting(/\b(?:total|total (?:count|results|items|records))$/);
  const hasMore = setting(/\b(?:has (?:more|next)(?: page)?|truncated|more)$/);
  const complete = setting(/\bcomplete$/);
  const isCut =
    setting(/\b(?:next|next (?:page|url|cursor|token|page token)|cursor)$/) !== "" ||
    Number(setting(/\b(?:offset|skip)$/)) > 0 ||
    Number(setting(/\bpage$/)) > 1 ||
    Number(pages) > 1 ||
    isOn(hasMore) ||
    (complete !== "" && !isOn(complete)) ||
    (total === ""
      ? Number(setting(/\b(?:limit|per page|page size)$/) || Number.NaN) <= layout.size
      : Number(total) !== layout.size) ||
    words.some((text) => SAYS_PART.test(text)) ||
    [...(layout.query?.keys() ?? [])].some(
      (key) => !roleOf(key) && !NO_FILTER.test(plainName(key)),
    ) ||
    hasTwins(layout);
  return (
    !isCut &&
    ([pages, total, hasMore, complete].some(Boolean) || words.some((text) => SAYS_WHOLE.test(text)))
  );
}

/** The time that the list was asked for. A last day may or may not be included, so only a title can include it. */
function rangeOf(layout: Layout): Period | undefined {
  const at = (name: RegExp): Period | undefined => stampOf(settingOf(layout, name));
  const [from, to] = [
    at(/^(?:from|since|start ?(?:date|time)?)$/),
    at(/^(?:to|until|end ?(?:date|time)?)$/),
  ];
  const asked = from && to && { start: from.start, end: to.start };
  const year =
    settingOf(layout, /^(?:month|day)$/) === undefined ? at(/^(?:date|year)$/) : at(/^month$/);
  return periodAbove(layout) ?? asked ?? (from || to ? undefined : year);
}

function floorOf(layout: Layout): number | undefined {
  const said = [...titlesAbove(layout), ...layout.notes].map((text) =>
    FLOOR.exec(text)?.slice(1).find(Boolean),
  );
  const floor = said.find(Boolean) ?? settingOf(layout, /^min ?mag(?:nitude)?$/);
  return floor === undefined ? undefined : Number(floor);
}

export function* eventsIn(layout: Layout): Generator<EventList> {
  const [clock] = ownColumns(layout, "time");
  const timeline = clock && timelineOf(layout);
  // Rows that count things, or sum up months, are not the things themselves.
  if (
    !timeline ||
    ownColumns(layout, "figure").some(({ plain }) => /^(?:count|number|total|n)$/.test(plain))
  )
    return;
  if (timeline.periods.some((period) => period && lengthOf(period) > DAY)) return;
  const { periods, zone } = timeline;
  const sizes = columnNamed(layout, SIZE);
  const sizeAt = sizes && readerOf(layout, sizes, { terms: ["magnitude"] });
  const labelled = labelColumns(layout);
  const shared = labelled.filter(([column]) => column.isConstant);
  // Where each event was need not be asked for.
  const own = labelled
    .filter(([column]) => !column.isConstant)
    .map(([column]): (typeof labelled)[number] => [column, "other"]);
  const progress = progressOf(layout);
  const outcome = columnNamed(layout, /^(?:outcome|result)$/);
  const events = rowsOf(layout).flatMap((row) => {
    const period = periods[row];
    const size = sizeAt?.(row).value;
    const status = statusOf(
      progress(row) ?? stateNamed(textOf(outcome?.at(row)).replace(/^scrubbed$/i, "postponed")),
    );
    const evidence = cite(layout, [[clock, row]]);
    return period
      ? {
          period,
          size: size === undefined ? size : Number(size),
          status,
          labels: labelsAt(own, row),
          evidence,
        }
      : [];
  });
  const range = events.length === layout.size && isWhole(layout) ? rangeOf(layout) : undefined;
  const made = writtenAt(layout, zone)(0);
  // With no word on when it was made, a long list is sure only as far as its last event.
  const last = events.reduce((latest, { period }) => Math.max(latest, period.start), 0);
  const isShort = range && lengthOf(range) <= 31 * DAY;
  const until = made === undefined ? (isShort ? range.end : last) : wallTimeIn(zone ?? 0, made);
  const names = layout.keys.filter((key) => !isContainer(key));
  yield {
    method: methodOf(layout),
    labels: [...labelsAt(shared, 0), ...keyLabels(layout)],
    headings: titlesAbove(layout),
    terms: names.flatMap((key) => termsOf(plainName(key))).filter((term) => term !== "event"),
    zone,
    complete: range && { start: range.start, end: Math.min(range.end, until) },
    floor: floorOf(layout),
    events,
  };
}
