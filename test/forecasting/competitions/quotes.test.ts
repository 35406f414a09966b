import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { quoteLmsr } from "../../../src/forecasting/competitions/maths/lmsr.ts";
import { quotePool } from "../../../src/forecasting/competitions/maths/parimutuel.ts";
import { totalOf } from "../../../src/forecasting/competitions/maths/units.ts";
import { sumOf } from "../../../src/forecasting/scoring/statistics/summary.ts";
import "../../support/seed.ts";

const units = (min) => fc.oneof(fc.bigInt(min, 1000n), fc.bigInt(min, 10n ** 40n - 1n));
const amountsOf = (list) => list.map(({ amount }) => BigInt(amount));

describe("a parimutuel pool", () => {
  const outcomes = ["A", "B", "C"];
  const outcome = fc.constantFrom(...outcomes);

  it("conserves every unit, and never pays a winner less than the stake", () => {
    const pools = fc.record({
      stakes: fc.array(fc.record({ outcome, amount: units(0n) })),
      fees: fc.array(fc.record({ name: fc.constant("fee"), bps: fc.nat(5000) }), { maxLength: 2 }),
      winner: outcome,
    });
    fc.assert(
      fc.property(pools, (pool) => {
        const { fees, payouts, refunded } = quotePool({ outcomes, ...pool }).settlement;
        expect(totalOf(amountsOf([...fees, ...payouts]))).toBe(totalOf(amountsOf(pool.stakes)));
        pool.stakes.forEach(({ outcome, amount }, at) => {
          const paid = BigInt(payouts[at].amount);
          expect(refunded || outcome === pool.winner ? paid >= amount : paid === 0n).toBe(true);
        });
      }),
    );
  });

  it.each([
    ["won", "B", true],
    ["lost", "A", false],
  ])("returns every stake, free of fees, if nobody %s", (_, winner, refunded) => {
    const stakes = [70n, 31n].map((amount) => ({ outcome: "A", amount }));
    const fees = [{ name: "venue", bps: 1000 }];
    expect(quotePool({ outcomes, stakes, fees, winner }).settlement).toMatchObject({
      refunded,
      fees: [{ amount: "0" }],
      payouts: [{ amount: "70" }, { amount: "31" }],
    });
  });
});

describe("an LMSR market", () => {
  const costOf = (liquidity, quantities, trade) =>
    BigInt(quoteLmsr({ liquidity, quantities, trade }).trade.cost);

  it("is right to the unit, far beyond a double's digits", () => {
    const b = 10n ** 30n;
    // By 120-digit decimal arithmetic, the cost ends in …289.917.
    expect(costOf(b, [3n * b, b, 0n], [(7n * b) / 10n, 0n, -5n])).toBe(
      618099873246636218255482578290n,
    );
  });

  it("does not overflow, give a long shot away, or charge more than a sure thing pays", () => {
    const quantities = [10n ** 39n, 0n];
    expect(quoteLmsr({ liquidity: 1n, quantities }).prices).toEqual([1, 0]);
    expect(costOf(1n, quantities, [0n, 1000n])).toBe(1n);
    expect(costOf(1n, quantities, [1000n, 0n])).toBe(1000n);
  });

  it("sells complete sets at par, loses nothing on a round trip, and at most its subsidy", () => {
    const shares = fc.array(units(0n), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(units(1n), shares, shares, (liquidity, quantities, trade) => {
        const { prices, subsidy } = quoteLmsr({ liquidity, quantities });
        expect(sumOf(prices)).toBeCloseTo(1, 12);
        expect(costOf(liquidity, quantities, Array(3).fill(trade[0]))).toBe(trade[0]);
        const moved = quantities.map((quantity, at) => quantity + trade[at]);
        const back = trade.map((bought) => -bought);
        expect([0n, 1n]).toContain(
          costOf(liquidity, quantities, trade) + costOf(liquidity, moved, back),
        );
        const taken = costOf(liquidity, [0n, 0n, 0n], trade);
        expect(trade.every((owed) => owed - taken <= BigInt(subsidy))).toBe(true);
      }),
    );
  });
});
