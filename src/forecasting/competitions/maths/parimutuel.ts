import * as z from "zod";
import { expected, shown, text } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { sumOf } from "../../scoring/statistics/summary.ts";
import { splitUnits, totalOf, unitsSchema, writtenUnitsSchema } from "./units.ts";

export const POOL_LIMITS = { outcomes: 100, stakes: 5000, fees: 10 };
const WHOLE_BPS = 10_000;

const BPS = expected(`a whole number of basis points from 0 to ${WHOLE_BPS}`);
const outcomeName = text("an outcome's name", 100);
const atMost = (limit: number) => [limit, `has too many entries; give at most ${limit}`] as const;

export const poolSchema = z.object(
  {
    outcomes: z
      .array(outcomeName, expected("a list of names"))
      .min(2, "needs at least two names")
      .max(...atMost(POOL_LIMITS.outcomes)),
    stakes: z
      .array(
        z.object({
          id: text("a label for the stake", 100).optional(),
          outcome: outcomeName,
          amount: unitsSchema,
        }),
        expected("a list of stakes, each with an outcome and an amount"),
      )
      .max(...atMost(POOL_LIMITS.stakes)),
    fees: z
      .array(
        z.object({
          name: text("a name for the fee", 100),
          bps: z.int(BPS).min(0, BPS).max(WHOLE_BPS, BPS),
        }),
        expected("a list of fees, each with a name and bps"),
      )
      .max(...atMost(POOL_LIMITS.fees))
      .default([]),
    winner: outcomeName.optional().describe("Leave it out to get only the odds."),
  },
  expected("a JSON object with outcomes and stakes"),
);

export const poolQuoteSchema = z
  .object({
    total: writtenUnitsSchema,
    outcomes: z.array(
      z.object({
        name: z.string(),
        stake: writtenUnitsSchema,
        odds: z.number().describe("Its share of the pool; equal shares if the pool is empty."),
        payout_ratio: z
          .number()
          .nullable()
          .describe("What one unit returns, after fees, if it wins; null if nobody backs it."),
      }),
    ),
    settlement: z
      .object({
        winner: z.string(),
        refunded: z.boolean().describe("Nobody backed the winner, so every stake goes back."),
        fees: z.array(z.object({ name: z.string(), amount: writtenUnitsSchema })),
        payouts: z.array(
          z.object({ id: z.string().optional(), outcome: z.string(), amount: writtenUnitsSchema }),
        ),
      })
      .nullable(),
  })
  .meta({ id: "ParimutuelQuote" });

type Pool = z.infer<typeof poolSchema>;
type PoolQuote = z.infer<typeof poolQuoteSchema>;

function problemsOf({ outcomes, stakes, fees, winner }: Pool): string[] {
  const names = new Set(outcomes);
  const unknown = (field: string, name: string | undefined): string[] =>
    name === undefined || names.has(name)
      ? []
      : [`${field}: ${shown(name)} is not one of the outcomes; copy its name exactly`];
  const problems = [
    ...unknown("winner", winner),
    ...stakes.flatMap(({ outcome }, at) => unknown(`stakes[${at}].outcome`, outcome)),
  ];
  if (names.size < outcomes.length) problems.push("outcomes: repeats a name; list each once");
  if (sumOf(fees.map(({ bps }) => bps)) > WHOLE_BPS)
    problems.push(`fees: total more than the losing side; keep them within ${WHOLE_BPS} bps`);
  return problems;
}

/** Each fee is rounded down, so the odd units go to the winners. */
const feesOn = (lost: bigint, { fees }: Pool): bigint[] =>
  fees.map(({ bps }) => (lost * BigInt(bps)) / BigInt(WHOLE_BPS));

function settle(pool: Pool, winner: string, total: bigint): PoolQuote["settlement"] {
  const winning = pool.stakes.map(({ outcome, amount }) => (outcome === winner ? amount : 0n));
  const backing = totalOf(winning);
  const refunded = backing === 0n;
  const fees = feesOn(refunded ? 0n : total - backing, pool);
  const payouts = refunded
    ? pool.stakes.map(({ amount }) => amount)
    : splitUnits(total - totalOf(fees), winning);
  return {
    winner,
    refunded,
    fees: pool.fees.map(({ name }, at) => ({ name, amount: `${fees[at]}` })),
    payouts: pool.stakes.map((stake, at) => ({ ...stake, amount: `${payouts[at]}` })),
  };
}

/** Odds, and with a winner the payouts, which with the fees total the pool exactly. */
export function quotePool(pool: Pool): PoolQuote {
  const problems = problemsOf(pool);
  if (problems.length > 0) throw invalid(problems);
  const backing = new Map(pool.outcomes.map((name) => [name, 0n]));
  for (const { outcome, amount } of pool.stakes)
    backing.set(outcome, (backing.get(outcome) ?? 0n) + amount);
  const total = totalOf([...backing.values()]);
  return {
    total: `${total}`,
    outcomes: [...backing].map(([name, stake]) => ({
      name,
      stake: `${stake}`,
      odds: total === 0n ? 1 / backing.size : Number(stake) / Number(total),
      payout_ratio:
        stake === 0n ? null : Number(total - totalOf(feesOn(total - stake, pool))) / Number(stake),
    })),
    settlement: pool.winner === undefined ? null : settle(pool, pool.winner, total),
  };
}
