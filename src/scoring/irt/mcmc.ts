import { type Density, NoUTurnSampler } from "../statistics/nuts.ts";
import type { Random } from "../statistics/random.ts";
import type { ItemModel, Posterior } from "./model.ts";

/** Running means and variances, by Welford's method. */
class Moments {
  readonly means: Float64Array;
  readonly #squares: Float64Array;
  count = 0;

  constructor(size: number) {
    this.means = new Float64Array(size);
    this.#squares = new Float64Array(size);
  }

  add(point: Float64Array): void {
    this.count++;
    point.forEach((value, at) => {
      const gap = value - (this.means[at] ?? 0);
      this.means[at] = (this.means[at] ?? 0) + gap / this.count;
      this.#squares[at] = (this.#squares[at] ?? 0) + gap * (value - (this.means[at] ?? 0));
    });
  }

  variances(): Float64Array {
    return this.#squares.map((sum) => sum / Math.max(1, this.count - 1));
  }
}

const TARGET_ACCEPTANCE = 0.8;

/** Tunes the step size by Hoffman and Gelman's dual averaging, over `count` discarded draws. */
function tune(sampler: NoUTurnSampler, count: number, moments?: Moments): void {
  const centre = Math.log(10 * sampler.stepSize);
  let [shortfall, average] = [0, Math.log(sampler.stepSize)];
  for (let draw = 1; draw <= count; draw++) {
    const { point, acceptance } = sampler.next();
    moments?.add(point);
    shortfall += (TARGET_ACCEPTANCE - acceptance - shortfall) / (draw + 10);
    const logStep = centre - (Math.sqrt(draw) / 0.05) * shortfall;
    average += (logStep - average) * draw ** -0.75;
    sampler.stepSize = Math.exp(logStep);
  }
  sampler.stepSize = Math.exp(average);
}

/** Fewer draws than this say too little about the variances to replace the unit metric. */
const FEWEST_FOR_METRIC = 20;

/** Posterior means by NUTS, which moves through log a so that a stays positive. */
export function sampledFit(
  model: ItemModel,
  { warmup, draws, max_depth: maxDepth }: { warmup: number; draws: number; max_depth: number },
  random: Random,
): Posterior & { divergences: number } {
  const { size, priors, firstA, firstB } = model;
  const natural = new Float64Array(size);
  const toNatural = (point: Float64Array) => {
    natural.set(point);
    for (let at = firstA; at < firstB; at++) natural[at] = Math.exp(point[at] ?? 0);
    return natural;
  };
  const density: Density = (point, gradient) => {
    let value = model.likelihood(toNatural(point), gradient, true);
    for (let at = 0; at < size; at++) {
      const own = natural[at] ?? 0;
      const pull = own / (priors[at] ?? 1) ** 2;
      const slope = (gradient[at] ?? 0) - pull;
      const isLog = model.isDiscrimination(at);
      gradient[at] = isLog ? slope * own + 1 : slope;
      value += (isLog ? (point[at] ?? 0) : 0) - (own * pull) / 2;
    }
    return value;
  };
  const sampler = new NoUTurnSampler(density, new Float64Array(size), maxDepth, random);
  const edge = Math.floor(warmup / 4);
  const early = new Moments(size);
  tune(sampler, edge);
  tune(sampler, warmup - 2 * edge, early);
  if (early.count >= FEWEST_FOR_METRIC)
    sampler.variances = early
      .variances()
      .map((variance) => (early.count * variance + 0.005) / (early.count + 5));
  tune(sampler, edge);
  const kept = new Moments(size);
  let divergences = 0;
  for (let draw = 0; draw < draws; draw++) {
    const { point, diverged } = sampler.next();
    kept.add(toNatural(point));
    if (diverged) divergences++;
  }
  return { means: kept.means, deviations: kept.variances().map(Math.sqrt), divergences };
}
