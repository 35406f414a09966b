import * as z from "zod";
import { HOUR, type Period, SECOND } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import { measureOf } from "../../../shared/text/measures.ts";
import { unitOfField } from "../../../shared/text/units.ts";
import type { Label, Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { cityAt } from "./cities.ts";
import { dayAt, instantAt, wallTimeOf, zoneNamed } from "./clock.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  labelsOf,
  maybe,
  maybeNumber,
  maybeText,
  rawObject,
  textAt,
  valueAt,
} from "./values.ts";

const Reply = z.object({
  latitude: z.number(),
  longitude: maybeNumber,
  timezone: maybeText,
  utc_offset_seconds: maybeNumber,
  daily: maybe(rawObject),
  daily_units: maybe(rawObject),
  hourly: maybe(rawObject),
  hourly_units: maybe(rawObject),
});
type Reply = z.infer<typeof Reply>;

const STEPS = ["daily", "hourly"] as const;
const FORECAST_PATH =
  /\/(?:forecast|ensemble|seasonal|climate|gfs|ecmwf|dwd-icon|meteofrance|jma|metno|gem)\/?$/;
const PLACE_KEYS = ["city", "site", "name", "place", "location", "station"];
/** Hourly values that are sums over the hour before their time. */
const SUMMED = /^(?:precipitation|rain|showers|snowfall)$/;

function placeOf({ latitude, longitude }: Reply, url: URL): Label[] {
  const named = labelsOf("entity", ...PLACE_KEYS.map((key) => url.searchParams.get(key)));
  if (named.length > 0) return named;
  const city = longitude === undefined ? [] : cityAt(latitude, longitude);
  return city.length > 0 ? city : labelsOf("entity", `${latitude},${longitude ?? ""}`);
}

function* seriesOf(reply: Reply, step: (typeof STEPS)[number], url: URL): Generator<Series> {
  const { time: times, ...variables } = reply[step] ?? {};
  if (!Array.isArray(times)) return;
  const labels = placeOf(reply, url);
  const offset = reply.utc_offset_seconds;
  const [fixed, named] = [
    offset === undefined ? undefined : offset / 60,
    zoneNamed(reply.timezone),
  ];
  const periodOf = (written: Json | undefined, name: string): Period | undefined => {
    const time =
      typeof written === "number"
        ? (written + (offset ?? 0)) * SECOND
        : wallTimeOf(textAt(written));
    if (time === undefined) return undefined;
    if (step === "daily") return dayAt(time);
    return SUMMED.test(name) ? { start: time - HOUR, end: time } : instantAt(time);
  };
  for (const [name, values] of Object.entries(variables)) {
    if (!Array.isArray(values)) continue;
    const { field, terms } = measureOf(
      name.replace(/(?<=^temperature)_2m|(?<=^wind\w+)_10m|_sum$/, ""),
    );
    const unit = textAt(reply[`${step}_units`], name)?.replace("mp/h", "mph");
    yield {
      method: "record",
      labels,
      headings: [],
      field,
      terms,
      unit: unit && unitOfField(unit),
      // The service applies one offset to every date, which matters for an hour but hardly for a day.
      zone: step === "daily" ? (named ?? fixed) : (fixed ?? named),
      size: times.length,
      periodAt: (index) => periodOf(times[index], name),
      pointAt: (index) => ({
        value: decimalOf(values[index]),
        status: FORECAST_PATH.test(url.pathname) ? "forecast" : "final",
        evidence: cite([step, name, index]),
      }),
    };
  }
}

export const openMeteo: Format = {
  name: "Open-Meteo",
  read(document, url) {
    const body = bodyOf(document);
    if (!STEPS.some((step) => Array.isArray(valueAt(body, step, "time")))) return undefined;
    const reply = Reply.safeParse(body).data;
    return reply && { series: () => STEPS.flatMap((step) => [...seriesOf(reply, step, url)]) };
  },
};
