import { HOUR, type Period } from "../../../shared/calendar.ts";
import { isJsonObject, type Json, type JsonObject } from "../../../shared/json.ts";
import { measureOf } from "../../../shared/text/measures.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { instantAt, instantOf } from "./clock.ts";
import { airportLabels } from "./stations.ts";
import { bodyOf, cite, decimalOf, entryOf, type Item, itemsOf, textAt, valueAt } from "./values.ts";

const UNITS: Record<string, string> = {
  degC: "°C",
  degF: "°F",
  "km_h-1": "km/h",
  percent: "%",
  mm: "mm",
  m: "m",
};
const OBSERVED = ["temperature", "dewpoint", "windSpeed", "windGust", "relativeHumidity"];
/** Quality control's marks for a questioned or a rejected value. */
const DOUBTED = /^[QXB]$/;

const unitCoded = (code: string | undefined): string | undefined =>
  entryOf(UNITS, code?.split(":")[1]);

/** An ISO interval such as "2024-05-01T06:00:00+00:00/P1DT6H". */
function intervalOf(text = ""): Period | undefined {
  const [, from, days = 0, hours = 0] = /^(.+)\/P(?:(\d+)D)?(?:T(\d+)H)?$/.exec(text) ?? [];
  const start = instantOf(from);
  return start === undefined
    ? undefined
    : { start, end: start + (Number(days) * 24 + Number(hours)) * HOUR };
}

function* forecastsOf(properties: JsonObject): Generator<Series> {
  for (const [name, layer] of Object.entries(properties)) {
    const values = valueAt(layer, "values");
    // Layers without a unit hold words, such as the kind of weather.
    if (!Array.isArray(values) || !textAt(layer, "uom")) continue;
    yield {
      ...measureOf(name),
      method: "record",
      labels: [],
      headings: [],
      unit: unitCoded(textAt(layer, "uom")),
      zone: 0,
      size: values.length,
      periodAt: (index) => intervalOf(textAt(values, index, "validTime")),
      pointAt: (index) => ({
        value: decimalOf(valueAt(values, index, "value")),
        status: "forecast",
        evidence: cite(["properties", name, "values", index, "value"]),
      }),
    };
  }
}

const stationOf = (feature: Json | undefined): string | undefined =>
  /\/stations\/(\w+)$/.exec(textAt(feature, "properties", "station") ?? "")?.[1];

function observationsOf(station: string | undefined, features: readonly Item[]): Series[] {
  const read = (index: number, ...keys: string[]): Json | undefined =>
    valueAt(features[index]?.value, "properties", ...keys);
  return OBSERVED.filter((name) => read(0, name)).map((name) => ({
    ...measureOf(name),
    method: "record",
    labels: airportLabels(station),
    headings: [],
    unit: unitCoded(textAt(read(0, name, "unitCode"))),
    zone: 0,
    size: features.length,
    periodAt(index) {
      const time = instantOf(textAt(read(index, "timestamp")));
      return time === undefined ? undefined : instantAt(time);
    },
    pointAt: (index) => ({
      value: decimalOf(read(index, name, "value")),
      status: DOUBTED.test(textAt(read(index, name, "qualityControl")) ?? "")
        ? "provisional"
        : "final",
      evidence: cite([...(features[index]?.path ?? []), "properties", name, "value"]),
    }),
  }));
}

export const weatherGov: Format = {
  name: "NWS grid forecast or station observations",
  read(document) {
    const root: Item = { value: bodyOf(document) ?? null, path: [] };
    const properties = valueAt(root.value, "properties");
    if (isJsonObject(properties) && properties.validTimes)
      return { series: () => forecastsOf(properties) };
    const listed = valueAt(root.value, "features", 0);
    if (!stationOf(listed ?? root.value)) return undefined;
    return {
      *series() {
        const features = listed ? itemsOf(root, "features") : [root];
        for (const [station, own] of Map.groupBy(features, ({ value }) => stationOf(value)))
          yield* observationsOf(station, own);
      },
    };
  },
};
