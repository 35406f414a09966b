// The rules for one forecast, with their input checked.
import type * as z from "zod";
import { invalid } from "../../shared/refusal.ts";
import { practicalOptions } from "./methods/practical.ts";
import { isProbability } from "./question.ts";
import { parseOptions } from "./refusal.ts";
import {
  type BrierScale,
  brier,
  clippedOrEven,
  orderedBrier,
  practical,
  spherical,
} from "./rules.ts";
import { sumOf } from "./statistics/summary.ts";

/** The probability of yes, whose outcome is 0 or 1; or one an option, whose outcome is an index. */
export type Probabilities = number | readonly number[];

function massOf(forecast: Probabilities, outcome: number): readonly number[] {
  const mass = typeof forecast === "number" ? [1 - forecast, forecast] : forecast;
  if (!mass.every(isProbability)) throw invalid(["forecast: probabilities must be from 0 to 1"]);
  if (mass.length < 2 || Math.abs(sumOf(mass) - 1) > 1e-9)
    throw invalid(["forecast: needs two or more probabilities that total 1"]);
  if (mass[outcome] === undefined)
    throw invalid([`outcome: must be a whole number from 0 to ${mass.length - 1}`]);
  return mass;
}

export const brierScore = (
  forecast: Probabilities,
  outcome: number,
  scale: BrierScale = "mean",
): number => brier(massOf(forecast, outcome), [outcome], scale);

export const orderedBrierScore = (
  forecast: Probabilities,
  outcome: number,
  scale: BrierScale = "mean",
): number => orderedBrier(massOf(forecast, outcome), outcome, scale);

export const quadraticScore = (forecast: Probabilities, outcome: number): number =>
  1 - brierScore(forecast, outcome, "sum");

export const sphericalScore = (forecast: Probabilities, outcome: number): number =>
  spherical(massOf(forecast, outcome), [outcome]);

/** Unclipped, so ruling out what happened scores −Infinity. A base of ½ gives bits of surprise. */
export function logScore(forecast: Probabilities, outcome: number, base = Math.E): number {
  if (!(base > 0) || base === 1) throw invalid(["base: must be positive, and not 1"]);
  return Math.log(massOf(forecast, outcome)[outcome] ?? 0) / Math.log(base);
}

export function practicalScore(
  forecast: Probabilities,
  outcome: number,
  options?: z.input<typeof practicalOptions>,
): number {
  const { max_probability: boldest, max_score: maxScore } = parseOptions(practicalOptions, options);
  const probability = massOf(forecast, outcome)[outcome] ?? 0;
  if (probability === 0 || probability > boldest)
    throw invalid([`forecast: must give what happened more than 0 and at most ${boldest}`]);
  return practical(probability, boldest, maxScore);
}

/** Takes any number, or null for even odds, and keeps it from 0.01 to 0.99. */
export function clipProbability(probability: number | null): number {
  if (Number.isNaN(probability)) throw invalid(["forecast: is not a number"]);
  return clippedOrEven(probability, 0.01);
}
