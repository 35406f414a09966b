import { curvesOf, type Density } from "./densities.ts";

/** The error allowed in one panel of the integral, in half-widths. */
const TOLERANCE = 1e-7;
/** A panel that holds more mass than this may hide a spike, however smooth it looks. */
const MAX_PANEL_MASS = 0.25;

// Beyond one half-width the line is squeezed, so that all of it fits between -2 and 2.
const squeeze = (z: number): number => (Math.abs(z) <= 1 ? z : 2 * Math.sign(z) - 1 / z);
const stretch = (u: number): number => (Math.abs(u) <= 1 ? u : Math.sign(u) / (2 - Math.abs(u)));

/** The integral of a monotone function's square, by adaptive Simpson's rule. */
function integralOfSquare(f: (u: number) => number, from: number, to: number): number {
  function panel(
    start: number,
    width: number,
    first: number,
    middle: number,
    last: number,
  ): number {
    const coarse = (width * (first ** 2 + 4 * middle ** 2 + last ** 2)) / 6;
    // Monotony bounds the error outright. This is what ends the search for a jump.
    if (!(width * Math.abs(last ** 2 - first ** 2) > TOLERANCE)) return coarse;
    const half = width / 2;
    const early = f(start + half / 2);
    const late = f(start + half * 1.5);
    const fine =
      (width * (first ** 2 + 4 * early ** 2 + 2 * middle ** 2 + 4 * late ** 2 + last ** 2)) / 12;
    const correction = (fine - coarse) / 15;
    if (Math.abs(correction) <= TOLERANCE && Math.abs(last - first) <= MAX_PANEL_MASS)
      return fine + correction;
    return panel(start, half, first, early, middle) + panel(start + half, half, middle, late, last);
  }
  return panel(from, to - from, f(from), f((from + to) / 2), f(to));
}

/**
 * The integral of w(z)·(F(z) − [z ≥ observed])², where w is 1 within `halfWidth` of zero and
 * (halfWidth / z)² beyond. Lower is better. A weight that is nowhere zero keeps the score strictly
 * proper, and this one keeps it at most 4 × halfWidth, even for a density without a mean.
 */
export function crpsOf(density: Density, observed: number, halfWidth: number): number {
  const { cdf } = curvesOf(density);
  const below = (u: number): number => cdf(stretch(u) * halfWidth);
  const above = (u: number): number => 1 - below(u);
  const outcome = squeeze(observed / halfWidth);
  let [sum, from] = [0, -2];
  for (const to of [-1, 1, 2, outcome].sort((a, b) => a - b)) {
    sum += integralOfSquare(to <= outcome ? below : above, from, to);
    from = to;
  }
  return sum * halfWidth;
}

/** A step's half-width, from the one that suits five minutes. */
export const halfWidthOf = (base: number, stepSeconds: number): number =>
  base * Math.sqrt(Math.max(1, stepSeconds / 300));
