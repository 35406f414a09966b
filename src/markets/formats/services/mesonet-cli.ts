import { HOUR, yearOf } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import { stationDaysOf } from "../../plans/station-days.ts";
import type { Series, Status } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOf, wallTimeOf } from "./clock.ts";
import { airportLabels, DAILY, stationLabels } from "./stations.ts";
import { US_STATES } from "./us-states.ts";
import { bodyOf, cite, decimalOf, type Item, itemsOf, textAt, valueAt } from "./values.ts";

const MEASURES = {
  high: DAILY.high,
  low: DAILY.low,
  precip: DAILY.precipitation,
  snow: DAILY.snowfall,
};
/** American Samoa's, for a station of no known state. */
const MOST_HOURS_BEHIND = 11;

/** An afternoon's partial report fills the same row, so only the product's stamp tells them apart. */
function statusOf(row: Json | undefined): Status {
  const stamp = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d).*/;
  const issued = wallTimeOf(textAt(row, "product")?.replace(stamp, "$1-$2-$3 $4:$5"));
  const day = dayOf(textAt(row, "valid"));
  const hours = US_STATES.get(textAt(row, "state") ?? "")?.hoursBehind ?? MOST_HOURS_BEHIND;
  return issued && day && issued >= day.end + hours * HOUR ? "final" : "live";
}

function seriesOf(station: string | undefined, rows: readonly Item[]): Series[] {
  return Object.entries(MEASURES).map(([key, measure]) => ({
    ...measure,
    method: "record",
    labels: [...stationLabels(textAt(rows[0]?.value, "name")), ...airportLabels(station)],
    headings: [],
    size: rows.length,
    periodAt: (index) => dayOf(textAt(rows[index]?.value, "valid")),
    pointAt(index) {
      const { value: row, path = [] } = rows[index] ?? {};
      const value = decimalOf(valueAt(row, key));
      // The Mesonet also writes a trace as 0.0001.
      return {
        value: value === 0.0001 ? undefined : value,
        status: statusOf(row),
        evidence: cite([...path, key]),
      };
    },
  }));
}

export const mesonetCli: Format = {
  name: "Iowa Mesonet climate reports",
  locate(plan) {
    const asked = stationDaysOf(plan);
    if (asked?.venue !== "nws" || !asked.station.code.startsWith("K")) return undefined;
    const { station, days } = asked;
    if (yearOf(days.start) !== yearOf(days.end - 1)) return undefined;
    return {
      url: `https://mesonet.agron.iastate.edu/json/cli.py?station=${station.code}&year=${yearOf(days.start)}`,
      note: `The National Weather Service keeps its climate reports for only a week or two, so the Iowa Environmental Mesonet's copy of those of ${station.code} is a stand-in for them.`,
    };
  },
  read(document) {
    const body = bodyOf(document) ?? null;
    const first = valueAt(body, "results", 0);
    if (["station", "valid", "high", "low"].some((key) => valueAt(first, key) === undefined))
      return undefined;
    return {
      *series() {
        const rows = itemsOf({ value: body, path: [] }, "results");
        for (const [station, own] of Map.groupBy(rows, ({ value }) => textAt(value, "station")))
          yield* seriesOf(station, own);
      },
    };
  },
};
