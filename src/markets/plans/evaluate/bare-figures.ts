// No unit is inferred from a number's size, but its size can show that the asked one must not be assumed.
import type Big from "big.js";
import { NEVER_BELOW_ONE_PERCENT } from "../../../shared/text/measures.ts";
import { limitsOf } from "../brackets.ts";
import type { SeriesPlan } from "../plan.ts";

const MILLION = 1e6;
/** A figure in thousands falls about a thousand times short. */
const SHORTFALL = 200;

/** A bare 0.052 may be 5.2%, and a bare 101.2 an index. */
export function mayBeNoPercentage({ measure }: SeriesPlan, value: Big): boolean {
  const least = measure.terms.some((term) => NEVER_BELOW_ONE_PERCENT.has(term)) ? 1 : 0.1;
  return !value.eq(0) && (value.abs().lt(least) || value.abs().gt(100));
}

/** A bare 450, set against 400 million, is likely to be in millions itself. */
export function mayBeScaled({ operation, decision }: SeriesPlan, value: Big): boolean {
  if (operation.type !== "value" || decision.type !== "brackets" || value.eq(0)) return false;
  const levels = decision.brackets.flatMap((bracket) => limitsOf(bracket));
  return levels.every((level) => level >= MILLION && value.abs().times(SHORTFALL).lt(level));
}
