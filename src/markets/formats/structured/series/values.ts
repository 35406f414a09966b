// One column's figures, less those that only stand for a missing one.
import type { Measure } from "../../../../shared/text/measures.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import { decimalMarkOf } from "../cells/decimal-mark.ts";
import { decimalOf, type Figure, figureOf } from "../cells/numbers.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { textOf } from "../sheets/sheet.ts";
import { isPrice } from "./notes.ts";

export interface Reading extends Pick<Figure, "unit" | "exponent" | "mark"> {
  value: number | string | undefined;
}

const WHOLE_THINGS = wordSet(
  "attendance vote ballot passenger visitor population people person ticket seat",
);
/** Runs of one digit, and the ends of integer types. */
const SENTINEL =
  /^(?:-99+(?:\.9+)?|9999+(?:\.9+)?|999\.9+|-(?:7777|8888)(?:\.\d)?|-?3276[78]|-?214748364[78])$/;
/** These can be prices, but they are no weather. */
const WEATHER_SENTINEL = /^(?:99\.99|999)$/;
const WEATHER_TERMS = wordSet("temperature precipitation snowfall wind humidity");

export function readerOf(
  layout: Layout,
  column: KnownColumn,
  measure: Measure,
): (row: number) => Reading {
  const isWhole =
    !measure.exponent &&
    !measure.unit &&
    measure.terms.length === 1 &&
    measure.terms.some((term) => WHOLE_THINGS.has(term));
  const decide = decimalMarkOf(layout, column, isWhole);
  const isWeather = measure.terms.some((term) => WEATHER_TERMS.has(term));
  const close = ownColumns(layout, "figure").find(({ plain }) => /\b(?:close|price)\b/.test(plain));
  const isNeverZero =
    (isPrice(measure) && close !== undefined) || measure.terms.includes("attendance");
  // Beside `decimals: 2` or `scale: 100`, a whole number may or may not have been divided yet.
  const [divisor] = columnsOf(layout, "scale").filter(({ plain, sample: [first] }) =>
    /mult/.test(plain) ? Number(first) > 0 && Number(first) < 1 : Math.abs(Number(first)) > 1,
  );
  const isMissing = (value: number, row: number): boolean => {
    if (divisor && Number.isInteger(value)) return true;
    if (value === -1 && isNeverZero) return true;
    if (value === 0) return isNeverZero || /^0(?:[.,]0*)?$/.test(textOf(close?.at(row)));
    return SENTINEL.test(String(value)) || (isWeather && WEATHER_SENTINEL.test(String(value)));
  };
  // Some tables write the unit in the first row alone.
  const [columnUnit, rival] = new Set(
    column.sample.flatMap((cell) => figureOf(textOf(cell))?.unit ?? []),
  );
  return (row) => {
    const cell = column.at(row);
    if (typeof cell === "number")
      return { value: Number.isFinite(cell) && !isMissing(cell, row) ? cell : undefined };
    const figure = figureOf(textOf(cell));
    const value = figure && decimalOf(figure, decide);
    if (!figure || value === undefined || isMissing(Number(value), row))
      return { value: undefined };
    return {
      value,
      unit: figure.unit ?? (rival ? undefined : columnUnit),
      exponent: figure.exponent,
      mark: figure.mark,
    };
  };
}
