import { dot, sigmoid } from "./summary.ts";

/** A pivot this small beside its diagonal entry marks a direction that earlier ones span. */
const DEPENDENT = 1e-13;

const matrix = (rows: number, columns: number): Float64Array[] => {
  const cells = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, row) =>
    cells.subarray(row * columns, (row + 1) * columns),
  );
};

const NONE = new Float64Array(0);

/** Replaces the lower triangle of a positive semidefinite matrix by its Cholesky factor. */
function factorise(rows: Float64Array[]): void {
  rows.forEach((row, at) => {
    const diagonal = row[at] ?? 0;
    for (let column = 0; column <= at; column++) {
      const other = rows[column] ?? NONE;
      let rest = row[column] ?? 0;
      for (let inner = 0; inner < column; inner++) rest -= (row[inner] ?? 0) * (other[inner] ?? 0);
      if (column < at) row[column] = other[column] ? rest / (other[column] ?? 1) : 0;
      else row[at] = rest > DEPENDENT * diagonal ? Math.sqrt(rest) : 0;
    }
  });
}

/** Solves in place, leaving 0 in dependent directions. */
function solve(factor: Float64Array[], vector: Float64Array): void {
  factor.forEach((row, at) => {
    let rest = vector[at] ?? 0;
    for (let column = 0; column < at; column++) rest -= (row[column] ?? 0) * (vector[column] ?? 0);
    vector[at] = row[at] ? rest / (row[at] ?? 1) : 0;
  });
  for (let at = factor.length - 1; at >= 0; at--) {
    const row = factor[at] ?? NONE;
    const value = row[at] ? (vector[at] ?? 0) / (row[at] ?? 1) : 0;
    vector[at] = value;
    for (let column = 0; column < at; column++)
      vector[column] = (vector[column] ?? 0) - (row[column] ?? 0) * value;
  }
}

/** A ridge fit sees only inner products, so rows need no more features than there are rows. */
function narrowed(rows: Float64Array[]): Float64Array[] {
  if ((rows[0]?.length ?? 0) <= rows.length) return rows;
  const products = matrix(rows.length, rows.length);
  products.forEach((product, at) => {
    for (let other = 0; other <= at; other++)
      product[other] = dot(rows[at] ?? NONE, rows[other] ?? NONE);
  });
  factorise(products);
  return products;
}

export interface Regression {
  /** Each row's features. */
  rows: Float64Array[];
  targets: Float64Array;
  /** A row to leave out of the fit, or −1. */
  heldOut: number;
  logistic: boolean;
  penalty: number;
}

const MAX_NEWTON_STEPS = 60;

/** Minimises mean loss + (penalty ÷ 2)·‖w‖² by Newton's method, and predicts one row linearly. */
export function ridgePrediction(regression: Regression, predicted: number): number {
  const { targets, heldOut, logistic, penalty } = regression;
  const rows = narrowed(regression.rows);
  const width = rows[0]?.length ?? 0;
  const share = 1 / (rows.length - Number(heldOut >= 0));
  const hessian = matrix(width, width);
  const objective = (weights: Float64Array) =>
    rows.reduce(
      (sum, row, at) => {
        if (at === heldOut) return sum;
        const margin = (targets[at] ? -1 : 1) * dot(row, weights);
        return sum + share * (Math.max(margin, 0) + Math.log1p(Math.exp(-Math.abs(margin))));
      },
      (penalty / 2) * dot(weights, weights),
    );
  let weights = new Float64Array(width);
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const gradient = weights.map((weight) => penalty * weight);
    hessian.forEach((row, at) => {
      row.fill(0)[at] = penalty;
    });
    rows.forEach((row, at) => {
      if (at === heldOut) return;
      const fitted = logistic ? sigmoid(dot(row, weights)) : dot(row, weights);
      const slope = share * (logistic ? 1 : 2) * (fitted - (targets[at] ?? 0));
      const curvature = share * (logistic ? fitted * (1 - fitted) : 2);
      for (let first = 0; first < width; first++) {
        const feature = row[first] ?? 0;
        if (feature === 0) continue;
        const line = hessian[first] ?? NONE;
        gradient[first] = (gradient[first] ?? 0) + slope * feature;
        for (let second = 0; second <= first; second++)
          line[second] = (line[second] ?? 0) + curvature * feature * (row[second] ?? 0);
      }
    });
    const direction = gradient.slice();
    factorise(hessian);
    solve(hessian, direction);
    const decrement = dot(gradient, direction);
    const moved = (by: number) => weights.map((weight, at) => weight - by * (direction[at] ?? 0));
    let length = 1;
    // Far from the optimum a full logistic step can overshoot.
    if (logistic && decrement > 1e-4) {
      const before = objective(weights);
      while (length > 1e-6 && objective(moved(length)) > before) length /= 2;
    }
    weights = moved(length);
    if (!logistic || decrement < 1e-14) break;
  }
  return dot(rows[predicted] ?? NONE, weights);
}
