// The arithmetic of a grade.
import type { Cap } from "./rating.ts";

/** Halves round up, even where binary fractions leave them a hair short. */
export const round = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals + 1e-7) / 10 ** decimals;

export interface Part {
  weight: number;
  score: number;
}

const weighted = ({ score, weight }: Part): number => round(round(score, 2) * weight, 2);

export const totalOf = (parts: readonly Part[]): number =>
  round(
    parts.reduce((sum, part) => sum + weighted(part), 0),
    1,
  );

export const cappedTotalOf = (parts: readonly Part[], caps: readonly Cap[]): number =>
  Math.min(totalOf(parts), ...caps.map(({ ceiling }) => ceiling));

/** Gives each part's scores under the caps. Scaled ones round down, so their sum never passes the ceiling. */
export function scalerFor(
  parts: readonly Part[],
  caps: readonly Cap[],
): (part: Part) => { score: number; weighted_score: number; uncapped_score: number } {
  const ceiling = Math.min(...caps.map((cap) => cap.ceiling));
  const sum = parts.reduce((total, { score, weight }) => total + round(score, 2) * weight, 0);
  const binds = sum > ceiling || totalOf(parts) > ceiling;
  return (part) => {
    const uncapped_score = round(part.score, 2);
    if (!binds) return { score: uncapped_score, weighted_score: weighted(part), uncapped_score };
    const score = Math.floor(uncapped_score * Math.min(1, ceiling / sum) * 100 + 1e-7) / 100;
    return { score, weighted_score: round(score * part.weight, 3), uncapped_score };
  };
}
