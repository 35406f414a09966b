// The special functions behind the densities' CDFs. Each takes its shapes first, so that the
// logarithms of its constants are taken once for the hundred points that a score needs.

const PRECISION = 1e-14;
const MAX_TERMS = 2000;

/** Stirling's series, after the recurrence has lifted `x` to where it is exact. */
export function logGamma(x: number): number {
  let [lifted, product] = [x, 1];
  for (; lifted < 15; lifted++) product *= lifted;
  const r = 1 / (lifted * lifted);
  const series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / lifted;
  const leading = (lifted - 0.5) * Math.log(lifted) - lifted + Math.log(2 * Math.PI) / 2;
  return leading + series - Math.log(product);
}

export const logBeta = (a: number, b: number): number =>
  logGamma(a) + logGamma(b) - logGamma(a + b);

const nonZero = (value: number): number => value || 1e-300;

/** The regularised lower incomplete gamma function, P(a, x). */
export function incompleteGamma(a: number): (x: number) => number {
  const logScale = logGamma(a);
  return (x) => {
    if (x <= 0) return 0;
    if (x === Infinity) return 1;
    const front = Math.exp(a * Math.log(x) - x - logScale);
    if (x < a + 4) {
      let term = 1 / a;
      let sum = term;
      for (let n = 1; n < MAX_TERMS && term > sum * PRECISION; n++) {
        term *= x / (a + n);
        sum += term;
      }
      return Math.min(1, front * sum);
    }
    // Legendre's continued fraction, by Lentz's method.
    let fraction = x + 1 - a;
    let upper = fraction;
    let lower = 0;
    for (let n = 1; n < MAX_TERMS && front > PRECISION; n++) {
      const numerator = n * (a - n);
      const denominator = x + 2 * n + 1 - a;
      lower = 1 / nonZero(denominator + numerator * lower);
      upper = nonZero(denominator + numerator / upper);
      fraction *= upper * lower;
      if (Math.abs(upper * lower - 1) < PRECISION) break;
    }
    return 1 - front / fraction;
  };
}

function betaFraction(a: number, b: number, x: number): number {
  let fraction = 1;
  let upper = 1;
  let lower = 0;
  for (let n = 1; n < MAX_TERMS; n++) {
    const m = n >> 1;
    const numerator =
      (x * (n & 1 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + n - 1) * (a + n));
    lower = 1 / nonZero(1 + numerator * lower);
    upper = nonZero(1 + numerator / upper);
    fraction *= upper * lower;
    if (n & 1 && Math.abs(upper * lower - 1) < PRECISION) break;
  }
  return a * fraction;
}

/** The regularised incomplete beta function at x = odds / (1 + odds), which keeps both ends exact. */
export function incompleteBeta(a: number, b: number): (odds: number) => number {
  const logScale = logBeta(a, b);
  return (odds) => {
    if (odds <= 0) return 0;
    if (odds === Infinity) return 1;
    const front = Math.exp(-a * Math.log1p(1 / odds) - b * Math.log1p(odds) - logScale);
    return odds < (a + 1) / (b + 1)
      ? front / betaFraction(a, b, odds / (1 + odds))
      : 1 - front / betaFraction(b, a, 1 / (1 + odds));
  };
}

const erfOfRoot = incompleteGamma(0.5);

export const normalCdf = (z: number): number => (1 + Math.sign(z) * erfOfRoot((z * z) / 2)) / 2;
