// How much of what happened a list holds, as far as its source shows.
import type { Period } from "../../../../shared/calendar.ts";
import { stampOf } from "../cells/dates.ts";
import { isOn } from "../cells/states.ts";
import type { Layout } from "../sheets/layout.ts";
import { plainName, roleOf } from "../sheets/roles.ts";
import { rowsOf, textOf } from "../sheets/sheet.ts";
import { periodAbove, titlesAbove } from "../time/around.ts";

const SAYS_WHOLE =
  /^all\b|\b(?:complete|full) (?:list|record|log|catalog(?:ue)?)\b|\blists? (?:all|every)\b/i;
const SAYS_PART =
  /\b(?:selected|notable|significant|major|largest|top|latest|recent|sample|partial|incomplete|showing|first \d+|page \d+ of|load more|next page)\b/i;
const FLOOR =
  /\b(?:magnitude|M) ?(\d(?:\.\d)?)(?:\+| (?:or|and) (?:more|greater|above|higher|over|larger))|\b(?:above|over|least) (?:magnitude |M ?)(\d(?:\.\d)?)/i;
/** Any other parameter that is not understood may leave some events out. */
const NO_FILTER =
  /^(?:format|(?:api ?)?key|token|sort|order(?: ?by)?|per page|page size|since|(?:start|end)(?:date|time)|min ?mag(?:nitude)?)$/;

/** A field of the list as a whole, or else a parameter of its request. */
function settingOf(layout: Layout, name: RegExp): string {
  const field = layout.columns.find(
    ({ depth, isConstant, plain }) => depth > 0 && isConstant && name.test(plain),
  );
  const parameter = [...(layout.query ?? [])].find(([key]) => name.test(plainName(key)));
  return textOf(field?.sample[0] ?? parameter?.[1]);
}

/** Rows that are alike in every cell may be one event, listed twice. */
function hasTwins(layout: Layout): boolean {
  const own = layout.columns.filter(({ depth }) => depth === 0);
  return (
    new Set(rowsOf(layout).map((row) => own.map((column) => column.at(row)).join())).size <
    layout.size
  );
}

/** What each field of paging says of whether the list is all there. */
const PAGING: readonly [RegExp, (text: string, size: number) => boolean | undefined][] = [
  [/\b(?:pages|page count|last page)$/, (text) => Number(text) <= 1],
  [/\btotal(?: (?:count|results|items|records))?$/, (text, size) => Number(text) === size],
  [/\b(?:has (?:more|next)(?: page)?|truncated|more)$/, (text) => !isOn(text)],
  [/\bcomplete$/, isOn],
  [/\b(?:next(?: (?:page|url|cursor|token|page token))?|cursor)$/, () => false],
  [/\b(?:offset|skip)$/, (text) => (Number(text) > 0 ? false : undefined)],
  [/^(?:current )?page$/, (text) => (Number(text) > 1 ? false : undefined)],
  [/\b(?:limit|per page|page size)$/, (text, size) => (Number(text) <= size ? false : undefined)],
];

function isWhole(layout: Layout): boolean {
  const words = [...titlesAbove(layout), ...layout.notes];
  const paging = PAGING.map(([name, says]) => {
    const text = settingOf(layout, name);
    return text ? says(text, layout.size) : undefined;
  });
  const isFiltered = [...(layout.query?.keys() ?? [])].some(
    (key) => !roleOf(key) && !NO_FILTER.test(plainName(key)),
  );
  if (paging.includes(false) || isFiltered || words.some((text) => SAYS_PART.test(text)))
    return false;
  return (
    (paging.includes(true) || words.some((text) => SAYS_WHOLE.test(text))) && !hasTwins(layout)
  );
}

/** The time that a whole list was asked for. A last day may or may not be included, so only a title can include it. */
export function rangeOf(layout: Layout): Period | undefined {
  if (!isWhole(layout)) return undefined;
  const at = (name: RegExp): Period | undefined => stampOf(settingOf(layout, name));
  const from = at(/^(?:from|since|start ?(?:date|time)?)$/);
  const to = at(/^(?:to|until|end ?(?:date|time)?)$/);
  const named = settingOf(layout, /^(?:month|day)$/) ? at(/^month$/) : at(/^(?:date|year)$/);
  const asked = from && to && { start: from.start, end: to.start };
  return periodAbove(layout) ?? (from || to ? asked : named);
}

export function floorOf(layout: Layout): number | undefined {
  const said = [...titlesAbove(layout), ...layout.notes].map((text) =>
    FLOOR.exec(text)?.slice(1).find(Boolean),
  );
  const floor = said.find(Boolean) ?? settingOf(layout, /^min ?mag(?:nitude)?$/);
  return floor ? Number(floor) : undefined;
}
