import { beforeEach, describe, expect, it } from "vitest";
import example, { forecast } from "../../../examples/entrant.mjs";
import { backtest } from "../../../src/forecasting/competitions/backtest.ts";
import { travel, travelTo } from "../../support/api.ts";
import {
  bodyOf,
  competition,
  HOUR,
  MINUTE,
  START,
  scalar,
  serveFeeds,
} from "../../support/competitions.ts";
import { deliver, work, workUntil } from "../../support/jobs.ts";
import { normal, priceAt, pricesBetween } from "../../support/prices.ts";

const FEED = {
  source: "binance",
  symbol: "BTCUSDT",
  every_seconds: 60,
  horizon_seconds: 120,
  backfill_seconds: 1800,
};
const rulesOf = (rules, feed) => ({
  asks: "return",
  lead_seconds: 120,
  ...rules,
  feed: { ...FEED, ...feed },
});
const endsAfter = (minutes) => new Date(START + minutes * MINUTE).toISOString();
const at = (minutes) => priceAt(START + minutes * MINUTE);

let feeds;
beforeEach(() => {
  travelTo(START);
  feeds = serveFeeds();
});

describe("a feed", () => {
  it.each([
    ["binance", "BTCUSDT", undefined],
    ["pyth", "Crypto.BTC/USD", "Bearer pyth-key"],
  ])(
    "from %s asks for returns, and scores them on finished minutes",
    async (source, symbol, authorization) => {
      const contest = await competition(rulesOf({ ends_at: endsAfter(1) }, { source, symbol }));
      const settings = { PYTH_API_KEY: "pyth-key" };
      await work(settings);
      const [question] = await contest.questions();
      bodyOf(await (await contest.pusher("a")).push(question, { value: 0.001 }));
      await workUntil(START + 7 * MINUTE, settings);
      const actual = at(4) / at(2) - 1;
      expect(await contest.questions()).toMatchObject([
        { status: "resolved", outcome: expect.closeTo(actual, 12) },
      ]);
      expect(await contest.values()).toEqual({
        a: expect.closeTo(((0.001 - actual) * 1e4) ** 2, 6),
      });
      expect([feeds.requests[0].symbol, feeds.requests[0].headers.authorization]).toEqual([
        symbol,
        authorization,
      ]);
      expect(await scalar("select min(close) from prices")).toBeGreaterThan(90);
    },
  );

  it("resumes its backfill where a failure stopped it, after the wait that it was given", async () => {
    const contest = await competition(rulesOf({}, { backfill_seconds: 2500 * 60 }));
    feeds.fault = () =>
      feeds.requests.length === 2 &&
      new Response(null, { status: 429, headers: { "retry-after": "170" } });
    const backfill = async () => (await contest.read("/reports/backfill/jobs"))[0];
    expect(await contest.read("/reports/backfill/feeds")).toMatchObject([{ subject: "BTCUSDT" }]);
    expect(await backfill()).toMatchObject({ status: "pending", progress_pct: 0 });
    await workUntil(START + 2 * MINUTE);
    expect((await contest.read("")).feed_error).toMatch(/rate limiting/);
    expect(await backfill()).toMatchObject({
      status: "running",
      error: expect.stringMatching(/rate limiting/),
      progress_pct: 40,
      records_written: 1000,
    });
    expect([feeds.requests.length, await contest.questions()]).toEqual([2, []]);
    await workUntil(START + 3 * MINUTE);
    expect(feeds.requests.map(({ from }) => (from - START) / MINUTE)).toEqual([
      -2500, -1500, -1500, -500,
    ]);
    expect(await scalar("select count(*) from prices")).toBe(2503);
    expect((await contest.read("")).feed_error).toBeUndefined();
    expect(await backfill()).toMatchObject({
      status: "completed",
      error: null,
      progress_pct: 100,
      records_written: 2500,
    });
    // Only those that can still be answered.
    expect(await contest.questions()).toMatchObject([{ status: "open" }, { status: "open" }]);
  });

  it("says so when it does not know the symbol", async () => {
    const contest = await competition(rulesOf({}, { source: "pyth" }));
    feeds.fault = () => Response.json({ s: "error" });
    await work();
    expect((await contest.read("")).feed_error).toMatch(/does not know this symbol/);
  });

  it("voids a question whose price never came", async () => {
    const contest = await competition(rulesOf({ ends_at: endsAfter(1), baselines: ["momentum"] }));
    feeds.isMissing = (time) => time > START + MINUTE && time <= START + 4 * MINUTE;
    await workUntil(START + 7 * MINUTE);
    expect([await contest.questions(), await contest.values()]).toMatchObject([
      [{ status: "void" }],
      {},
    ]);
    expect(await scalar("select count(*) from snapshots")).toBe(0);
  });

  it("has its questions scored in order, whichever settles first", async () => {
    const contest = await competition(rulesOf({ ends_at: endsAfter(2), baselines: ["momentum"] }));
    await workUntil(START + MINUTE);
    const [second, first] = await contest.questions();
    const run = async (...jobs) => {
      for (const [kind, { id: ref }] of jobs)
        await deliver([{ queue: "assay-timely", body: { kind, ref } }]);
    };
    travel(10 * MINUTE);
    await run(["tally", contest], ["question", second]);
    travel(MINUTE);
    await run(["tally", contest]);
    expect(await contest.values()).toEqual({});
    travel(MINUTE);
    await run(["question", first], ["tally", contest]);
    expect((await contest.board())[0].windows.recent.count).toBe(2);
  });
});

describe("densities", () => {
  it("are scored by CRPS, which no weights can inflate", async () => {
    const contest = await competition(
      rulesOf(
        { asks: "density", ends_at: endsAfter(1), baselines: ["gaussian"] },
        { source: "pyth", steps: [60, 120], scale: 5 },
      ),
    );
    await work();
    const [question] = await contest.questions();
    const all = (density) => ({ densities: { 60: [density, density], 120: [density] } });
    const weighted = (...weights) =>
      all({
        type: "mixture",
        components: weights.map((weight) => ({ weight, density: normal(0, 0.3) })),
      });
    const changes = [at(3) - at(2), at(4) - at(3), at(4) - at(2)];
    const spike = await contest.pusher("spike");
    for (const bad of [
      weighted(2, -1),
      weighted(0),
      weighted(1, 1, 1, 1),
      { densities: { 60: [normal(0, 1)] } },
    ])
      expect((await spike.push(question, bad)).status).toBe(400);
    bodyOf(await spike.push(question, all(normal(0, 1e-9))));
    for (const [name, answer] of Object.entries({
      plain: all(normal(0, 0.3)),
      heavy: weighted(1e12, 5e11),
      light: weighted(1e-9),
    }))
      bodyOf(await (await contest.pusher(name)).push(question, answer));
    await workUntil(START + 7 * MINUTE);

    expect((await contest.question(question)).outcome).toEqual(changes);
    const { plain, ...rest } = await contest.values();
    expect(rest).toEqual({
      heavy: expect.closeTo(plain, 9),
      light: expect.closeTo(plain, 9),
      // The CRPS of a point is its distance from the outcome.
      spike: expect.closeTo(changes.reduce((sum, change) => sum + Math.abs(change), 0) / 5, 5),
      gaussian: expect.any(Number),
    });
  });
});

describe("a backtest", () => {
  const ensembles = [
    { name: "all", strategy: "inverse_variance" },
    { name: "best", filter: { top_n: 2 } },
    { name: "apt", filter: { metric: "ic", min: 0 } },
  ];
  const wide = ({ prices }) => ({ densities: { 120: [normal(0, prices.at(-1).close / 100)] } });
  const sometimes = ({ prices }) => (prices.at(-1).close > prices.at(-2).close ? { value: 0 } : {});

  it.each([
    ["return", ["momentum", "mean_reversion", "contrarian"], { sometimes, example: forecast }],
    ["density", ["gaussian"], { wide }],
  ])("of %s questions equals the live run", async (asks, baselines, forecasters) => {
    const contest = await competition(
      rulesOf(
        { asks, baselines, ensembles, max_failures: 100, ends_at: endsAfter(10) },
        { scale: 1 },
      ),
    );
    for (const [name, forecaster] of Object.entries(forecasters)) {
      // The example entrant runs whole, with its check of the signature.
      const { secret } = await contest.endpoint(name, ({ url, method, headers, body }) =>
        forecaster === forecast
          ? example.fetch(new Request(url, { method, headers, body }), { SECRET: secret })
          : forecaster(JSON.parse(body)),
      );
    }
    await workUntil(START + 16 * MINUTE);
    const replayed = await backtest(
      (await contest.read("")).rules,
      pricesBetween(START - 30 * MINUTE, START + HOUR),
      forecasters,
      START,
    );
    const comparable = (board) =>
      board.map(({ entrant_id: _id, ...placing }) => JSON.parse(JSON.stringify(placing)));
    expect(comparable(await contest.board("include_ensembles=true"))).toEqual(
      comparable(replayed.leaderboard),
    );
    expect(replayed.questions).toBe(10);
    expect(
      replayed.leaderboard.find(({ name }) => name === Object.keys(forecasters).at(-1)).windows
        .anchor.count,
    ).toBe(10);
  });
});
