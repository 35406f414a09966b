// The measures in a sheet: one for each column of figures, or for each name in a column of names.
import { type Measure, measureOf, NEUTRAL_TERMS } from "../../../../shared/text/measures.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import { withoutFootnote } from "../cells/marks.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { tellingKeys } from "../sheets/scope.ts";

import { rowsOf, textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import { nameAmong } from "./column-names.ts";
import { asRemarked, remarksOf } from "./notes.ts";

export interface Measured {
  column: KnownColumn;
  measure: Measure;
  /** Undefined for all of them. */
  rows?: readonly number[];
}

const OF_LENGTH = wordSet(
  "level height depth length distance elevation altitude stage wave tide river water lake sea snowfall visibility",
);
/** An almanac's figures are of many years, though each stands under one day. */
const ALMANAC = /\b(?:averages|normals|records|extremes)\b/i;
const MAX_MEASURES = 2000;
/** Beside a list, these count its items. */
const COUNTS_ITEMS =
  /^(?:count|total|size|length|number|num|index|(?:total|results?) (?:count|results|items|records))$/;

function joined(...parts: Measure[]): Measure {
  const fields = [...new Set(parts.flatMap(({ field }) => field ?? []))];
  return {
    field: fields[0],
    terms: [...new Set([...parts.flatMap(({ terms }) => terms), ...fields.slice(1)])].filter(
      (term) => term !== "value",
    ),
    unit: parts.find(({ unit }) => unit)?.unit,
    exponent: parts.find(({ exponent }) => exponent)?.exponent,
  };
}

/** The rows under each name in the columns that say what is measured. */
function rowsByName(layout: Layout): Map<string, number[] | undefined> {
  const columns = columnsOf(layout, "measure");
  const nameAt = (row: number): string =>
    columns.map((column) => withoutFootnote(textIn(column, row))).join(" ");
  if (columns.every(({ isConstant }) => isConstant)) return new Map([[nameAt(0), undefined]]);
  return Map.groupBy(rowsOf(layout), nameAt);
}

export const isBare = ({ field, terms }: Measure): boolean =>
  !field && terms.every((term) => NEUTRAL_TERMS.has(term));

/** "bpi" says no more than a title that spells it out. */
function isSpelledOut(key: string, titles: readonly string[]): boolean {
  const initials = (title: string): string => title.match(/\b[A-Z]/g)?.join("") ?? "";
  return key.length > 2 && titles.some((title) => initials(title).includes(key.toUpperCase()));
}

export function measuresIn(layout: Layout): Measured[] {
  const isRecord = layout.item !== undefined;
  const figures = ownColumns(layout, "figure").filter(
    ({ plain }) => !(isRecord && layout.size === 1 && COUNTS_ITEMS.test(plain)),
  );
  const plains = new Set(figures.map(({ plain }) => plain));
  const titles = titlesAbove(layout);
  const ofKeys = measureOf(
    tellingKeys(layout)
      .filter((key) => !isSpelledOut(key, titles))
      .join(" "),
  );
  const ofSection = {
    terms: (layout.subheadings ?? []).flatMap(
      (text) => ALMANAC.exec(text)?.[0].toLowerCase() ?? [],
    ),
  };
  const measured: Measured[] = [];
  for (const [name, rows] of rowsByName(layout)) {
    if (measured.length > MAX_MEASURES) return [];
    // Among named rows, one that says nothing of itself could be of any of them.
    if (rows && isBare(measureOf(name)) && figures.every(({ name }) => isBare(measureOf(name))))
      continue;
    for (const column of figures) {
      const own = joined(measureOf(nameAmong(column, plains)), measureOf(name));
      // A list of "prices" has volumes too.
      const measure = joined(
        own,
        isBare(own)
          ? ofKeys
          : { ...ofKeys, terms: ofKeys.terms.filter((term) => term !== "price") },
        ofSection,
      );
      // "(m)" is metres only beside a length.
      if (measure.unit === "m" && !measure.terms.every((term) => OF_LENGTH.has(term))) continue;
      if (!layout.isEmbedded || !isBare(measure)) measured.push({ column, measure, rows });
    }
  }
  const notes = columnsOf(layout, "note")
    .filter(({ isConstant }) => isConstant)
    .map((column) => textIn(column, 0).slice(0, 600));
  const corner = isRecord
    ? []
    : columnsOf(layout, "measure", "text", "time").map(({ name }) => name);
  const remarks = remarksOf([...corner, ...titles], [...layout.notes, ...notes]);
  const all = measured.slice(0, 100).map(({ measure }) => measure);
  return measured.flatMap((each) => {
    const measure = asRemarked(each.measure, all, remarks);
    return measure ? { ...each, measure } : [];
  });
}
