// The National Weather Service's text products, served plain or inside its API's JSON.
import type { Period } from "../../../shared/calendar.ts";
import { monthNames } from "../../../shared/text/month-names.ts";
import { squeeze } from "../../../shared/text/strings.ts";
import type { SourceDocument } from "../../documents/document.ts";
import type { Series, Status } from "../facts.ts";
import { type DailyMeasure, stationLabels } from "./stations.ts";
import { bodyOf, cite, decimalOf, textAt } from "./values.ts";

const TEXT_KEY = "productText";
/** A product names its kind within its first lines. */
const HEAD_LINES = 40;

export interface Reading {
  day: Period | undefined;
  /** As written: a number, M or MM for missing, or T for a trace, which is not zero. */
  written: string | undefined;
  status: Status;
  line: string;
}

/** Undefined unless one of the first lines is the given title. */
export function linesOf(document: SourceDocument, title: RegExp): string[] | undefined {
  const embedded = textAt(bodyOf(document), TEXT_KEY)?.split("\n").map(squeeze).filter(Boolean);
  const read = (count?: number): string[] =>
    embedded?.slice(0, count) ??
    document.blocks.slice(0, count).map((block) => (block.kind === "table" ? "" : block.text));
  return read(HEAD_LINES).some((line) => title.test(line)) ? read() : undefined;
}

/** One product may hold several stations' reports. */
export function sectionsOf(lines: readonly string[], start: RegExp): string[][] {
  const starts = lines.flatMap((line, at) => (start.test(line) ? [at] : []));
  return starts.map((from, at) => lines.slice(from, starts[at + 1]));
}

export const monthOf = (text = ""): number => monthNames().get(text.toLowerCase()) ?? Number(text);

export function productSeries(
  document: SourceDocument,
  station: string | undefined,
  measure: DailyMeasure,
  readings: readonly Reading[],
): Series {
  return {
    ...measure,
    method: "table",
    labels: stationLabels(station),
    headings: [],
    size: readings.length,
    periodAt: (index) => readings[index]?.day,
    pointAt: (index) => ({
      value: decimalOf(readings[index]?.written),
      status: readings[index]?.status ?? "live",
      evidence: document.format === "json" ? cite([TEXT_KEY]) : (readings[index]?.line ?? ""),
    }),
  };
}
