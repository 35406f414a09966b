import type { Direction } from "../scoring/ranking.ts";
import { brier, massOn, spherical } from "../scoring/rules.ts";
import { clamp, meanOf, sumOf } from "../scoring/statistics/summary.ts";
import { densitiesOf, type Forecast, valuesOf } from "./forecast.ts";
import { crpsOf, halfWidthOf } from "./maths/crps.ts";
import { cdfAt, type Density } from "./maths/densities.ts";
import { type Form, type FormOf, slotsOf, type Truth } from "./question.ts";
import type { Rules } from "./rules.ts";

/** A forecast's lean for or against, which metrics correlate with what happened, and its score. */
export type Result = [prediction: number, score: number];

const BASIS_POINTS = 10_000;

export const directionOf = ({ asks, rule }: Rules): Direction =>
  asks === "probability" && rule !== "brier" ? "higher" : "lower";

/** Keeps the score finite. Rounding a small chance down to zero can gain only about this much. */
const LOG_CLIP = 0.0001;

const RULE_SCORES: Record<Rules["rule"], (mass: readonly number[], outcome: number) => number> = {
  brier: (mass, outcome) => brier(mass, [outcome], "sum") / 2,
  log: (mass, outcome) => Math.log(Math.max(LOG_CLIP, massOn(mass, outcome))),
  spherical: (mass, outcome) => spherical(mass, [outcome]),
};

/** Where a value lies in a question's range, from 0 to 1 inside it. */
const placeOf = (value: number, { min, max }: FormOf<"continuous">): number =>
  (value - min) / (max - min);

/** What happened, as the one signed number that predictions lean towards. */
export function actualOf(form: Form, [first = 0]: Truth): number {
  if (form.type === "choice") return first === 0 ? 0.5 : -0.5;
  return form.type === "continuous" ? clamp(placeOf(first, form), 0, 1) - 0.5 : first;
}

function judgeDensities(
  densities: readonly Density[],
  form: FormOf<"density">,
  truth: Truth,
): Result {
  const scores = slotsOf(form).map(({ step }, at) => {
    const density = densities[at];
    return density ? crpsOf(density, truth[at] ?? 0, halfWidthOf(form.scale, step)) : 0;
  });
  const [first] = densities;
  return [first ? 0.5 - cdfAt(first, 0) : 0, sumOf(scores) / form.scale];
}

/** The Brier score of "at or below this point", averaged along the range. */
function judgeCdf(cdf: readonly number[], form: FormOf<"continuous">, happened: number): Result {
  const place = placeOf(happened, form) * (cdf.length - 1);
  return [0.5 - meanOf(cdf), meanOf(cdf.map((below, at) => (below - Number(place <= at)) ** 2))];
}

/** Every score here is proper: an entrant does best by saying what it believes. */
export function judge(forecast: Forecast, form: Form, truth: Truth, { rule }: Rules): Result {
  if (form.type === "density") return judgeDensities(densitiesOf(forecast), form, truth);
  const values = valuesOf(forecast);
  const [happened = 0] = truth;
  if (form.type === "continuous") return judgeCdf(values, form, happened);
  const [first = 0] = values;
  return form.type === "choice"
    ? [first - 0.5, RULE_SCORES[rule](values, happened)]
    : [first, ((first - happened) * BASIS_POINTS) ** 2];
}
