import type { ForecastSet } from "./forecast-set.ts";
import type { ForecasterScore } from "./method.ts";
import { dot, meanOf, sumOf } from "./statistics/summary.ts";

/** Numbers kept by forecaster in one array, with room for each forecast or each of its values. */
export class ForecasterValues {
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #values: Float64Array;

  constructor(set: ForecastSet, roomFor: "forecast" | "value" = "forecast") {
    const first = new Int32Array(set.forecasters.length + 1);
    set.questions.forEach(({ width }, question) => {
      const room = roomFor === "value" ? width : 1;
      for (let row = set.firstRow[question] ?? 0; row < (set.firstRow[question + 1] ?? 0); row++) {
        const after = (set.forecaster[row] ?? 0) + 1;
        first[after] = (first[after] ?? 0) + room;
      }
    });
    for (let at = 1; at < first.length; at++) first[at] = (first[at] ?? 0) + (first[at - 1] ?? 0);
    this.#first = first;
    this.#next = first.slice();
    this.#values = new Float64Array(first.at(-1) ?? 0);
  }

  add(forecaster: number, value: number): void {
    const at = this.#next[forecaster] ?? 0;
    this.#values[at] = value;
    this.#next[forecaster] = at + 1;
  }

  of(forecaster: number): Float64Array {
    return this.#values.subarray(this.#first[forecaster], this.#next[forecaster]);
  }

  /** Visits each forecaster who has any number. */
  map<Result>(visit: (values: Float64Array, forecaster: number) => Result): Result[] {
    const results: Result[] = [];
    for (let forecaster = 0; forecaster < this.#first.length - 1; forecaster++) {
      const values = this.of(forecaster);
      if (values.length > 0) results.push(visit(values, forecaster));
    }
    return results;
  }
}

export const meanStanding = (values: Float64Array, forecaster: number): ForecasterScore<never> => ({
  forecaster,
  score: meanOf(values),
  count: values.length,
  samples: () => values.slice(),
});

export function weightedStanding(
  values: Float64Array,
  weights: Float64Array,
  forecaster: number,
): ForecasterScore<never> {
  const total = sumOf(weights);
  const count = values.length;
  const score = dot(values, weights) / total;
  // Each observation's pull on the weighted mean, so that a weight counts once in the interval.
  const pull = (value: number, at: number) =>
    ((value - score) * (weights[at] ?? 0) * count) / total;
  return { forecaster, score, count, samples: () => values.map(pull) };
}
