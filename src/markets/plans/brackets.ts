import type { Bounds, Decision } from "./plan.ts";

export type Brackets = Extract<Decision, { type: "brackets" }>;

export const limitsOf = ({ above, at_least, below, at_most }: Bounds): number[] =>
  [above, at_least, below, at_most].filter((limit) => limit !== undefined);

const holds = ({ above, at_least, below, at_most }: Bounds, value: number): boolean =>
  value > (above ?? -Infinity) &&
  value >= (at_least ?? -Infinity) &&
  value < (below ?? Infinity) &&
  value <= (at_most ?? Infinity);

/** None where the brackets leave a gap, and several where they overlap. */
export function outcomesAt(value: number, { brackets, otherwise }: Brackets): string[] {
  const held = brackets.filter((bracket) => holds(bracket, value)).map(({ outcome }) => outcome);
  return held.length === 0 && otherwise ? [otherwise] : [...new Set(held)];
}
