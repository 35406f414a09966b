// Scoring rules for one forecast. `mass` holds a probability for each option, NaN if not offered.
import { clamp } from "./statistics/summary.ts";

export type Mass = ArrayLike<number>;

/** `sum` is Brier's original, from 0 to 2; `mean` divides it by the number of options. */
export type BrierScale = "mean" | "sum";

export const EVEN_ODDS_BRIER = 0.25;

/** An option that was not yet on offer counts as the last one, the catch-all. */
const optionFor = (mass: Mass, outcome: number): number =>
  Number.isNaN(mass[outcome]) ? mass.length - 1 : outcome;

export const massOn = (mass: Mass, outcome: number): number => mass[optionFor(mass, outcome)] || 0;

export function isCorrect(mass: Mass, correct: readonly number[], option: number): boolean {
  for (let at = 0; at < correct.length; at++)
    if (optionFor(mass, correct[at] ?? 0) === option) return true;
  return false;
}

export function offeredIn(mass: Mass): number {
  let offered = 0;
  for (let option = 0; option < mass.length; option++) if (!Number.isNaN(mass[option])) offered++;
  return offered;
}

export function brier(mass: Mass, correct: readonly number[], scale: BrierScale): number {
  let sum = 0;
  for (let option = 0; option < mass.length; option++) {
    const miss = (mass[option] || 0) - Number(isCorrect(mass, correct, option));
    sum += miss * miss;
  }
  return scale === "sum" ? sum : sum / offeredIn(mass);
}

/** The mean Brier score of every way to cut the ordered options in two. */
export function orderedBrier(mass: Mass, outcome: number, scale: BrierScale): number {
  const happened = optionFor(mass, outcome);
  let [below, sum] = [0, 0];
  for (let cut = 0; cut < mass.length - 1; cut++) {
    below += mass[cut] || 0;
    sum += (below - Number(happened <= cut)) ** 2;
  }
  return ((scale === "sum" ? 2 : 1) * sum) / Math.max(1, mass.length - 1);
}

export function spherical(mass: Mass, correct: readonly number[]): number {
  let [hit, squares] = [0, 0];
  for (let option = 0; option < mass.length; option++) {
    const probability = mass[option] || 0;
    squares += probability * probability;
    if (isCorrect(mass, correct, option)) hit += probability;
  }
  return squares > 0 ? hit / Math.sqrt(squares) : 0;
}

export const practical = (probability: number, maxProbability: number, maxScore: number): number =>
  (maxScore * Math.log2(2 * probability)) / Math.log2(2 * maxProbability);

/** A missing probability counts as even odds. */
export const clippedOrEven = (probability: number | null, clip: number): number =>
  clamp(probability ?? 0.5, clip, 1 - clip);
