import { HOUR, type Period, timestamp } from "../../../shared/calendar.ts";
import { instantIn, type Zone } from "../../../shared/text/times.ts";
import type { Row } from "../../documents/document.ts";
import type { Plan } from "../../plans/plan.ts";
import { stationDaysOf } from "../../plans/station-days.ts";
import type { Series } from "../facts.ts";
import type { Address, Format } from "../format.ts";
import { dayAt, instantAt, wallTimeOf, zoneNamed } from "./clock.ts";
import { airportLabels } from "./stations.ts";
import { csvOf, decimalOf, withQuery } from "./values.ts";

const UNITS = { tmpf: "°F", tmpc: "°C" };
/** Reports come at least hourly, so a longer silence is a gap. */
const REACH = 2 * HOUR;

interface Report {
  time: number;
  value: number | string;
  text: string;
}

/** A report without a temperature covers no time, so it is left out. */
function reportsOf(rows: readonly Row[], column: number): Report[] {
  return rows
    .flatMap(({ cells, text }) => {
      const [time, value] = [wallTimeOf(cells[1]), decimalOf(cells[column])];
      return time === undefined || value === undefined ? [] : [{ time, value, text }];
    })
    .sort((a, b) => a.time - b.time);
}

/** The part of its own day that a report stands for. */
function reachOf(reports: readonly Report[], index: number): Period | undefined {
  const time = reports[index]?.time;
  if (time === undefined) return undefined;
  const day = dayAt(time);
  const isFirst = (reports[index - 1]?.time ?? Number.NEGATIVE_INFINITY) < day.start;
  return {
    start: isFirst && time - day.start <= REACH ? day.start : time,
    end: Math.min(reports[index + 1]?.time ?? day.end, time + REACH, day.end),
  };
}

function seriesOf(station: string, reports: readonly Report[], unit: string, zone: Zone): Series[] {
  const readings: Series = {
    method: "table",
    labels: airportLabels(station),
    headings: [],
    terms: ["temperature"],
    unit,
    zone,
    size: reports.length,
    periodAt: (index) => reports[index] && instantAt(reports[index].time),
    pointAt: (index) => ({
      value: reports[index]?.value,
      status: "final",
      evidence: reports[index]?.text ?? "",
    }),
  };
  const periodAt = (index: number): Period | undefined => reachOf(reports, index);
  return [
    { ...readings, field: "high", periodAt },
    { ...readings, field: "low", periodAt },
    readings,
  ];
}

/** Wunderground shows an airport's own reports, routine and special, but has no open API. */
function locate(plan: Plan): Address | undefined {
  const asked = stationDaysOf(plan);
  if (asked?.venue !== "wunderground") return undefined;
  const { station, days, unit } = asked;
  const url = withQuery("https://mesonet.agron.iastate.edu/cgi-bin/request/asos.py", {
    station: station.code.replace(/^K(?=...$)/, ""),
    data: unit === "°C" ? "tmpc" : "tmpf",
    tz: station.zone,
    sts: timestamp(instantIn(station.zone, days.start)),
    ets: timestamp(instantIn(station.zone, days.end)),
    report_type: "3,4",
  });
  const note = `Wunderground has no open API, so the Iowa Environmental Mesonet's copy of the reports of station ${station.code} is a stand-in for it. The two can differ.`;
  return { url: url.href, note };
}

export const mesonetAsos: Format = {
  name: "Iowa Mesonet airport reports",
  locate,
  read(document, url) {
    const table = csvOf(document);
    if (table?.header[0] !== "station" || table.header[1] !== "valid") return undefined;
    const zone = zoneNamed(url.searchParams.get("tz") || "UTC");
    if (zone === undefined) return {};
    return {
      *series() {
        for (const [station, rows] of Map.groupBy(table.rows, ({ cells }) => cells[0] ?? ""))
          for (const [name, unit] of Object.entries(UNITS)) {
            const column = table.header.indexOf(name);
            if (column >= 0) yield* seriesOf(station, reportsOf(rows, column), unit, zone);
          }
      },
    };
  },
};
