// What weather stations are called, and what they measure in a day.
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
