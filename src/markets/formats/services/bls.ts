import type { Period } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { monthsFrom } from "./clock.ts";
import { FRED_IDS, KNOWN_SERIES } from "./fred-series.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  distinct,
  entryOf,
  type Item,
  itemsOf,
  labelsOf,
  numberOf,
  textAt,
  valueAt,
} from "./values.ts";

const MONTHS: Record<string, number> = { M: 1, Q: 3, S: 6, A: 12 };

function periodOf(row: Json | undefined): Period | undefined {
  const year = numberOf(valueAt(row, "year"));
  const [, letter, number] = /^([A-Z])(\d\d)$/.exec(textAt(row, "period") ?? "") ?? [];
  const months = entryOf(MONTHS, letter);
  if (!year || !months) return undefined;
  const month = (Number(number) - 1) * months + 1;
  // The period after a year's last, such as M13 or Q05, is the annual average.
  if (month === 13) return monthsFrom(year, 1, 12);
  return month >= 1 && month <= 12 ? monthsFrom(year, month, months) : undefined;
}

function isPreliminary(row: Json | undefined): boolean {
  const notes = valueAt(row, "footnotes");
  return (
    Array.isArray(notes) &&
    notes.some(
      (note) => textAt(note, "code") === "P" || /^preliminary/i.test(textAt(note, "text") ?? ""),
    )
  );
}

function seriesOf({ value, path }: Item): Series[] {
  const rows = valueAt(value, "data");
  if (!Array.isArray(rows)) return [];
  const title = textAt(value, "catalog", "series_title");
  const id = textAt(value, "seriesID");
  const known = entryOf(KNOWN_SERIES, entryOf(FRED_IDS, id));
  return [
    {
      method: "record",
      labels: [...labelsOf("code", id), ...(known?.labels ?? [])],
      headings: distinct(title, known?.title),
      unit: known?.unit,
      exponent: known?.exponent,
      ...(/average price/i.test(title ?? "") ? { field: "mean", terms: ["price"] } : { terms: [] }),
      size: rows.length,
      periodAt: (index) => periodOf(rows[index]),
      pointAt: (index) => ({
        value: decimalOf(valueAt(rows, index, "value")),
        status: isPreliminary(rows[index]) ? "provisional" : "final",
        evidence: cite([...path, "data", index, "value"]),
      }),
    },
  ];
}

export const bls: Format = {
  name: "BLS time series",
  read(document) {
    const results = valueAt(bodyOf(document), "Results") ?? null;
    if (!textAt(results, "series", 0, "seriesID")) return undefined;
    return {
      series: () => itemsOf({ value: results, path: ["Results"] }, "series").flatMap(seriesOf),
    };
  },
};
