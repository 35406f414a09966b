import { Moments } from "../statistics/moments.ts";
import { type Density, type Draw, NoUTurnSampler } from "../statistics/nuts.ts";
import type { Random } from "../statistics/random.ts";
import { warmUp } from "../statistics/warm-up.ts";
import type { ItemModel, Posterior } from "./model.ts";
import { acrossSymmetries } from "./symmetries.ts";

/** The sampler moves through log a, so that a stays positive. This writes a itself. */
function toNatural({ firstA, firstB }: ItemModel, point: Float64Array, natural: Float64Array) {
  natural.set(point);
  for (let at = firstA; at < firstB; at++) natural[at] = Math.exp(point[at] ?? 0);
  return natural;
}

function posteriorDensity(model: ItemModel): Density {
  const { size, priors } = model;
  const natural = new Float64Array(size);
  return (point, gradient) => {
    let value = model.likelihood(toNatural(model, point, natural), gradient, true);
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
}

/** Posterior means by NUTS, with a move across the model's symmetries after each trajectory. */
export function sampledFit(
  model: ItemModel,
  { warmup, draws, max_depth: maxDepth }: { warmup: number; draws: number; max_depth: number },
  random: Random,
): Posterior & { divergences: number } {
  const { size } = model;
  const sampler = new NoUTurnSampler(
    posteriorDensity(model),
    new Float64Array(size),
    maxDepth,
    random,
  );
  const next = (): Draw => {
    const draw = sampler.next();
    sampler.moveTo(acrossSymmetries(model, draw.point, random));
    return draw;
  };
  warmUp(sampler, warmup, next);
  const kept = new Moments(size);
  const natural = new Float64Array(size);
  let divergences = 0;
  for (let draw = 0; draw < draws; draw++) {
    const { point, diverged } = next();
    kept.add(toNatural(model, point, natural));
    if (diverged) divergences++;
  }
  return { means: kept.means, deviations: kept.variances().map(Math.sqrt), divergences };
}
