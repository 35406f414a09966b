// What weather stations are called, and what they measure in a day.
import type { Period } from "../../../shared/calendar.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";
import { STATIONS, type Station } from "../../../shared/text/names/stations.ts";
import type { Plan } from "../../plans/plan.ts";
import { wallPeriodOf } from "../../plans/span.ts";
import type { Label, Series } from "../facts.ts";
import { US_STATES } from "./us-states.ts";
import { labelsOf } from "./values.ts";

export type DailyMeasure = Pick<Series, "field" | "terms" | "unit" | "exponent">;

/** In the units of American climate reports. */
export const DAILY = {
  high: { field: "high", terms: ["temperature"], unit: "°F" },
  low: { field: "low", terms: ["temperature"], unit: "°F" },
  mean: { field: "mean", terms: ["temperature"], unit: "°F" },
  precipitation: { terms: ["precipitation"], unit: "in" },
  snowfall: { terms: ["snowfall"], unit: "in" },
} as const satisfies Record<string, DailyMeasure>;

/** An American airport goes by its code both with and without the K. */
export function airportLabels(code = ""): Label[] {
  const short = /^K?([A-Z\d]{3})$/.exec(code)?.[1];
  return short ? labelsOf("entity", short, `K${short}`) : labelsOf("entity", code);
}

/** As written, and without the state and the mark of a forecast office. */
export function stationLabels(name = ""): Label[] {
  const words = name
    .replace(/ US$/, "")
    .split(/[ ,]+/)
    .filter((word) => word !== "WFO");
  // The first word is never the state: "LA CROSSE WI".
  const state = words.findLastIndex((word, at) => at > 0 && US_STATES.has(word));
  return labelsOf("entity", name, words.filter((_, at) => at !== state).join(" "));
}

interface StationDays {
  station: Station;
  /** On the station's own clock. */
  days: Period;
  unit?: string;
  /** In lower case. */
  venue?: string;
}

/** What a plan for one known station's temperature asks for. */
export function stationDaysOf(plan: Plan): StationDays | undefined {
  if (plan.family !== "series" || !plan.when || plan.measure.terms.join() !== "temperature")
    return undefined;
  const known = plan.subject.names.flat().flatMap((name) => identitiesOf(name));
  const [station, other] = STATIONS.filter(({ code }) => known.includes(`station:${code}`));
  if (!station || other || (plan.when.zone ?? station.zone) !== station.zone) return undefined;
  const venue = plan.subject.venue?.toLowerCase();
  return { station, days: wallPeriodOf(plan.when), unit: plan.measure.unit, venue };
}
