import { beforeEach, describe, expect, it } from "vitest";
import { criterion, get, rate, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { market, reports } from "../../support/markets.ts";
import { fakeModel, MODEL_SETTINGS, scoreFor } from "../../support/model.ts";
import { html, redirect, status, typedAs, web } from "../../support/web.ts";

const HOUR = 3_600_000;
const NOON = Date.parse("2027-03-20T12:00:00Z");
const json = (body, code) => typedAs("application/json", JSON.stringify(body), code)();
const pass = (hours) => workUntil(Date.now() + hours * HOUR);
const outlooksOf = ({ settlement }) => settlement.sources.map(({ outlook }) => outlook);
const current = async (id) => (await get(`/v0/ratings/markets/${id}`)).body;

const SPAM = html(
  "<p>Glacier Cup final winner, Glacier Cup final result, who won Glacier Cup final 6 March 2027</p>",
);
const CENTRE =
  "<h1>Glacier Cup final: Northport v Southbay</h1><p>6 March 2027</p><p>Harbour Ground</p><p>Not started</p>";

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

describe("a rehearsal by request", () => {
  const candle = (time) => [
    time,
    "61000.5",
    "61200",
    "60900",
    "61100.25",
    "9",
    time + 59_999,
    "0",
    1,
    "0",
    "0",
    "0",
  ];
  let hosts = 0;

  /** A host of its own, since rehearsals are remembered. It has no candles for the asked time yet. */
  function exchange(past = (time) => json([candle(time)]), symbol = "BTCUSDT", start = NOON) {
    const host = `exchange${hosts++}.example`;
    web.serveHost(host, ({ searchParams }) => {
      const time = Number(searchParams.get("startTime"));
      return time > Date.now() ? json([]) : past(time);
    });
    return `https://${host}/api/v3/klines?symbol=${symbol}&interval=1m&startTime=${start}&endTime=${start + 59_999}`;
  }

  const priceMarket = (source_urls, level = 60_000) =>
    market({
      prompt:
        "What is the close of the Binance BTC/USDT 1 minute candle at 12:00 UTC on 20 March 2027?",
      answer_type: "number",
      expected_results: [level],
      comparison_operator: ">",
      resolution_start: "2027-03-20T13:00:00Z",
      resolution_end: "2027-03-23T13:00:00Z",
      source_urls,
    });

  it("asks once for the latest like period, and remembers the answer for other markets", async () => {
    const url = exchange();
    const { settlement } = (await rate(priceMarket([url]))).body;
    expect(settlement.sources).toMatchObject([
      {
        outlook: "proven",
        rehearsal: { value: 61100.25, when: expect.stringContaining("28 February 2027") },
      },
    ]);
    expect(outlooksOf((await rate(priceMarket([url], 70_000))).body)).toEqual(["proven"]);
    expect(web.requestsTo(`startTime=${Date.parse("2027-02-28T12:00:00Z")}`)).toHaveLength(1);
  });

  it.each([
    ["likely", "is busy", status(503)],
    ["likely", "limits its callers", status(429)],
    ["likely", "has nothing for that day", () => json([])],
    ["never", "refuses the symbol", () => json({ code: -1121, msg: "Invalid symbol." }, 400)],
  ])("leaves a source %s when the service %s", async (outlook, _, past) => {
    expect(outlooksOf((await rate(priceMarket([exchange(past)]))).body)).toEqual([outlook]);
    expect(web.requests).toHaveLength(2);
  });

  it("is not made for an address of another symbol or day", async () => {
    const urls = [exchange(undefined, "ETHUSDT"), exchange(undefined, "BTCUSDT", NOON + 48 * HOUR)];
    expect(outlooksOf((await rate(priceMarket(urls))).body)).toEqual(["never", "never"]);
    expect(web.requests).toHaveLength(2);
  });

  it("is made for six sources at most", async () => {
    await rate(priceMarket(Array.from({ length: 9 }, () => exchange())));
    expect(web.requests).toHaveLength(9 + 6);
  });

  it.each([
    ["proven", undefined],
    ["never", () => json({ msg: "Invalid symbol." }, 400)],
  ])("is not repeated by the watch on a %s source", async (outlook, past) => {
    const { id } = (await rate(priceMarket([exchange(past)]))).body;
    await pass(30);
    const rating = await current(id);
    expect([outlooksOf(rating), rating.watch]).toEqual([[outlook], undefined]);
    expect(web.requests.length).toBeGreaterThan(2);
    expect(web.requestsTo(`startTime=${NOON}`)).toHaveLength(web.requests.length - 1);
  });
});

describe("a source that adds nothing", () => {
  const STORY = `${CENTRE}<p>The sides meet for the third time in four winters, and the ground has been sold out since the autumn.
    Extra trains will run from both towns, and the score will be entered here when the referee ends the game.</p>`;

  it.each([
    ["a copy", html(STORY)],
    ["spam", SPAM],
    [
      "another subject",
      html(
        "<h1>Baking rye bread</h1><p>Soak the grain overnight, knead slowly, shape the loaf, and bake it in a falling oven until the crust sounds hollow.</p>",
      ),
    ],
    ["a front page", redirect("https://portal.example/")],
  ])("never raises the grade: %s", async (_, reply) => {
    web.serve(
      "https://portal.example/",
      html("<h1>Portal</h1><p>Ferry fares rise again this spring, the operator says.</p>"),
    );
    const own = [web.serve("https://centre.example/match/7", html(STORY))];
    const added = web.serve("https://extra.example/match/7", reply);
    const scoreOf = async (source_urls) =>
      (await rate(market({ source_urls, min_agreement: 1 }))).body;
    const [before, after] = [await scoreOf(own), await scoreOf([...own, added])];
    expect(after.final_score).toBeLessThan(before.final_score);
    expect(criterion(after, "source_count").score).toBe(20);
  });

  it("is not lifted by a model", async () => {
    fakeModel(({ schema }) => scoreFor(schema, 100));
    const source_urls = [...reports(4, CENTRE), web.serve("https://spam.example/final", SPAM)];
    const rating = (await rate(market({ source_urls }), { settings: MODEL_SETTINGS })).body;
    const { evaluation, score, evidence } = criterion(rating, "source_relevancy");
    expect([evaluation, score]).toEqual(["llm", 80]);
    expect(evidence.reasoning).toContain("repeats the question's words");
  });

  it("costs what the advice to replace it promises", async () => {
    const [replacement, ...sound] = reports(5);
    travelTo("2027-03-07T00:00:00Z");
    const spam = web.serve("https://spam.example/2027-03-06/final", SPAM);
    const flawed = (await rate(market({ source_urls: [...sound, spam] }))).body;
    const mended = (await rate(market({ source_urls: [...sound, replacement] }))).body;
    const { points } = flawed.improvements.find(({ action }) =>
      action.startsWith(`Replace ${spam}`),
    );
    expect(flawed.final_score + points).toBeCloseTo(mended.final_score);
  });
});

describe("the watch on outlooks", () => {
  it.each([
    ["redirects to a front page", redirect("https://news0.example/"), "doubtful"],
    ["has become spam", SPAM, "never"],
  ])(
    "shows a source that %s, lowers the grade if that lasts, and recovers",
    async (_, reply, outlook) => {
      web.serve(
        "https://news0.example/",
        html("<h1>News Zero</h1><p>Ferry fares rise again this spring, the operator says.</p>"),
      );
      const source_urls = reports(5, CENTRE);
      const { id, final_score } = (await rate(market({ source_urls }))).body;
      web.serve(source_urls[0], reply);
      await pass(7);
      expect(await current(id)).toMatchObject({
        final_score,
        watch: { reason: expect.stringContaining(source_urls[0]) },
      });
      await pass(8);
      const lowered = await current(id);
      expect([lowered.watch, outlooksOf(lowered)[0]]).toEqual([undefined, outlook]);
      expect(lowered.final_score).toBeLessThan(final_score);
      reports(5, CENTRE);
      await pass(7);
      expect((await current(id)).final_score).toBe(final_score);
    },
  );

  it("forgives a decline that passes", async () => {
    const source_urls = reports(5, CENTRE);
    const { id, final_score } = (await rate(market({ source_urls }))).body;
    web.serve(source_urls[0], SPAM);
    await pass(7);
    reports(5, CENTRE);
    await pass(2);
    const rating = await current(id);
    expect([rating.final_score, rating.watch]).toEqual([final_score, undefined]);
  });
});
