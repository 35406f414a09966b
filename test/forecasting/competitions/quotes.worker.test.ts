import { describe, expect, it } from "vitest";
import { post } from "../../support/api.ts";

const stakes = [
  { id: "ada", outcome: "Yes", amount: 700 },
  { id: "ben", outcome: "Yes", amount: 200 },
  { outcome: "No", amount: "600" },
];
const pool = (fields, options) =>
  post("/v0/quotes/parimutuel", { outcomes: ["Yes", "No"], stakes, ...fields }, options);
const lmsr = (fields, options) =>
  post("/v0/quotes/lmsr", { liquidity: 100_000_000, quantities: [0, 0], ...fields }, options);
const fee = (bps) => ({ name: "venue", bps });
const staking = (amount) => ({ stakes: [{ outcome: "Yes", amount }] });

describe("a parimutuel quote", () => {
  it("gives odds, and takes fees from the losing side only", async () => {
    expect((await pool({ fees: [fee(250)], winner: "Yes" })).body).toEqual({
      total: "1500",
      outcomes: [
        { name: "Yes", stake: "900", odds: 0.6, payout_ratio: 1.65 },
        { name: "No", stake: "600", odds: 0.4, payout_ratio: 1478 / 600 },
      ],
      settlement: {
        winner: "Yes",
        refunded: false,
        fees: [{ name: "venue", amount: "15" }],
        payouts: [
          { id: "ada", outcome: "Yes", amount: "1155" },
          { id: "ben", outcome: "Yes", amount: "330" },
          { outcome: "No", amount: "0" },
        ],
      },
    });
  });

  it("gives even odds for an empty pool, and settles nothing without a winner", async () => {
    expect((await pool({ stakes: [] })).body).toMatchObject({
      outcomes: [{ odds: 0.5, payout_ratio: null }, { odds: 0.5 }],
      settlement: null,
    });
  });

  it("takes as many stakes as it says, and no more", async () => {
    const many = (length) => ({ stakes: Array(length).fill(stakes[0]), winner: "Yes" });
    expect((await pool(many(5000))).body.total).toBe("3500000");
    expect((await pool(many(5001))).body.error.message).toMatch(/^stakes: .*at most 5000/);
  });

  it.each([
    [staking(1.5), "stakes[0].amount"],
    [staking(-1), "stakes[0].amount"],
    [staking(2 ** 53), "stakes[0].amount"],
    [staking("1e9"), "stakes[0].amount"],
    [staking("9".repeat(41)), "stakes[0].amount"],
    [{ outcomes: ["Up", "No"] }, "stakes[0].outcome"],
    [{ outcomes: ["Yes", "No", "No"] }, "outcomes"],
    [{ winner: "Maybe" }, "winner"],
    [{ fees: [fee(6000), fee(4001)] }, "fees"],
  ])("refuses %j, naming %s", async (fields, field) => {
    const { status, body } = await pool(fields);
    expect([status, body.error.message.split(": ")[0]]).toEqual([400, field]);
  });
});

describe("an LMSR quote", () => {
  it("prices a market and a trade", async () => {
    expect((await lmsr({ trade: ["10000000", 0] })).body).toEqual({
      prices: [0.5, 0.5],
      subsidy: "69314719",
      trade: {
        cost: "5124948",
        quantities: ["10000000", "0"],
        prices: [expect.closeTo(0.524979, 6), expect.closeTo(0.475021, 6)],
      },
    });
  });

  it.each([
    [{ liquidity: 0 }, "liquidity"],
    [{ liquidity: "000" }, "liquidity"],
    [{ quantities: [1] }, "quantities"],
    [{ quantities: Array(101).fill(0) }, "quantities"],
    [{ trade: [1, 2, 3] }, "trade"],
  ])("refuses bad input %#", async (fields, field) => {
    const { status, body } = await lmsr(fields);
    expect([status, body.error.message.split(": ")[0]]).toEqual([400, field]);
  });
});

it("counts both kinds of quote against the cheap limit", async () => {
  const options = { address: "192.0.2.77", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
  for (let turn = 0; turn < 30; turn++) expect((await lmsr({}, options)).status).toBe(200);
  expect((await pool({}, options)).status).toBe(429);
});
