import { brier, massOn, spherical } from "../scoring/rules.ts";
import { clamp, meanOf, medianOf, sumOf } from "../scoring/statistics/summary.ts";
import type { Forecast } from "./forecast.ts";
import { crpsOf, halfWidthOf } from "./maths/crps.ts";
import { cdfAt, mixtureOf } from "./maths/densities.ts";
import { weightedMean } from "./maths/ensembles.ts";
import { type Form, slotsOf, type Truth } from "./question.ts";
import type { Rules } from "./rules.ts";

/** A forecast's lean for or against, which metrics correlate with what happened, and its score. */
export type Result = [prediction: number, score: number];

const BASIS_POINTS = 10_000;

export const directionOf = ({ asks, rule }: Rules): "lower" | "higher" =>
  asks === "probability" && rule !== "brier" ? "higher" : "lower";

/** Keeps the score finite. Rounding a small chance down to zero can gain only about this much. */
const LOG_CLIP = 0.0001;

const RULE_SCORES: Record<Rules["rule"], (mass: readonly number[], outcome: number) => number> = {
  brier: (mass, outcome) => brier(mass, [outcome], "sum") / 2,
  log: (mass, outcome) => Math.log(Math.max(LOG_CLIP, massOn(mass, outcome))),
  spherical: (mass, outcome) => spherical(mass, [outcome]),
};

/** Where a value lies in a question's range, from 0 to 1 inside it. */
const placeOf = (value: number, { min, max }: Extract<Form, { type: "continuous" }>): number =>
  (value - min) / (max - min);

/** What happened, as the one signed number that predictions lean towards. */
export function actualOf(form: Form, [first = 0]: Truth): number {
  if (form.type === "choice") return first === 0 ? 0.5 : -0.5;
  return form.type === "continuous" ? clamp(placeOf(first, form), 0, 1) - 0.5 : first;
}

/** Every score here is proper: an entrant does best by saying what it believes. */
export function judge(forecast: Forecast, form: Form, truth: Truth, { rule }: Rules): Result {
  const [happened = 0] = truth;
  if ("densities" in forecast) {
    const { densities } = forecast;
    const [slots, scale] = form.type === "density" ? [slotsOf(form), form.scale] : [[], 1];
    const total = densities.reduce(
      (sum, density, at) =>
        sum + crpsOf(density, truth[at] ?? 0, halfWidthOf(scale, slots[at]?.step ?? 0)),
      0,
    );
    return [densities[0] ? 0.5 - cdfAt(densities[0], 0) : 0, total / scale];
  }
  const { values } = forecast;
  const [first = 0] = values;
  if (form.type === "choice") return [first - 0.5, RULE_SCORES[rule](values, happened)];
  if (form.type !== "continuous") return [first, ((first - happened) * BASIS_POINTS) ** 2];
  // The Brier score of "at or below this point", averaged along the range.
  const place = placeOf(happened, form) * (values.length - 1);
  return [
    0.5 - meanOf(values),
    meanOf(values.map((below, at) => (below - Number(place <= at)) ** 2)),
  ];
}

/** The weighted average of forecasts of one question. */
export function blend(
  parts: readonly { weight: number; forecast: Forecast }[],
): Forecast | undefined {
  const first = parts[0]?.forecast;
  if (!first) return undefined;
  if ("values" in first)
    return {
      values: weightedMean(
        parts.flatMap(({ weight, forecast }) =>
          "values" in forecast ? { weight, values: forecast.values } : [],
        ),
      ),
    };
  const mixtureAt = (at: number) =>
    mixtureOf(
      parts.flatMap(({ weight, forecast }) =>
        "densities" in forecast
          ? forecast.densities.slice(at, at + 1).map((density) => ({ weight, density }))
          : [],
      ),
    );
  return { densities: first.densities.map((_, at) => mixtureAt(at)) };
}

/** The entrants' median, which no single one can drag far. Densities have none, and are mixed equally. */
export function communityOf(forecasts: readonly Forecast[], form: Form): Forecast | undefined {
  const lists = forecasts.flatMap((forecast) => ("values" in forecast ? [forecast.values] : []));
  const medians = lists[0]?.map((_, at) => medianOf(lists.map((values) => values[at] ?? 0)));
  const sum = form.type === "choice" ? sumOf(medians ?? []) : 1;
  return medians && sum > 0
    ? { values: medians.map((value) => value / sum) }
    : blend(forecasts.map((forecast) => ({ weight: 1, forecast })));
}
