// The families of density at loc 0 and scale 1, in SciPy's parameterisation.
import { incompleteBeta, incompleteGamma, logBeta, logGamma, normalCdf } from "./special.ts";

export const SHAPES = ["df", "s", "a", "b", "c", "dfn", "dfd"] as const;
export type Shape = (typeof SHAPES)[number];

export interface Curves {
  pdf(z: number): number;
  cdf(z: number): number;
}

interface Family {
  shapes: readonly Shape[];
  curves(...shapes: number[]): Curves;
}

/** The logarithm of `base ** exponent`, where 0⁰ is 1. */
const logPower = (base: number, exponent: number): number =>
  exponent === 0 ? 0 : exponent * Math.log(base);

const startingAt = (start: number, { pdf, cdf }: Curves): Curves => ({
  pdf: (z) => (z < start ? 0 : pdf(z)),
  cdf: (z) => (z <= start ? 0 : cdf(z)),
});

const normal: Curves = {
  pdf: (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI),
  cdf: normalCdf,
};

const cauchy: Curves = {
  pdf: (z) => 1 / (Math.PI * (1 + z * z)),
  cdf: (z) => 0.5 + Math.atan(z) / Math.PI,
};

const laplace: Curves = {
  pdf: (z) => Math.exp(-Math.abs(z)) / 2,
  cdf: (z) => (z < 0 ? Math.exp(z) / 2 : 1 - Math.exp(-z) / 2),
};

function student(df: number): Curves {
  const within = incompleteBeta(0.5, df / 2);
  const logScale = logBeta(0.5, df / 2) + Math.log(df) / 2;
  return {
    pdf: (z) => Math.exp((-(df + 1) / 2) * Math.log1p((z * z) / df) - logScale),
    cdf: (z) => (1 + Math.sign(z) * within((z * z) / df)) / 2,
  };
}

/** Where `z ** power / divisor` has a gamma distribution of shape `a`. */
function generalisedGamma(a: number, power: number, divisor: number): Curves {
  const below = a === 1 ? (x: number) => -Math.expm1(-x) : incompleteGamma(a);
  const logScale = logGamma(a) + a * Math.log(divisor) - Math.log(power);
  return startingAt(0, {
    pdf: (z) => Math.exp(logPower(z, a * power - 1) - z ** power / divisor - logScale),
    cdf: (z) => below(z ** power / divisor),
  });
}

function mirroredWeibull(c: number): Curves {
  const { pdf, cdf } = generalisedGamma(1, c, 1);
  return { pdf: (z) => pdf(-z), cdf: (z) => 1 - cdf(-z) };
}

const lognormal = (s: number): Curves =>
  startingAt(0, {
    pdf: (z) => z && normal.pdf(Math.log(z) / s) / (s * z),
    cdf: (z) => normalCdf(Math.log(z) / s),
  });

const pareto = (b: number): Curves =>
  startingAt(1, { pdf: (z) => b / z ** (b + 1), cdf: (z) => 1 - z ** -b });

function beta(a: number, b: number): Curves {
  const below = incompleteBeta(a, b);
  const logScale = logBeta(a, b);
  return startingAt(0, {
    pdf: (z) => (z > 1 ? 0 : Math.exp(logPower(z, a - 1) + logPower(1 - z, b - 1) - logScale)),
    cdf: (z) => (z >= 1 ? 1 : below(z / (1 - z))),
  });
}

function fisher(dfn: number, dfd: number): Curves {
  const [a, b, ratio] = [dfn / 2, dfd / 2, dfn / dfd];
  const below = incompleteBeta(a, b);
  const logScale = logBeta(a, b) - a * Math.log(ratio);
  return startingAt(0, {
    pdf: (z) => Math.exp(logPower(z, a - 1) - (a + b) * Math.log1p(ratio * z) - logScale),
    cdf: (z) => below(ratio * z),
  });
}

const family = (shapes: readonly Shape[], curves: Family["curves"]): Family => ({ shapes, curves });

export const FAMILIES = {
  norm: family([], () => normal),
  expon: family([], () => generalisedGamma(1, 1, 1)),
  cauchy: family([], () => cauchy),
  laplace: family([], () => laplace),
  rayleigh: family([], () => generalisedGamma(1, 2, 2)),
  t: family(["df"], student),
  chi: family(["df"], (df) => generalisedGamma(df / 2, 2, 2)),
  chi2: family(["df"], (df) => generalisedGamma(df / 2, 1, 2)),
  lognorm: family(["s"], lognormal),
  gamma: family(["a"], (a) => generalisedGamma(a, 1, 1)),
  weibull_min: family(["c"], (c) => generalisedGamma(1, c, 1)),
  weibull_max: family(["c"], mirroredWeibull),
  pareto: family(["b"], pareto),
  beta: family(["a", "b"], beta),
  f: family(["dfn", "dfd"], fisher),
};

export type FamilyName = keyof typeof FAMILIES;
