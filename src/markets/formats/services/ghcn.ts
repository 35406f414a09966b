import type { SourceDocument } from "../../documents/document.ts";
import type { Evidence, Point, Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOf } from "./clock.ts";
import { DAILY, type DailyMeasure, stationLabels } from "./stations.ts";
import { bodyOf, cite, csvOf, decimalOf, labelsOf, textAt } from "./values.ts";

const ELEMENTS = {
  TMAX: DAILY.high,
  TMIN: DAILY.low,
  TAVG: DAILY.mean,
  PRCP: DAILY.precipitation,
  SNOW: DAILY.snowfall,
};
const MISSING = -9999;

interface Rows {
  method: Series["method"];
  size: number;
  cell(row: number, name: string): string | undefined;
  evidence(row: number, name: string): Evidence;
}

function rowsOf(document: SourceDocument): Rows | undefined {
  const [table, body] = [csvOf(document), bodyOf(document)];
  if (table)
    return {
      method: "table",
      size: table.rows.length,
      cell: (row, name) => table.rows[row]?.cells[table.header.indexOf(name)],
      evidence: (row) => table.rows[row]?.text ?? "",
    };
  if (!Array.isArray(body)) return undefined;
  return {
    method: "record",
    size: body.length,
    cell: (row, name) => textAt(body, row, name),
    evidence: (row, name) => cite([row, name]),
  };
}

/** Unconverted data is in tenths, except for snow. */
function inUnits(measure: DailyMeasure, units: string): DailyMeasure {
  if (units === "standard") return measure;
  const isTenths = units !== "metric" && measure !== DAILY.snowfall;
  return {
    ...measure,
    unit: measure.unit === "°F" ? "°C" : "mm",
    ...(isTenths && { exponent: -1 }),
  };
}

function pointOf(rows: Rows, row: number, element: string): Point {
  const [measurement, failedCheck] = rows.cell(row, `${element}_ATTRIBUTES`)?.split(",") ?? [];
  const value = decimalOf(rows.cell(row, element));
  return {
    value: measurement === "T" || Number(value) === MISSING ? undefined : value,
    status: failedCheck?.trim() ? "provisional" : "final",
    evidence: rows.evidence(row, element),
  };
}

function* seriesOf(rows: Rows, units: string): Generator<Series> {
  const all = Array.from({ length: rows.size }, (_, row) => row);
  for (const [station, own] of Map.groupBy(all, (row) => rows.cell(row, "STATION")))
    for (const [element, measure] of Object.entries(ELEMENTS)) {
      if (!own.some((row) => rows.cell(row, element))) continue;
      yield {
        ...inUnits(measure, units),
        method: rows.method,
        labels: [...stationLabels(rows.cell(own[0] ?? -1, "NAME")), ...labelsOf("entity", station)],
        headings: [],
        size: own.length,
        periodAt: (index) => dayOf(rows.cell(own[index] ?? -1, "DATE")),
        pointAt: (index) => pointOf(rows, own[index] ?? -1, element),
      };
    }
}

export const ghcn: Format = {
  name: "GHCN daily summaries",
  read(document, url) {
    const rows = rowsOf(document);
    if (!rows || !/^[A-Z]{2}[A-Z\d]{9}$/.test(rows.cell(0, "STATION") ?? "")) return undefined;
    if (!dayOf(rows.cell(0, "DATE"))) return undefined;
    if (Object.keys(ELEMENTS).every((element) => rows.cell(0, element) === undefined))
      return undefined;
    const units = url.searchParams.get("units")?.toLowerCase();
    // An ordered export has the same columns in whole units, so tenths need the dataset's own address.
    const isRaw = /daily-summaries|climatology-network-daily|ghcn/i.test(url.pathname + url.search);
    return units || isRaw ? { series: () => seriesOf(rows, units ?? "") } : {};
  },
};
