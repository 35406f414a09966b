import type { Json } from "../../shared/json.ts";
import { SourceFault } from "../../shared/source-fault.ts";
import { count } from "../../shared/text/strings.ts";
import { parseJson } from "../documents/json.ts";
import type { JsonPathSpec } from "./api-spec.ts";
import { select } from "./paths.ts";

export const MAX_PAIRS = 100_000;
/** A double holds fifteen digits for certain. */
const LONG_NUMBER = /[\d.]{16}/;

export interface Pair {
  date: unknown;
  value: unknown;
}

export interface SeriesPage {
  pairs: Pair[];
  token: string | undefined;
}

/** Keeps as text any number whose digits a double would change. */
const keepDigits = (_key: string, value: unknown, parsed?: { source?: string }): unknown =>
  typeof value === "number" &&
  LONG_NUMBER.test(parsed?.source ?? "") &&
  parsed?.source !== `${value}`
    ? parsed?.source
    : value;

/** One reply of an API. Its faults never quote it, since it may echo the caller's secret. */
export function readPage(text: string, spec: JsonPathSpec): SeriesPage {
  const rounded = parseJson(text);
  if (rounded === undefined) throw new SourceFault("MALFORMED", "did not answer with JSON");
  // Filters compare numbers, so paths run on the usual reading and only their results are refined.
  const exact: Json = LONG_NUMBER.test(text) ? JSON.parse(text, keepDigits) : rounded;
  const find = (path: string): unknown[] => select(rounded, path, exact);
  const [dates, values] = [find(spec.date_path), find(spec.value_path)];
  if (dates.length !== values.length) {
    const found = `${count(dates.length, "date")} but ${count(values.length, "value")}`;
    throw new SourceFault("MALFORMED", `gave ${found}, so they cannot be paired`);
  }
  const [token] = spec.continuation_token_path ? find(spec.continuation_token_path) : [];
  return {
    pairs: dates.map((date, at) => ({ date, value: values[at] })),
    token: typeof token === "string" || typeof token === "number" ? `${token}` : undefined,
  };
}
