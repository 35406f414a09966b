// Units and scales that stand in fields of their own.
import { type Measure, measureOf, termsOf } from "../../../../shared/text/measures.ts";
import { isCurrencyCode, unitOfField } from "../../../../shared/text/units.ts";
import { columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { roleOf } from "../sheets/roles.ts";
import { textIn } from "../sheets/sheet.ts";
import type { Measured } from "./measures.ts";
import { isPrice } from "./notes.ts";

const SYSTEMS: Record<string, string> = { metric: "°C", imperial: "°F", us: "°F" };
const UNIT_WORDS =
  /\b(?:units?|uom|currency|ccy|code|name|of measure|measure|quote|vs|tsym|convert|daily|hourly|current)\b/g;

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
  const terms = [
    ...termsOf(column.plain),
    ...measure.terms,
    ...(isPrice(measure) ? ["price"] : []),
  ];
  const isCounted = measure.terms.includes("volume");
  const [units] = columnsOf(layout, "unit")
    .map((each) => ({
      each,
      owner: roleOf(each.name) ? termsOf(each.plain.replace(UNIT_WORDS, "")) : [],
    }))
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
