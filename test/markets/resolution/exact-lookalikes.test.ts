// Sources that have the asked name, date and columns, and are still of something else.
import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { compile } from "../../../src/markets/plans/compile.ts";
import { readExactly } from "../../../src/markets/resolution/exact.ts";
import { answer, CLOSE, expectAnswers, H, L, MATCH, market, table } from "./reader-cases.ts";

const titled = (definition, rows: string, titles: [string, string | number | null][]) =>
  it.each(titles)("under %s gives %s", async (title, value) =>
    expect(await answer(`<h1>${title}</h1>${rows}`, definition)).toBe(value),
  );

const PRICES = table("Date|Close", "2027-03-05|$41", "2027-03-06|$42");
const GAME = table("Date|Home|Score|Away", "2027-03-06|Lakeside|2-1|Hillcrest");
const YES_NO = ["Yes", "No"];

describe("a title that narrows its table", () => {
  titled(CLOSE, PRICES, [
    ["Acme Inc. (ACM) historical prices", 42],
    ["Acme share price: last 30 days", 42],
    ["Acme warrants", null],
    ["Acme insider purchases", null],
    ["Acme total return", null],
  ]);
  titled(
    market("What was Norland's unemployment rate in March 2027?"),
    table("Month|Unemployment rate", "February 2027|5.1%", "March 2027|5.2%"),
    [
      ["Norland labour market", 5.2],
      ["Norland: school leavers", null],
      ["Norland unemployment in mining", null],
    ],
  );
  titled(
    market("What was the highest temperature in Quayside on 6 March 2027, in °C?"),
    table("Date|High (°C)|Low (°C)", "2027-03-05|11|3", "2027-03-06|13|4"),
    [
      ["Past weather in Quayside, Norland", 13],
      ["Quayside lake temperature", null],
      ["Quayside record temperatures", null],
    ],
  );
  titled(market("Will the silver price be above $30 on 6 March 2027?", YES_NO), PRICES, [
    ["Silver price history", "Yes"],
    ["Silver price per gram", null],
  ]);
  titled(
    market("Who won the 2027 Harbor Marathon?", ["Eva Lund", "Kim Oda"]),
    table("Pos|Name|Time", "1|Eva Lund|2:30:01", "2|Kim Oda|2:31:40", "3|Jo Park|2:33:12"),
    [
      ["Full results from the 2027 Harbor Marathon", "Eva Lund"],
      ["2027 Harbor Marathon results: handcycle", null],
      ["2027 Harbor Half Marathon results", null],
    ],
  );
  titled(
    market("What was Acme's revenue in Q1 2027?"),
    table("Company|Quarter|Revenue", "Acme|Q1 2027|$900", "Zenith|Q1 2027|$700"),
    [
      ["Quarterly revenue", 900],
      ["Revenue from licensing", null],
    ],
  );
  titled(MATCH, GAME, [
    ["Results", L],
    ["Corners", null],
    ["Expert picks", null],
    ["Latest scores", null],
    ["Futsal results", null],
  ]);
});

describe("a count of only some votes", () => {
  const count = `<h1>2027 Quayside mayoral election: final results</h1>${table("Candidate|Votes", "Eva Lund|900", "Kim Oda|700")}`;
  expectAnswers(market("Who won the 2027 Quayside mayoral election?", ["Eva Lund", "Kim Oda"]), [
    [count, "Eva Lund"],
    [count.replace("results", "results, postal votes"), null],
    [`${count}<p>Totals exclude absentee ballots.</p>`, null],
  ]);
});

describe("a row or a report that takes its result back", () => {
  const row = (name: string, cell: string, score = "2-1") =>
    table(`Date|Home|Score|Away|${name}`, `2027-03-06|Lakeside|${score}|Hillcrest|${cell}`);
  const report = (more: string) => `<p>Lakeside beat Hillcrest 2-1 on 6 March 2027.</p>${more}`;
  expectAnswers(MATCH, [
    [row("Forfeit", "no"), L],
    [row("Forfeit", "home"), null],
    [row("Min", "58"), null],
    [row("Gender", "F"), null],
    [row("Pens", "3-5", "1-1"), null],
    [report(""), L],
    [report("<p>The teams meet tonight.</p>"), null],
  ]);
  const won = "<p>Eva Lund won the 2027 Quayside mayoral election";
  expectAnswers(market("Who won the 2027 Quayside mayoral election?", ["Eva Lund", "Kim Oda"]), [
    [`${won}.</p>`, "Eva Lund"],
    [`${won}, her party announced.</p>`, null],
    [`${won}.</p><p>Judges have ordered a fresh vote.</p>`, null],
    [`${won}.</p><p>About half of the votes have been counted.</p>`, null],
  ]);

  it("does not count tries as points", () => {
    const prompt = `Will ${L} score more than 1 try against ${H} on 6 March 2027?`;
    expect(compile(market(prompt, YES_NO)).plan).toBeNull();
  });
});

describe("figures that stand in for real ones", () => {
  expectAnswers(CLOSE, [
    [`<h1>Acme</h1>${PRICES}<p>Dummy data.</p>`, null],
    ["date,close,filled\n2027-03-05,41,false\n2027-03-06,41,true\n", null],
    ["date,close\n2027-03-05,41\n2027-03-06,-1\n", null],
  ]);
  expectAnswers(market("What was Acme's closing price on 6 March 2027?"), [
    ["date,close_pct\n2027-03-05,1.5\n2027-03-06,2.5\n", null],
  ]);
  it.each([
    ["acme.csv", 42],
    ["acme/forecast.csv", null],
    ["prices?s=zen.us", null],
    ["prices?tsym=EUR", null],
  ])("at %s give %s", async (address, value) =>
    expect(await answer("date,close\n2027-03-06,42\n", CLOSE, address)).toBe(value),
  );
  it.each([
    ['{"date":"2027-03-06","close":42}', 42],
    ['{"date":"2027-03-05","close":42}', null],
    ['{"close":0}', null],
  ])("pinned in %s give %s", async (body, value) =>
    expect(await answer(body, CLOSE, "#$.close")).toBe(value),
  );
});

describe("a pair the other way round", () => {
  expectAnswers(market("What was the GBP/USD exchange rate on 6 March 2027?"), [
    ["date,from,to,rate\n2027-03-06,GBP,USD,1.25\n", 1.25],
    ["date,from,to,rate\n2027-03-06,USD,GBP,0.8\n", null],
    [`<h1>USD to GBP exchange rate</h1>${table("Date|Rate", "2027-03-06|0.8")}`, null],
  ]);
});

describe("a service's reply for a namesake", () => {
  const daily = (symbol: string) =>
    JSON.stringify({
      "Meta Data": { "2. Symbol": symbol, "3. Last Refreshed": "2027-03-09" },
      "Time Series (Daily)": { "2027-03-05": { "4. close": "42" } },
    });
  it.each([
    ["IBM", 42],
    ["ETH", null],
    ["WTI", null],
  ])("of the share %s gives %s", async (symbol, value) => {
    const definition = market(`What was the closing price of ${symbol} on 5 March 2027?`);
    expect(await answer(daily(symbol), definition)).toBe(value);
  });

  it.each([
    ["api.binance.com", "answer"],
    ["api.binance.us", "no_answer"],
    ["api.mexc.com", "no_answer"],
  ])("from %s is %s", async (host, status) => {
    const start = Date.UTC(2027, 2, 6, 12);
    const body = JSON.stringify([[start, "10", "12", "9", "11", "5", start + 59_999]]);
    const { document } = await parseSource(new TextEncoder().encode(body), "application/json");
    const url = `https://${host}/api/v3/klines?symbol=BTCUSDT&interval=1m`;
    const definition = market(
      "Will the Binance BTC/USDT 1 minute candle for 12:00 UTC on March 6, 2027 close above $10?",
      YES_NO,
    );
    const { plan } = compile(definition);
    expect(readExactly({ url, document }, definition, plan, Date.UTC(2028, 0)).status).toBe(status);
  });
});

describe("a final that decides no title", () => {
  titled(market("Will Lakeside win the 2027 Harbor Cup?", YES_NO), GAME, [
    ["2027 Harbor Cup final", "Yes"],
    ["2027 Harbor Cup: third-place final", null],
    ["2027 Harbor Cup: 1/4 final", null],
  ]);
});

describe("the same names in another league", () => {
  titled(
    market("Will the Giants beat the Cardinals in the NFL on 6 March 2027?", YES_NO),
    table("Date|Home|Score|Away", "2027-03-06|Giants|7-3|Cardinals"),
    [
      ["NFL results", "Yes"],
      ["MLB results", null],
    ],
  );
});

describe("a first place that does not count", () => {
  const order = [
    { position: 1, name: "Eva Lund" },
    { position: 2, name: "Kim Oda" },
  ];
  const feed = (title: string) => JSON.stringify({ title, status: "final", results: order });
  expectAnswers(market("Who won the 2027 Harbor Marathon?", ["Eva Lund", "Kim Oda"]), [
    [feed("2027 Harbor Marathon results"), "Eva Lund"],
    [feed("2027 Harbor Marathon results, age 50-54"), null],
    ["<h1>2027 Harbor Marathon: wheelchair</h1><p>Winner: Eva Lund</p>", null],
    [
      `<h1>2027 Harbor Marathon results</h1>${table("Pos|Name|Time", "1|Eva Lund|DSQ", "2|Kim Oda|2:31:40")}`,
      null,
    ],
  ]);
});

describe("a figure with no unit or scale", () => {
  expectAnswers(market("Will Norland's unemployment rate be above 4% in March 2027?", YES_NO), [
    ["month,unemployment_rate\n2027-03,4.6\n", "Yes"],
    ["month,unemployment_rate\n2027-03,0.046\n", null],
  ]);
  expectAnswers(market("Will Acme's revenue be above $300 million in Q1 2027?", YES_NO), [
    ["quarter,revenue\n2027-Q1,320000000\n", "Yes"],
    ["quarter,revenue\n2027-Q1,320\n", null],
  ]);
  expectAnswers(CLOSE, [["date,close,multiplier\n2027-03-06,4200,0.01\n", null]]);
});
