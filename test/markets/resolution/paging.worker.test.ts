import { beforeEach, describe, expect, it } from "vitest";
import { MAX_LATER_PAGES } from "../../../src/markets/formats/format.ts";
import { DAY, HOUR, timestamp } from "../../../src/shared/calendar.ts";
import { get, post, rate, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { gameListing, levelListing } from "../../support/listings.ts";
import {
  mlbGame,
  serveBinance,
  serveCoinbase,
  serveMlb,
  serveStation,
} from "../../support/services.ts";
import { web } from "../../support/web.ts";

const UNWATCHED = { WATCHED_ANONYMOUS_MARKETS: "0" };

async function plan(listing) {
  const { definition, settlement, notes } = (await post("/v0/plans", listing)).body;
  expect(settlement, JSON.stringify(settlement.unparsed)).toMatchObject({ method: "exact" });
  return { definition, notes };
}

async function settle(listing) {
  const { definition, notes } = await plan(listing);
  const { value, readings } = (await post("/v0/resolutions/preview", definition)).body;
  return { value, reading: readings[0], notes };
}

const asked = (name) => web.requests.flatMap(({ url }) => new URL(url).searchParams.getAll(name));

beforeEach(() => travelTo("2027-01-03T00:00:00Z"));

describe("a level over a year", () => {
  it("is reached in one request, where a day's candle shows it", async () => {
    serveBinance({ wicks: { "2026-07-04T12:34Z": 300 } });
    const { value, reading } = await settle(levelListing());
    expect([value, asked("interval"), reading.pages]).toEqual(["Yes", ["1d"], undefined]);
    expect(reading.citations).toEqual([{ quote: '"300.00"', locator: expect.any(String) }]);
  });

  it("is missed only once short candles cover both ends, and nothing beyond them counts", async () => {
    serveBinance({ wicks: { "2026-01-01T04:59Z": 350, "2027-01-01T05:00Z": 350 } });
    const { value, reading } = await settle(levelListing());
    expect([value, asked("interval")]).toEqual(["No", ["1d", "1h", "1h"]]);
    expect(reading.pages).toEqual(
      web.requests
        .slice(1)
        .map(({ url }) => ({ url, content_sha256: expect.stringMatching(/^[0-9a-f]{64}$/) })),
    );
  });

  it.each(["2026-01-01T05:00Z", "2027-01-01T04:59Z"])(
    "is reached at %s, and the citation names the later page",
    async (time) => {
      serveBinance({ wicks: { [time]: 301.5 } });
      const { value, reading } = await settle(levelListing());
      const [{ quote, url }] = reading.citations;
      expect([value, quote]).toEqual(["Yes", '"301.50"']);
      expect(reading.pages.map((page) => page.url)).toContain(url);
      expect(await (await fetch(url)).text()).toContain(quote);
    },
  );

  it.each([
    ["in the middle", ["2026-05-05T10:00Z", "2026-05-05T10:03Z"]],
    ["at the start", ["2026-01-01T05:00Z", "2026-01-01T05:01Z"]],
    ["at the end", ["2027-01-01T04:59Z", "2027-01-01T05:00Z"]],
    ["from end to end", ["2025-01-01T00:00Z", "2028-01-01T00:00Z"]],
  ])("is never a No with a gap %s", async (_, outage) => {
    serveBinance({ outages: [outage] });
    expect(await settle(levelListing())).toMatchObject({
      value: null,
      reading: { status: "no_answer" },
    });
  });

  it("is still reached beside a gap", async () => {
    serveBinance({
      outages: [["2026-05-05T10:00Z", "2026-05-05T10:03Z"]],
      wicks: { "2026-05-05T10:04Z": 300 },
    });
    expect((await settle(levelListing())).value).toBe("Yes");
  });

  it("has no answer when a page is refused, and finer ones are not asked for", async () => {
    serveBinance({ refuses: ({ interval }) => interval !== "1d" });
    const { value, reading } = await settle(levelListing());
    expect([value, reading.status]).toEqual([null, "no_answer"]);
    expect(new Set(asked("interval"))).toEqual(new Set(["1d", "1h"]));
  });

  it("takes no more than the limit of later pages, and none twice", async () => {
    const months = ["03", "04", "05", "06", "07", "08"];
    serveBinance({ outages: months.map((at) => [`2026-${at}-09T10:00Z`, `2026-${at}-09T10:03Z`]) });
    expect((await settle(levelListing())).value).toBeNull();
    expect(new Set(web.requests.map(({ url }) => url)).size).toBe(1 + MAX_LATER_PAGES);
    expect(web.requests).toHaveLength(1 + MAX_LATER_PAGES);
  });

  it.each([
    [{ "2027-01-01T04:59Z": 300 }, "Yes"],
    [{ "2027-01-01T05:00Z": 300 }, "No"],
  ])("on Coinbase, with the wick %j, gives %s", async (wicks, outcome) => {
    serveCoinbase({ wicks });
    const { value } = await settle(
      levelListing({ venue: "Coinbase", pair: "SOL-USD", source: "" }),
    );
    expect(value).toBe(outcome);
    expect(web.requestsTo("/products/SOL-USD/candles")).toEqual(web.requests);
  });
});

describe("which of two levels comes first", () => {
  const listing = {
    title: "Will Solana hit $150 or $250 first?",
    rules: `This is a market on whether Solana will first reach $150 or $250 between March 1, 2026, 12:00 AM ET, and August 31, 2026, 11:59 PM ET.
It will resolve to "$150" if SOL falls to $150 or lower first. It will resolve to "$250" if SOL rises to $250 or higher first.
The resolution source is Binance, specifically the SOLUSDT "High" and "Low" prices.`,
    outcomes: ["$150", "$250"],
    close_time: "2026-08-31T00:00:00Z",
  };

  it.each([
    [{ "2026-04-08T13:21Z": 149, "2026-04-08T13:22Z": 251 }, "$150"],
    [{ "2026-04-08T13:21Z": 251, "2026-04-08T13:22Z": 149 }, "$250"],
  ])("is narrowed to the minute, where one candle holds both of %j", async (wicks, outcome) => {
    serveBinance({ wicks });
    expect((await settle(listing)).value).toBe(outcome);
    expect([asked("interval")[0], asked("interval").at(-1)]).toEqual(["1d", "1m"]);
  });

  it("has no answer where one minute holds both", async () => {
    serveBinance({ wicks: { "2026-04-08T13:21:05Z": 149, "2026-04-08T13:21:40Z": 251 } });
    expect((await settle(listing)).value).toBeNull();
  });

  it("has no answer where a gap comes before the first that is seen", async () => {
    serveBinance({
      outages: [["2026-03-20T00:00Z", "2026-03-20T00:05Z"]],
      wicks: { "2026-04-08T13:21Z": 149 },
    });
    expect((await settle(listing)).value).toBeNull();
  });
});

describe("a postponed game", () => {
  const postponed = mlbGame({ rescheduleGameDate: "2026-08-03" });
  const doubleHeader = { doubleHeader: "S", gameDate: "2026-08-03T18:10:00Z" };

  it("is followed to its make-up, and not to the other game of that day", async () => {
    serveMlb({
      "2026-06-09": [postponed],
      "2026-08-03": [
        mlbGame({ ...doubleHeader, gamePk: 900_002, score: [1, 6] }),
        mlbGame({ ...doubleHeader, gameNumber: 2, score: [5, 4] }),
      ],
    });
    const { value, reading } = await settle(gameListing());
    expect([value, asked("date")]).toEqual(["Mariners", ["2026-06-09", "2026-08-03"]]);
    expect(reading.citations[0].url).toBe(reading.pages[0].url);
  });

  it("has no answer until the make-up is played", async () => {
    serveMlb({ "2026-06-09": [postponed] });
    expect((await settle(gameListing())).value).toBeNull();
  });
});

describe("a station's day", () => {
  const listing = {
    title: "Will the highest temperature in Denver be between 88-89°F on July 9?",
    rules: `This market will resolve to the temperature range that contains the highest temperature recorded at the Denver International Airport Station in degrees Fahrenheit on July 9, 2026. The resolution source is Wunderground.`,
    outcomes: ["Yes", "No"],
    close_time: "2026-07-09T12:00:00Z",
  };
  const dayWith = (afternoon) => [...Array(13).fill(70), ...afternoon, ...Array(7).fill(70)];

  it.each([
    [[84, 88, 89, 85], "Yes"],
    [[84, 88, 90, 85], "No"],
    [[88, "M", "M", "M"], null],
  ])("with an afternoon of %j gives %j, from a named stand-in", async (afternoon, outcome) => {
    serveStation("2026-07-09", dayWith(afternoon));
    const { value, notes } = await settle(listing);
    expect([value, asked("sts"), asked("ets")]).toEqual([
      outcome,
      ["2026-07-09T06:00:00Z"],
      ["2026-07-10T06:00:00Z"],
    ]);
    expect(notes.join()).toContain("stand-in");
  });
});

describe("a rated market", () => {
  const fortnight = levelListing({ from: "February 1, 2027", to: "February 14, 2027" });
  const ENDS = Date.parse("2027-02-15T05:00:00Z");
  const resolutionOf = async (id) => (await get(`/v0/ratings/markets/${id}/resolution`)).body;
  const rated = async (listing) =>
    (await rate((await plan(listing)).definition, { settings: UNWATCHED })).body;

  it("settles early, within a day of its level being reached", async () => {
    const reached = "2027-02-06T09:30:00Z";
    serveBinance({ wicks: { [reached]: 310 } });
    const { id } = await rated(fortnight);
    await workUntil(reached);
    expect((await resolutionOf(id)).status).toBe("resolving");
    await workUntil(Date.parse(reached) + DAY + HOUR);
    expect(await resolutionOf(id)).toMatchObject({ status: "resolved", value: "Yes" });
  });

  it("waits while its period runs, and is read again when that ends", async () => {
    serveBinance();
    const { id } = await rated(fortnight);
    await workUntil(ENDS - 1000);
    expect(await resolutionOf(id)).toMatchObject({
      status: "resolving",
      next_attempt_at: timestamp(ENDS),
    });
    await workUntil(ENDS + HOUR / 4);
    expect(await resolutionOf(id)).toMatchObject({ status: "resolved", value: "No" });
  });

  it.each([
    ["candles", fortnight, serveBinance],
    ["games", { ...gameListing(), close_time: "2027-06-09" }, () => serveMlb({})],
  ])("passes its gates with an empty list of %s for a future period", async (_, listing, serve) => {
    serve();
    const rating = await rated(listing);
    expect(rating, JSON.stringify(rating.error)).toMatchObject({ settlement: { method: "exact" } });
    expect(rating.final_score).toBeGreaterThan(0);
  });
});
