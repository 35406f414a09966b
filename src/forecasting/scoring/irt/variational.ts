import type { Random } from "../statistics/random.ts";
import type { ItemModel, Posterior } from "./model.ts";

/** Gradient ascent by Adam, with its usual constants. */
class Adam {
  readonly values: Float64Array;
  readonly #first: Float64Array;
  readonly #second: Float64Array;
  #steps = 0;

  constructor(values: Float64Array) {
    this.values = values;
    this.#first = new Float64Array(values.length);
    this.#second = new Float64Array(values.length);
  }

  climb(gradient: Float64Array, rate: number): void {
    this.#steps++;
    const firstBias = 1 - 0.9 ** this.#steps;
    const secondBias = 1 - 0.999 ** this.#steps;
    for (let at = 0; at < gradient.length; at++) {
      const slope = gradient[at] ?? 0;
      const first = 0.9 * (this.#first[at] ?? 0) + 0.1 * slope;
      const second = 0.999 * (this.#second[at] ?? 0) + 0.001 * slope * slope;
      this.#first[at] = first;
      this.#second[at] = second;
      this.values[at] =
        (this.values[at] ?? 0) +
        (rate * first) / firstBias / (Math.sqrt(second / secondBias) + 1e-8);
    }
  }
}

/** Fits independent normals, and half-normals for a, on one reparameterised sample a step. */
export function variationalFit(
  model: ItemModel,
  steps: number,
  rate: number,
  random: Random,
): Posterior {
  const { size, priors } = model;
  const centres = new Adam(new Float64Array(size));
  const logScales = new Adam(priors.map(Math.log));
  const offsets = new Float64Array(size);
  const point = new Float64Array(size);
  const gradient = new Float64Array(size);
  for (let step = 0; step < steps; step++) {
    for (let at = 0; at < size; at++) {
      const offset = Math.exp(logScales.values[at] ?? 0) * random.normal();
      offsets[at] = model.isDiscrimination(at) ? Math.abs(offset) : offset;
      point[at] = (centres.values[at] ?? 0) + (offsets[at] ?? 0);
    }
    model.likelihood(point, gradient, false);
    for (let at = 0; at < size; at++) {
      const slope = (gradient[at] ?? 0) - (point[at] ?? 0) / (priors[at] ?? 1) ** 2;
      gradient[at] = model.isDiscrimination(at) ? 0 : slope;
      // The 1 is the entropy's gradient with respect to the log scale.
      offsets[at] = slope * (offsets[at] ?? 0) + 1;
    }
    centres.climb(gradient, rate);
    logScales.climb(offsets, rate);
  }
  const scales = logScales.values.map(Math.exp);
  const half = 2 / Math.PI;
  return {
    means: scales.map((scale, at) =>
      model.isDiscrimination(at) ? scale * Math.sqrt(half) : (centres.values[at] ?? 0),
    ),
    deviations: scales.map((scale, at) =>
      model.isDiscrimination(at) ? scale * Math.sqrt(1 - half) : scale,
    ),
  };
}
