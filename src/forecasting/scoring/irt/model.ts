import type { Block } from "../rows.ts";
import type { Observations } from "./observations.ts";

/** Exponents below this cannot overflow, even when two are added. */
const SAFE_EXPONENT = 300;

/**
 * Forecaster i falls in category h on question j in proportion to exp(aⱼ(1 − Aₕ)(θᵢ − bⱼ − cₕ)).
 * One vector holds every θ, then every a, every b and every c.
 */
export class ItemModel {
  readonly size: number;
  readonly firstA: number;
  readonly firstB: number;
  readonly firstC: number;
  /** Each parameter's prior standard deviation. */
  readonly priors: Float64Array;
  readonly #data: Observations;
  readonly #slopes: Float64Array;
  readonly #factors: Float64Array;
  readonly #odds: Float64Array;
  readonly #residuals: Float64Array;

  constructor(data: Observations) {
    const levels = data.anchors.length;
    this.#data = data;
    this.firstA = data.forecasters.length;
    this.firstB = this.firstA + data.blocks.length;
    this.firstC = this.firstB + data.blocks.length;
    this.size = this.firstC + levels;
    this.priors = new Float64Array(this.size).fill(5).fill(1, 0, this.firstA);
    this.#slopes = data.anchors.map((anchor) => 1 - anchor);
    this.#factors = new Float64Array(levels);
    this.#odds = new Float64Array(levels);
    this.#residuals = new Float64Array(levels);
  }

  /** Discriminations are positive, with half-normal priors. */
  isDiscrimination(at: number): boolean {
    return at >= this.firstA && at < this.firstB;
  }

  logPrior(point: Float64Array): number {
    let sum = (this.firstB - this.firstA) * Math.LN2;
    for (let at = 0; at < this.size; at++) {
      const spread = this.priors[at] ?? 1;
      sum -= ((point[at] ?? 0) / spread) ** 2 / 2 + Math.log(spread * Math.sqrt(2 * Math.PI));
    }
    return sum;
  }

  /** Writes the log-likelihood's gradient. Its value costs a logarithm a forecast, so is optional. */
  likelihood(point: Float64Array, gradient: Float64Array, withValue: boolean): number {
    gradient.fill(0);
    let sum = 0;
    this.#data.blocks.forEach((block, item) => {
      sum += this.#question(block, item, point, gradient, withValue);
    });
    return sum;
  }

  #question(
    { from, to }: Block,
    item: number,
    point: Float64Array,
    gradient: Float64Array,
    withValue: boolean,
  ): number {
    const { person, category, evenlySpaced } = this.#data;
    const { firstC } = this;
    const slopes = this.#slopes;
    const factors = this.#factors;
    const odds = this.#odds;
    const residuals = this.#residuals.fill(0);
    const levels = slopes.length;
    const a = point[this.firstA + item] ?? 0;
    const b = point[this.firstB + item] ?? 0;
    let tame = evenlySpaced;
    for (let level = 0; level < levels; level++) {
      const exponent = -a * (slopes[level] ?? 0) * (point[firstC + level] ?? 0);
      factors[level] = Math.exp(exponent);
      if (Math.abs(exponent) > SAFE_EXPONENT) tame = false;
    }
    let value = 0;
    let byA = 0;
    let byB = 0;
    for (let row = from; row < to; row++) {
      const who = person[row] ?? 0;
      const seen = category[row] ?? 0;
      const gap = (point[who] ?? 0) - b;
      let total = 0;
      let shift = 0;
      if (tame && Math.abs(a * gap) < SAFE_EXPONENT) {
        // Evenly spaced anchors make the odds powers of one number: one exponential a forecast.
        const ratio = Math.exp((a * gap) / (levels - 1));
        for (let level = levels - 1, power = 1; level >= 0; level--, power *= ratio) {
          const weight = power * (factors[level] ?? 0);
          odds[level] = weight;
          total += weight;
        }
      } else {
        for (let level = 0; level < levels; level++) {
          const logit = a * (slopes[level] ?? 0) * (gap - (point[firstC + level] ?? 0));
          odds[level] = logit;
          if (logit > shift) shift = logit;
        }
        for (let level = 0; level < levels; level++) {
          const weight = Math.exp((odds[level] ?? 0) - shift);
          odds[level] = weight;
          total += weight;
        }
      }
      const observed = slopes[seen] ?? 0;
      const inverse = 1 / total;
      let surprise = observed;
      residuals[seen] = (residuals[seen] ?? 0) + observed;
      for (let level = 0; level < levels; level++) {
        const expected = (odds[level] ?? 0) * inverse * (slopes[level] ?? 0);
        surprise -= expected;
        residuals[level] = (residuals[level] ?? 0) - expected;
      }
      gradient[who] = (gradient[who] ?? 0) + a * surprise;
      byA += gap * surprise;
      byB -= a * surprise;
      if (withValue)
        value += a * observed * (gap - (point[firstC + seen] ?? 0)) - shift - Math.log(total);
    }
    for (let level = 0; level < levels; level++) {
      byA -= (point[firstC + level] ?? 0) * (residuals[level] ?? 0);
      gradient[firstC + level] = (gradient[firstC + level] ?? 0) - a * (residuals[level] ?? 0);
    }
    gradient[this.firstA + item] = byA;
    gradient[this.firstB + item] = byB;
    return value;
  }
}

/** Each parameter's estimate and its uncertainty. */
export interface Posterior {
  means: Float64Array;
  deviations: Float64Array;
}
