import type { ForecastSet } from "./forecast-set.ts";
import { type Block, massReader } from "./rows.ts";
import { isCorrect, offeredIn } from "./rules.ts";

/** Visits a binary forecast's probability of yes, or each option of a multiple-choice one. */
export function eachPoint(
  set: ForecastSet,
  block: Block,
  visit: (forecaster: number, probability: number, outcome: number, points: number) => void,
): void {
  const read = massReader(set, block);
  const { type, correct } = block.question;
  const first = type === "binary" ? 1 : 0;
  for (let row = block.from; row < block.to; row++) {
    const mass = read(row);
    const points = offeredIn(mass) - first;
    for (let option = first; option < mass.length; option++) {
      const probability = mass[option] ?? Number.NaN;
      if (Number.isNaN(probability)) continue;
      visit(
        set.forecaster[row] ?? 0,
        probability,
        Number(isCorrect(mass, correct, option)),
        points,
      );
    }
  }
}
