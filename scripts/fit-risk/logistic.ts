/** The features that are not zero, as [index, value]. */
export type Vector = readonly (readonly [number, number])[];

export interface Example {
  vector: Vector;
  troubled: boolean;
  weight: number;
}

export interface Fit {
  intercept: number;
  weights: Float64Array;
}

const STEPS = 300;
const PENALTY = 1;

export function predict({ intercept, weights }: Fit, vector: Vector): number {
  let logOdds = intercept;
  for (const [at, value] of vector) logOdds += (weights[at] ?? 0) * value;
  return 1 / (1 + Math.exp(-logOdds));
}

export const totalWeight = (items: readonly { weight: number }[]): number =>
  items.reduce((sum, { weight }) => sum + weight, 0);

/**
 * Ridge logistic regression by accelerated gradient descent, with the two labels given equal weight.
 * `floor` is the least that a weight may be.
 */
export function fitLogistic(examples: readonly Example[], size: number, floor = -Infinity): Fit {
  const whole = totalWeight(examples);
  const troubled = totalWeight(examples.filter((example) => example.troubled));
  const balanced = examples.map((example) => ({
    ...example,
    weight: (example.weight * whole) / 2 / (example.troubled ? troubled : whole - troubled),
  }));
  // A bound on the loss's curvature, which makes every step safe.
  const curvature = balanced.reduce(
    (sum, { vector, weight }) =>
      sum + (weight * vector.reduce((norm, [, x]) => norm + x * x, 1)) / 4,
    PENALTY,
  );
  let fit: Fit = { intercept: 0, weights: new Float64Array(size) };
  let ahead = fit;
  for (let step = 0; step < STEPS; step++) {
    const slope = ahead.weights.map((weight) => weight * PENALTY);
    let interceptSlope = 0;
    for (const { vector, troubled: label, weight } of balanced) {
      const error = weight * (predict(ahead, vector) - Number(label));
      interceptSlope += error;
      for (const [at, value] of vector) slope[at] = (slope[at] ?? 0) + error * value;
    }
    const last = fit;
    fit = {
      intercept: ahead.intercept - interceptSlope / curvature,
      weights: ahead.weights.map((weight, at) =>
        Math.max(floor, weight - (slope[at] ?? 0) / curvature),
      ),
    };
    const carry = (now: number, before = 0): number => now + ((now - before) * step) / (step + 3);
    ahead = {
      intercept: carry(fit.intercept, last.intercept),
      weights: fit.weights.map((weight, at) => carry(weight, last.weights[at])),
    };
  }
  return fit;
}
