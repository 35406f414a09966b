// Hanson's market maker, whose cost function is C(q) = b·ln Σ exp(qᵢ / b). A double cannot price
// eighteen-decimal tokens to the unit, so the sums are in fixed point.
import * as z from "zod";
import { expected } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { positiveUnitsSchema, signedUnitsSchema, totalOf, writtenUnitsSchema } from "./units.ts";

export const MAX_LMSR_OUTCOMES = 100;

const sharesSchema = z
  .array(signedUnitsSchema, expected("a list with a number of shares for each outcome"))
  .min(2, "needs at least two outcomes")
  .max(MAX_LMSR_OUTCOMES, `has too many outcomes; give at most ${MAX_LMSR_OUTCOMES}`);

export const lmsrSchema = z.object(
  {
    liquidity: positiveUnitsSchema.describe("The parameter b. A winning share pays one unit."),
    quantities: sharesSchema.describe("The shares of each outcome sold so far."),
    trade: sharesSchema.optional().describe("The shares of each to buy, or if negative to sell."),
  },
  expected("a JSON object with liquidity and quantities"),
);

export const lmsrQuoteSchema = z
  .object({
    prices: z.array(z.number()),
    subsidy: writtenUnitsSchema.describe("The most that the maker can lose from an even start."),
    trade: z
      .object({
        cost: writtenUnitsSchema.describe("Rounded up; negative if the trader is paid."),
        quantities: z.array(writtenUnitsSchema),
        prices: z.array(z.number()),
      })
      .nullable(),
  })
  .meta({ id: "LmsrQuote" });

const BITS = 256n;
const ONE = 1n << BITS;
/** From here on, exp(-x) is less than the last bit. */
const UNDERFLOW = 180n * ONE;
const HALVINGS = 12n;

/** exp(-x): Taylor's series on a small fraction of x, squared back up. */
function decay(x: bigint): bigint {
  if (x > UNDERFLOW) return 0n;
  let sum = 0n;
  for (let [term, n] = [ONE, 1n]; term !== 0n; n++) {
    sum += term;
    term = (-term * x) / (n << (BITS + HALVINGS));
  }
  for (let turn = 0n; turn < HALVINGS; turn++) sum = (sum * sum) >> BITS;
  return sum;
}

/** Three of Newton's steps take a double's 50 bits past all 256. */
function logarithm(x: bigint): bigint {
  let y = BigInt(Math.round(Math.log(Number(x) / Number(ONE)) * Number(ONE)));
  for (let turn = 0; turn < 3; turn++) y += ((x * decay(y)) >> BITS) - ONE;
  return y;
}

const roundUp = (fixed: bigint): bigint => -(-fixed >> BITS);
const ascending = (a: bigint, b: bigint): number => Number(a - b);
const greatest = (values: readonly bigint[]): bigint => values.toSorted(ascending).at(-1) ?? 0n;
const least = (values: readonly bigint[]): bigint => values.toSorted(ascending)[0] ?? 0n;

/** Exponents are measured down from the greatest, so none can overflow. */
function stateOf(quantities: readonly bigint[], liquidity: bigint) {
  const top = greatest(quantities);
  const weights = quantities.map((quantity) => decay(((top - quantity) << BITS) / liquidity));
  const total = totalOf(weights);
  return {
    potential: (top << BITS) + liquidity * logarithm(total),
    prices: weights.map((weight) => Number(weight) / Number(total)),
  };
}

export function quoteLmsr({
  liquidity,
  quantities,
  trade,
}: z.infer<typeof lmsrSchema>): z.infer<typeof lmsrQuoteSchema> {
  if (trade && trade.length !== quantities.length)
    throw invalid([`trade: must have ${quantities.length} entries, one for each outcome`]);
  const before = stateOf(quantities, liquidity);
  const subsidy = roundUp(liquidity * logarithm(BigInt(quantities.length) << BITS));
  const quote = { prices: before.prices, subsidy: `${subsidy}`, trade: null };
  if (!trade) return quote;
  const moved = quantities.map((quantity, at) => quantity + (trade[at] ?? 0n));
  const after = stateOf(moved, liquidity);
  // An uneven trade costs more than its least payout and less than its greatest, even where a
  // price is too small for the fixed point. So a long shot is never free.
  const floored = greatest([roundUp(after.potential - before.potential), least(trade) + 1n]);
  const cost = least([floored, greatest(trade)]);
  return {
    ...quote,
    trade: { cost: `${cost}`, quantities: moved.map(String), prices: after.prices },
  };
}
