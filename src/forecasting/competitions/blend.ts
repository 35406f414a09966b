import { medianOf, sumOf } from "../scoring/statistics/summary.ts";
import { densitiesOf, type Forecast, valuesOf } from "./forecast.ts";
import { mixtureOf } from "./maths/densities.ts";
import { weightedMean } from "./maths/ensembles.ts";
import type { Form } from "./question.ts";

/** The weighted average of forecasts of one question. */
export function blend(
  parts: readonly { weight: number; forecast: Forecast }[],
): Forecast | undefined {
  const first = parts[0]?.forecast;
  if (!first) return undefined;
  if ("values" in first) {
    const lists = parts.map(({ weight, forecast }) => ({ weight, values: valuesOf(forecast) }));
    return { values: weightedMean(lists) };
  }
  const mixtureAt = (at: number) =>
    mixtureOf(
      parts.flatMap(({ weight, forecast }) => {
        const density = densitiesOf(forecast)[at];
        return density ? { weight, density } : [];
      }),
    );
  return { densities: first.densities.map((_, at) => mixtureAt(at)) };
}

/** The entrants' median, which no single one can drag far. Where there is none, their equal blend. */
export function communityOf(forecasts: readonly Forecast[], form: Form): Forecast | undefined {
  const lists = forecasts.map(valuesOf);
  const medians = (lists[0] ?? []).map((_, at) => medianOf(lists.map((list) => list[at] ?? 0)));
  // Among three or more outcomes, the medians need not total 1, and may all be 0.
  const total = form.type === "choice" ? sumOf(medians) : 1;
  return medians.length > 0 && total > 0
    ? { values: medians.map((median) => median / total) }
    : blend(forecasts.map((forecast) => ({ weight: 1, forecast })));
}
