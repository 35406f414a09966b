import * as z from "zod";
import type { Json } from "../../../shared/json.ts";
import type { Point, Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOf, monthsAt, wallTimeOf } from "./clock.ts";
import { KNOWN_SERIES } from "./fred-series.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  distinct,
  entryOf,
  labelsOf,
  maybeNumber,
  maybeText,
  rawList,
  textAt,
  valueAt,
} from "./values.ts";

const Reply = z.object({
  realtime_start: maybeText,
  realtime_end: maybeText,
  title: maybeText,
  units: maybeText,
  output_type: maybeNumber,
  observations: rawList,
});
type Reply = z.infer<typeof Reply>;

const FIRST_RELEASES = 4;
const FREQUENCIES: Record<string, number> = { d: 0, m: 1, q: 3, sa: 6, a: 12 };
const AGGREGATES: Record<string, Series["field"]> = { avg: "mean", eop: "close" };

/** What `units` makes of a series. */
// biome-ignore format: a table
const TRANSFORMS: Record<string, { terms: string[]; unit?: string }> = {
  chg: { terms: ["change"] }, ch1: { terms: ["change", "yoy"] }, log: { terms: ["log"] },
  pch: { terms: ["change"], unit: "%" }, pc1: { terms: ["change", "yoy"], unit: "%" },
  pca: { terms: ["change", "annualized"], unit: "%" }, cch: { terms: ["change", "compounded"], unit: "%" },
  cca: { terms: ["change", "compounded", "annualized"], unit: "%" },
};

/** A period is dated by its first day, so only the dates together show its length. */
function monthsBetween(rows: Json[]): number {
  const dateOf = (row: Json): string => textAt(row, "date") ?? "";
  const all = (ending: RegExp): boolean => rows.every((row) => ending.test(dateOf(row)));
  if (!all(/-01$/) || rows.every((row) => dateOf(row) === textAt(rows, 0, "date"))) return 0;
  if (all(/-01-01$/)) return 12;
  if (all(/-(?:01|07)-01$/)) return 6;
  return all(/-(?:01|04|07|10)-01$/) ? 3 : 1;
}

function vintageOf(reply: Reply, index: number): Pick<Point, "vintage" | "release"> {
  const { observations: rows, realtime_start: from, realtime_end: to } = reply;
  const since = textAt(rows, index, "realtime_start");
  if (reply.output_type === FIRST_RELEASES) return { release: "first", vintage: wallTimeOf(since) };
  if (from && from === to) return { vintage: wallTimeOf(from) };
  if (!since) return {};
  const others = [index - 1, index + 1]
    .filter((at) => textAt(rows, at, "date") === textAt(rows, index, "date"))
    .map((at) => textAt(rows, at, "realtime_start") ?? since);
  const vintage = wallTimeOf(since);
  if (others.some((other) => other < since)) return { vintage, release: "later" };
  // A row's start is cut to the range asked for, which hides any earlier vintage.
  return others.length > 0 && since > (from ?? "") ? { vintage, release: "first" } : { vintage };
}

function seriesOf(reply: Reply, { searchParams: query }: URL): Series[] {
  const rows = reply.observations;
  const id = query.get("series_id")?.toUpperCase();
  const known = entryOf(KNOWN_SERIES, id);
  const units = query.get("units") ?? reply.units ?? "lin";
  const transform = entryOf(TRANSFORMS, units);
  const frequency = query.get("frequency");
  const months = frequency
    ? entryOf(FREQUENCIES, frequency)
    : (known?.months ?? monthsBetween(rows));
  if (months === undefined) return [];
  const isAggregate = frequency !== null && months > 0 && months !== known?.months;
  const field = isAggregate
    ? entryOf(AGGREGATES, query.get("aggregation_method") ?? "avg")
    : undefined;
  if (isAggregate && !field) return [];
  const keepsUnit = !transform?.unit && units !== "log";
  return [
    {
      method: "record",
      // The id names the series itself, not a change in it.
      labels: [...labelsOf("code", transform ? undefined : id), ...(known?.labels ?? [])],
      headings: distinct(reply.title, known?.title),
      field,
      terms: transform?.terms ?? [],
      unit: keepsUnit ? known?.unit : transform?.unit,
      exponent: keepsUnit ? known?.exponent : undefined,
      size: rows.length,
      periodAt(index) {
        const day = dayOf(textAt(rows, index, "date"));
        return day && months ? monthsAt(day.start, months) : day;
      },
      pointAt: (index) => ({
        value: decimalOf(valueAt(rows, index, "value")),
        status: "final",
        evidence: cite(["observations", index, "value"]),
        ...vintageOf(reply, index),
      }),
    },
  ];
}

export const fred: Format = {
  name: "FRED observations",
  read(document, url) {
    const body = bodyOf(document);
    const first = valueAt(body, "observations", 0);
    if (!textAt(first, "date") || valueAt(first, "value") === undefined) return undefined;
    const isFred = [body, first].some((part) => textAt(part, "realtime_start"));
    const reply =
      isFred || url.searchParams.has("series_id") ? Reply.safeParse(body).data : undefined;
    return reply && { series: () => seriesOf(reply, url) };
  },
};
