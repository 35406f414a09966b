// The measures in a sheet: one for each column of figures, or for each name in a column of names.
import {
  type Measure,
  measureOf,
  NEUTRAL_TERMS,
  termsOf,
} from "../../../../shared/text/measures.ts";
import { isCurrencyCode, unitOfField } from "../../../../shared/text/units.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import { withoutFootnote } from "../cells/marks.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { tellingKeys } from "../sheets/scope.ts";

import { rowsOf, textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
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
const CANDLE_LETTERS = new Map(
  Object.entries({ o: "open", h: "high", l: "low", c: "close", v: "volume" }),
);
const RECORD_LETTERS = new Map(Object.entries({ w: "wins", l: "losses", d: "draws" }));
/** Beside a list, these count its items. */
const COUNTS_ITEMS =
  /^(?:count|total|size|length|number|num|index|(?:total|results?) (?:count|results|items|records))$/;

/** Letters name prices only as a full set, and beside an open, a high and a low the price is the close. */
function nameAmong(column: KnownColumn, plains: ReadonlySet<string>): string {
  const hasAll = (...names: string[]): boolean => names.every((name) => plains.has(name));
  if (hasAll("o", "h", "l", "c")) return CANDLE_LETTERS.get(column.plain) ?? column.name;
  if (hasAll("w", "l")) return RECORD_LETTERS.get(column.plain) ?? column.name;
  // Beside "Gross", "Total gross" is the sum so far.
  if (plains.has(column.plain.replace(/^total (.*)|.*/, "$1")) && column.plain.startsWith("total "))
    return `cumulative ${column.name}`;
  const isClose = column.plain === "price" && hasAll("open", "high", "low") && !plains.has("close");
  return isClose || column.plain === "close last"
    ? "close"
    : withoutFootnote(column.name)
        .replace(/^adj(?=close)/i, "adj ")
        .replace(/\(k\)$/i, "thousand");
}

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

const isBare = ({ field, terms }: Measure): boolean =>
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
      const measure = joined(
        measureOf(nameAmong(column, plains)),
        measureOf(name),
        ofKeys,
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

const SYSTEMS: Record<string, string> = { metric: "°C", imperial: "°F", us: "°F" };
const UNIT_WORDS =
  /\b(?:units?|uom|currency|ccy|code|name|of measure|measure|quote|vs|daily|hourly|current)\b/g;

/** What a unit field says. One that is not understood stays as written, and so fits no asked unit. */
function unitWritten(text: string, measure: Measure): Pick<Measure, "unit" | "exponent"> {
  const system = Object.entries(SYSTEMS).find(([name]) => name === text.toLowerCase());
  if (system) return { unit: measure.terms.includes("temperature") ? system[1] : text };
  const { unit, exponent } = measureOf(text);
  return {
    unit: unitOfField(text) ?? unit ?? (exponent ? undefined : text || undefined),
    exponent,
  };
}

/** The unit and scale that a row's fields give a measure. "temp_unit" is only the temperature's. */
export function unitsOf(
  layout: Layout,
  { column, measure }: Measured,
): (row: number) => Pick<Measure, "unit" | "exponent"> {
  const terms = [...termsOf(column.plain), ...measure.terms];
  const isCounted = measure.terms.includes("volume");
  const [units] = columnsOf(layout, "unit")
    .map((each) => ({ each, owner: termsOf(each.plain.replace(UNIT_WORDS, "")) }))
    .filter(({ owner }) => owner.every((term) => terms.includes(term)))
    .filter(
      ({ each, owner }) => owner.length > 0 || !(isCounted && isCurrencyCode(textIn(each, 0))),
    )
    .sort((a, b) => b.owner.length - a.owner.length);
  const [scales] = columnsOf(layout, "scale");
  return (row) => {
    const written = units ? unitWritten(textIn(units.each, row), measure) : {};
    return { unit: written.unit, exponent: scaleWritten(scales, row) ?? written.exponent };
  };
}

/** "thousands", 1000, or under a name such as UNIT_MULT the power itself. */
function scaleWritten(column: KnownColumn | undefined, row: number): number | undefined {
  const text = textIn(column, row);
  if (/^10{2,12}$/.test(text) && column?.plain === "multiplier") return text.length - 1;
  if (/^\d$/.test(text) && column?.plain === "unit mult") return Number(text);
  return measureOf(text).exponent;
}
