// What SDMX and JSON-stat have in common: figures placed by one category of each dimension.
import type { Json } from "../../../shared/json.ts";
import { measureOf } from "../../../shared/text/measures.ts";
import { unitOfField } from "../../../shared/text/units.ts";
import type { Evidence, Label, Point, Series, Status } from "../facts.ts";
import { periodCoded } from "./cube-periods.ts";
import { decimalOf, labelsOf, numberOf } from "./values.ts";

export interface Category {
  /** The id of its dimension or attribute. */
  id: string;
  code: string;
  label?: string | undefined;
  /** Where the document declares it. An attribute describes a figure without telling it from others. */
  role?: "geo" | "metric" | "attribute" | undefined;
  /** Whether its dimension has other categories in the document. */
  varies?: boolean;
}

interface Cube extends Pick<Series, "method" | "headings" | "asOf" | "size"> {
  timeAt(index: number): string | undefined;
  cellAt(index: number): { value: Json | undefined; categories: Category[]; evidence: Evidence };
}

export const TIME = /^(?:time_period|time|year|quarter|month|period|tid)$/i;
const GEO = /^(?:geo|ref_area|location|country|area)$/i;
const METRIC =
  /^(?:indicator|indic(?:_\w+)?|measure|subject|concept|na_item|transaction|statistic)$/i;
const UNIT = /^(?:unit|unit_measure)$/i;
const MULTIPLIER = /^(?:unit_mult|powercode)$/i;
const BOOKKEEPING =
  /^(?:freq|obs_|time_|title|source|comment|compil|publ_|diss_|structure|conf_|base_per|unit_|last update)|^(?:decimals|collection|dataflow|action|key|breaks|coverage|powercode)$/i;
/** A file of one sex or age is not the whole, even where only a code shows that. */
const ALWAYS_PART = /^(?:sex|age)$/i;

/** Statisticians' title for what everyone else calls inflation. */
const INFLATION =
  /^(?:HICP|CPI|consumer price(?:s| index))(?: - monthly data)?\W+annual rate of change\W*$/i;
const INFLATION_NAMES = ["annual inflation", "inflation rate", "year-on-year", "CPI", "headline"];

const isTotal = ({ code, label }: Category): boolean =>
  /^(?:_T|_Z|TOTAL)$/i.test(code) ||
  /^(?:T|total|all|all ages|all items|both sexes|not applicable)$/i.test(label ?? code);

function labelOf(category: Category): Label[] {
  const { id, code, label, role, varies } = category;
  const text = label ?? code;
  if (role === "attribute" || TIME.test(id) || BOOKKEEPING.test(id)) return [];
  if (UNIT.test(id)) return unitOfField(text) ? [] : labelsOf("other", text);
  if (role === "geo" || GEO.test(id)) return labelsOf("country", text);
  if (role === "metric" || METRIC.test(id)) return labelsOf("measure", text);
  const tells = varies || text !== code || ALWAYS_PART.test(id);
  return tells && !isTotal(category) ? labelsOf("breakdown", text) : [];
}

/** SDMX has one code for a normal value, while other flags are mostly notes on a finished one. */
function statusOf(categories: readonly Category[]): Status {
  const statuses = categories.map(({ id, code }): Status => {
    const isStatus = /^obs_status$/i.test(id);
    if (!isStatus && !/^obs_flag$/i.test(id)) return "final";
    if (/^(?:A?|normal.*|final)$/i.test(code)) return "final";
    if (/^(?:[a-z]?f[a-z]?|forecast.*)$/i.test(code)) return "forecast";
    return isStatus || !/^[bdu]+$/.test(code) ? "provisional" : "final";
  });
  return statuses.find((status) => status !== "final") ?? "final";
}

function unitOf(categories: readonly Category[]): Pick<Point, "unit" | "exponent"> {
  const { code = "", label = code } = categories.find(({ id }) => UNIT.test(id)) ?? {};
  const named = measureOf(label);
  const isPercent = /^(?:PC|PCH|PT)(?:_|$)/.test(code);
  return {
    unit: unitOfField(label) ?? named.unit ?? (isPercent ? "%" : unitOfField(code)),
    exponent: numberOf(categories.find(({ id }) => MULTIPLIER.test(id))?.code) || named.exponent,
  };
}

/** The ECB's spot rates. A bare file leaves the denominator to the key in the path. */
function exchangeRateOf(
  categories: readonly Category[],
  url: URL,
): Pick<Point, "labels" | "unit"> | undefined {
  const codeOf = (name: string): string | undefined =>
    categories.find(({ id }) => id === name)?.code;
  const [, denominator, type] =
    /\bEXR\b[^/]*\/[^./]*\.[^./]*\.([A-Z]{3})(?:\.(\w+))?(?![\w+])/.exec(url.pathname) ?? [];
  const [base, unit] = [codeOf("CURRENCY_DENOM") ?? denominator, codeOf("CURRENCY")];
  const isSpot = (codeOf("EXR_TYPE") ?? type ?? "SP00") === "SP00";
  return base && unit && isSpot
    ? { labels: labelsOf("symbol", `${base}/${unit}`), unit }
    : undefined;
}

export function cubeSeries({ timeAt, cellAt, ...cube }: Cube, url: URL): Series {
  const isInflation = cube.headings.some((heading) => INFLATION.test(heading));
  return {
    ...cube,
    ...(isInflation && { headings: [...cube.headings, ...INFLATION_NAMES], unit: "%" }),
    labels: [],
    terms: [],
    periodAt: (index) => periodCoded(timeAt(index)),
    pointAt(index) {
      const { value, categories, evidence } = cellAt(index);
      return {
        value: decimalOf(value),
        status: statusOf(categories),
        evidence,
        ...(exchangeRateOf(categories, url) ?? {
          labels: categories.flatMap(labelOf),
          ...unitOf(categories),
        }),
      };
    },
  };
}
