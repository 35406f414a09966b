import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { backtestOf } from "../../../src/app/cli/backtesting.ts";
import { pricesOfText } from "../../../src/app/cli/input/prices.ts";
import { pricesBetween } from "../../support/prices.ts";
import { temporaryFolder } from "../../support/server.ts";

const START = Date.parse("2027-03-15T00:00:00Z");
const HOUR = 3_600_000;
const SAMPLE = { prices: "examples/prices.csv", rules: "examples/price-rules.json" };
const FLAGS = ["--prices", SAMPLE.prices, "--rules", SAMPLE.rules];

const assay = (...args) =>
  spawnSync(process.execPath, ["src/app/cli/bin.js", "backtest", "--offline", ...args], {
    encoding: "utf8",
  });

function file(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("assay backtest", () => {
  it("ranks the example entrant among the baselines", () => {
    const { status, stdout, stderr } = assay("examples/entrant.mjs", ...FLAGS);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/\d {2}entrant +[\d,]+ +22\n/);
    expect(stdout).toContain("22 questions scored, 0 void.");
  });

  it("keeps an entrant's noise and failures out of its JSON, and exits with 1", () => {
    const noisy = file(
      "noisy.cjs",
      "setInterval(() => {}, 1000); module.exports = () => (console.log('hi'), { value: '1%' })",
    );
    const { status, stdout, stderr } = assay(noisy, ...FLAGS, "--every", "600", "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { questions: 11, failures: [{ name: "noisy", count: 11 }] },
    ]);
    expect(stderr).toContain(
      'noisy failed on 11 questions, first with: value: must be a number, not "1%"',
    );
  });

  it("gives an entrant the rules' deadline", async () => {
    const rules = file("rules.json", '{"deadline_ms": 50}');
    const [{ failures }] = await backtestOf(
      [file("stuck.mjs", "export default () => new Promise(() => {})")],
      { ...SAMPLE, rules },
    );
    expect(failures).toMatchObject([{ first: "no reply within 50 ms" }]);
  });

  it("fetches the feed in pages, and scores it as it would the same prices in a file", async () => {
    vi.stubEnv("PYTH_API_KEY", "secret");
    const fetch = vi.spyOn(globalThis, "fetch").mockImplementation(async (url) => {
      const query = new URL(url).searchParams;
      const prices = pricesBetween(
        Number(query.get("startTime")),
        Number(query.get("endTime")) + 1,
      );
      return Response.json(prices.map(([time, close]) => [time - 60_000, 0, 0, 0, String(close)]));
    });
    const [from, to] = [1, 4].map((hours) => Date.parse("2025-01-01T00:00:00Z") + hours * HOUR);
    const [fetched] = await backtestOf([], { symbol: "btcusdt", from, to });
    const prices = file(
      "prices.csv",
      ["time,close", ...pricesBetween(from - 72 * HOUR, to)].join("\n"),
    );
    expect(fetched).toEqual((await backtestOf([], { prices, from }))[0]);
    expect([fetched.questions, fetch.mock.calls.length]).toEqual([8, 5]);
    expect(JSON.stringify(fetch.mock.calls)).toMatch(/^(?!.*secret).*symbol=BTCUSDT/);

    fetch.mockImplementation(async () => new Response(null, { status: 400 }));
    await expect(backtestOf([], { symbol: "NOPE" })).rejects.toThrow(/does not know this symbol/);
  });

  it.each([
    [/feed.symbol: is missing/, () => [[], {}]],
    [/needs a scale/, () => [[], { ...SAMPLE, asks: "density", baselines: ["gaussian"] }]],
    [
      /has no field "min_coverge"/,
      () => [[], { ...SAMPLE, rules: file("r.json", '{"min_coverge": 1}') }],
    ],
    [
      /r.json: line 2: is not valid JSON/,
      () => [[], { ...SAMPLE, rules: file("r.json", '{\n"name" 1}') }],
    ],
    [/none.csv: is not a file/, () => [[], { prices: "none.csv" }]],
    [/no question fits/, () => [[], { ...SAMPLE, horizon: 36_000 }]],
    [
      /gap in the prices/,
      () => [[], { prices: file("p.csv", `time,close\n${START},1\n${START + 9 * HOUR},2`) }],
    ],
    [/at most 90 days/, () => [[], { symbol: "BTCUSDT", from: 0 }]],
    [/is not a JavaScript module/, () => [[SAMPLE.prices], SAMPLE]],
    [/must export a function/, () => [[file("e.mjs", "export const one = 1")], SAMPLE]],
    [/cannot be loaded: .*boom/, () => [[file("e.mjs", "throw new Error('boom')")], SAMPLE]],
  ])("refuses with %s", (cause, input) => expect(backtestOf(...input())).rejects.toThrow(cause));
});

describe("a file of prices", () => {
  it.each([
    "time,close\n2027-03-15T00:01:00Z,1.5\n2027-03-15T00:02:00Z,2",
    "Prices\n\nDate;Price (USD)\n15.03.2027 00:02;2\n15.03.2027 00:01;1,5\n15.03.2027 00:01;1,5",
    `open_time,open,close\n${START},9,1.5\n${START + 60_000},9,2`,
    `close_time\tclose\n${START + 59_999}\t1.5\n${START + 119_999}\t2`,
    `{"prices": [{"time": ${START / 1000 + 60}, "close": "1.5"}, {"time": ${START / 1000 + 120}, "close": 2}]}`,
    '{"time":"2027-03-15T01:01:00+01:00","close":1.5}\n{"time":"2027-03-15T00:02:00Z","close":2}',
  ])("may be %j", (text) => {
    expect(pricesOfText(text)).toEqual([
      [START + 60_000, 1.5],
      [START + 120_000, 2],
    ]);
  });

  it.each([
    ["", /is empty/],
    ["when,what\n1,2", /has the columns \["when","what"\]/],
    ["time,close\n2027-03-15T00:01:30Z,1", /row 2: .*not on a whole minute/],
    ["time,close\n03/04/2027 00:01,1", /row 2: .*day or its month first/],
    ["time,close\n2027-03-15,0", /row 2: .*not a price above 0/],
    ["time,close\n2027-03-15,1\n2027-03-15,2", /row 3: .*already has another price/],
  ])("may not be %j", (text, cause) => expect(() => pricesOfText(text)).toThrow(cause));
});
