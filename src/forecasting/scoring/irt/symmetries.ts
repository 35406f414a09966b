// The likelihood is the same along three directions, so only the priors hold them. Each is a long,
// thin ridge that trajectories cross in tiny steps, and that a draw of its own crosses at once.
// A point holds log a, as the sampler's does.
import type { Random } from "../statistics/random.ts";
import type { ItemModel } from "./model.ts";

/** Some parameters of a point, and the way in which they move. */
type Part = readonly [from: number, to: number, sign: 1 | -1];

const RESCALE_TRIES = 10;

/** Adds one amount to the parts. Their priors are normal, so it is drawn exactly. */
function shift(
  point: Float64Array,
  parts: readonly Part[],
  { priors }: ItemModel,
  random: Random,
): void {
  let precision = 0;
  let pull = 0;
  for (const [from, to, sign] of parts)
    for (let at = from; at < to; at++) {
      const weight = (priors[at] ?? 1) ** -2;
      precision += weight;
      pull -= sign * weight * (point[at] ?? 0);
    }
  const amount = pull / precision + random.normal() / Math.sqrt(precision);
  for (const [from, to, sign] of parts)
    for (let at = from; at < to; at++) point[at] = (point[at] ?? 0) + sign * amount;
}

/** Multiplies θ, b and c by one factor and divides a by it, choosing the factor by Metropolis steps. */
function rescale(point: Float64Array, model: ItemModel, random: Random): void {
  const { size, priors, firstA, firstB } = model;
  let growing = 0;
  let shrinking = 0;
  point.forEach((value, at) => {
    if (model.isDiscrimination(at)) shrinking += (Math.exp(value) / (priors[at] ?? 1)) ** 2;
    else growing += (value / (priors[at] ?? 1)) ** 2;
  });
  // The change of volume: a power of the factor for each that grows, less one for each that shrinks.
  const power = size - 2 * (firstB - firstA);
  const logDensity = (log: number): number =>
    power * log - (growing * Math.exp(2 * log) + shrinking * Math.exp(-2 * log)) / 2;
  let logFactor = 0;
  for (let tries = 0; tries < RESCALE_TRIES; tries++) {
    const proposed = logFactor + random.normal() * Math.sqrt(2 / size);
    if (Math.log(random.uniform()) < logDensity(proposed) - logDensity(logFactor))
      logFactor = proposed;
  }
  const factor = Math.exp(logFactor);
  point.forEach((value, at) => {
    point[at] = model.isDiscrimination(at) ? value - logFactor : value * factor;
  });
}

/** A point with the same likelihood, drawn so that the posterior is kept. */
export function acrossSymmetries(
  model: ItemModel,
  from: Float64Array,
  random: Random,
): Float64Array {
  const { firstA, firstB, firstC, size } = model;
  const point = from.slice();
  const abilities: Part = [0, firstA, 1];
  const difficulties: Part = [firstB, firstC, 1];
  const offsets: Part = [firstC, size, -1];
  shift(point, [abilities, difficulties], model, random);
  shift(point, [difficulties, offsets], model, random);
  rescale(point, model, random);
  return point;
}
