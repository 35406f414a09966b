import { describe, expect, it } from "vitest";
import { SAMPLE_LISTING } from "../../../src/markets/samples/definitions.ts";
import { codes, post, rate } from "../../support/api.ts";
import { market } from "../../support/markets.ts";
import * as made from "../../support/payloads.ts";
import { hang, html, redirect, status, web } from "../../support/web.ts";

const GAMMA = "https://gamma-api.polymarket.com";
const KALSHI = "https://external-api.kalshi.com/trade-api/v2";
const METACULUS = "https://www.metaculus.com/api/posts/5/?with_cp=true";
const TOKENS = {
  METACULUS_TOKEN: "m-secret",
  BLOCKFORECAST_API_KEY: "bf_secret",
  SOURCE_TIMEOUT_MS: "200",
};

const serveJson = (url, value) => web.serve(url, () => Response.json(value));
const importing = (body, settings = TOKENS) => post("/v0/imports", body, { settings });

describe("a review", () => {
  it("quotes the words at fault, with no network", async () => {
    const { body } = await post("/v0/reviews", SAMPLE_LISTING);
    expect(codes(body.findings)).toEqual(
      expect.arrayContaining(["SUBJECTIVE_TERM", "CONSENSUS_SOURCE", "NO_TIME_ZONE"]),
    );
    expect(web.requests).toEqual([]);
  });

  it("makes a flaw a finding, not a 400", async () => {
    const { status, body } = await post("/v0/reviews", {
      title: "Will it rain?",
      rules: null,
      source_urls: ["not a url"],
      open_time: "2027-05-02",
      close_time: "2027-05-01",
    });
    expect(status).toBe(200);
    expect(codes(body.findings)).toEqual(expect.arrayContaining(["DATE_CONFLICT", "NO_SOURCE"]));
  });

  it("of a batch keeps its order, and one bad listing fails only itself", async () => {
    const { reviews } = (
      await post("/v0/reviews/batch", { listings: [{ rules: "No title." }, SAMPLE_LISTING] })
    ).body;
    expect(reviews[0].error.message).toMatch(/^title: is missing/);
    expect(reviews[1]).toEqual((await post("/v0/reviews", SAMPLE_LISTING)).body);
    expect(
      (await post("/v0/reviews/batch", { listings: Array(201).fill(SAMPLE_LISTING) })).status,
    ).toBe(400);
  });

  it("has a looser limit than ratings, and uses none of theirs", async () => {
    const caller = { address: "192.0.2.9", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    const replies = await Promise.all(
      Array.from({ length: 31 }, () => post("/v0/reviews", SAMPLE_LISTING, caller)),
    );
    expect(replies.filter((reply) => reply.status === 429)).toHaveLength(1);
    expect((await rate(market(), caller)).status).toBe(200);
  });
});

describe("an import of a payload", () => {
  const marketsOf = async (payload) => (await importing({ payload })).body.markets;

  it.each([null, undefined, ""])("skips only the market whose question is %j", async (question) => {
    const markets = [made.gamma({ id: "1", question }), made.gamma({ id: "2" })];
    expect(await marketsOf({ id: 1, title: "Heat", slug: "heat", markets })).toMatchObject([
      { external_id: "2" },
    ]);
  });

  it("does not take an unknown Metaculus resolution for No", async () => {
    expect(
      await marketsOf(made.metaculus({ status: "resolved", resolution: "hidden" })),
    ).toMatchObject([{ status: "closed", outcome: null }]);
  });

  it("makes no yes/no definition of a scalar Kalshi market", async () => {
    expect(await marketsOf(made.kalshi({ market_type: "scalar" }))).toMatchObject([
      { definition: null },
    ]);
  });

  it.each([
    [["scalar", "scalar", "no"], { status: "split", payouts: { 0: 0.5, 1: 0.5, 2: 0 } }],
    [["void", "void"], { status: "void" }],
    [["no", "no"], { status: "closed" }],
    [["void", ""], { status: "closed" }],
  ])("joins markets that ended %j as %j", async (results, joined) => {
    const markets = results.map((result, at) =>
      made.kalshi({ ticker: `${at}`, status: "finalized", result, settlement_value_dollars: 0.5 }),
    );
    const event = { event_ticker: "E", title: "Who?", mutually_exclusive: true, markets };
    expect((await marketsOf({ event }))[0]).toMatchObject(joined);
  });
});

describe("an import by URL", () => {
  it.each([
    [
      "polymarket.com/event/heat?tid=1",
      `${GAMMA}/events/slug/heat`,
      { id: 1, title: "Heat", slug: "heat", markets: [made.gamma()] },
    ],
    ["https://www.polymarket.com/event/lone", `${GAMMA}/markets/slug/lone`, made.gamma()],
    ["https://polymarket.com/fr/event/heat/july", `${GAMMA}/markets/slug/july`, made.gamma()],
    [
      "https://kalshi.com/markets/kxash/heat/kxash-27jul15",
      `${KALSHI}/events/KXASH-27JUL15?with_nested_markets=true`,
      { event: { event_ticker: "E", title: "Heat", markets: [made.kalshi()] } },
    ],
    [
      "https://kalshi.com/markets/kxash/heat?op_market_ticker=old-1",
      `${KALSHI}/historical/markets/OLD-1`,
      { market: made.kalshi() },
    ],
    ["https://www.metaculus.com/c/weather/5/heat/", METACULUS, made.metaculus()],
    [
      "https://manifold.markets/someone/heat#comments",
      "https://api.manifold.markets/v0/slug/heat",
      made.manifold(),
    ],
    [
      "https://blockforecast.io/market/heat",
      "https://blockforecast.io/api/v2/public/markets/heat",
      made.blockforecast(),
    ],
    [
      "https://github.com/org/repo/blob/main/ash.json",
      "https://raw.githubusercontent.com/org/repo/main/ash.json",
      made.afp(),
    ],
  ])("of %s reads %s", async (url, api, payload) => {
    serveJson(api, payload);
    const { body } = await importing({ url });
    expect(body.markets).toMatchObject([{ definition: { source_urls: [made.SOURCE] } }]);
  });

  it("gives a definition that can be rated as it is", async () => {
    web.serve(made.SOURCE, html("<p>Port Ash, July 15, 2027: high 31 °C</p>"));
    expect(
      (
        await rate(
          (
            await importing({ payload: JSON.stringify(made.gamma()) })
          ).body.markets[0].definition,
        )
      ).status,
    ).toBe(200);
  });

  it("takes Kalshi's settlement sources from its event", async () => {
    serveJson(`${KALSHI}/markets/T-1`, {
      market: made.kalshi({ rules_primary: "Yes if it is hot." }),
    });
    serveJson(`${KALSHI}/events/KXASH-27JUL15/metadata`, {
      settlement_sources: [{ url: made.SOURCE }],
    });
    expect(
      (await importing({ url: "https://kalshi.com/markets/kxash/t-1" })).body.markets[0].listing
        .source_urls,
    ).toEqual([made.SOURCE]);
  });

  it("joins the archived markets of a Kalshi event to its live ones", async () => {
    const leg = (ticker, fields) => made.kalshi({ ticker, event_ticker: "CUP", ...fields });
    serveJson(`${KALSHI}/events/CUP?with_nested_markets=true`, {
      event: { event_ticker: "CUP", title: "Who?", mutually_exclusive: true, markets: [leg("A")] },
    });
    serveJson(`${KALSHI}/historical/markets?event_ticker=CUP&limit=1000`, {
      markets: [leg("A"), leg("B", { status: "finalized", result: "no" }), made.kalshi()],
    });
    const { markets } = (await importing({ url: "kalshi.com/markets/kx/cup" })).body;
    expect(markets[0].listing.outcomes).toEqual(["A", "B"]);
  });

  it("gives each event of a Kalshi series its settlement sources", async () => {
    const markets = [made.kalshi({ rules_primary: "Yes if it is hot." })];
    serveJson(`${KALSHI}/events?series_ticker=KXASH&status=open&with_nested_markets=true&limit=5`, {
      events: [{ event_ticker: "E", title: "Heat", markets }],
    });
    serveJson(`${KALSHI}/events/E/metadata`, { settlement_sources: [{ url: made.SOURCE }] });
    const { body } = await importing({ url: "kalshi.com/markets/kxash" });
    expect(body.markets).toMatchObject([{ listing: { source_urls: [made.SOURCE] } }]);
  });

  it.each([
    ["/markets?slug=heat", "&closed=any&version=v1&version=v2"],
    ["/markets/keyset?tag_id=2", "&version=v1&version=v2"],
    ["/markets?id=1&closed=false&version=v2", ""],
    ["/markets/101", ""],
  ])("of Gamma's %s adds %j, so that no default hides a market", async (path, added) => {
    serveJson(GAMMA + path + added, [made.gamma()]);
    expect((await importing({ url: GAMMA + path })).body.markets).toHaveLength(1);
  });

  it("asks for a version 2 market's book by its position", async () => {
    serveJson("https://clob.polymarket.com/midpoint?token_id=77", { mid: "0.3" });
    const payload = made.gamma({ version: "v2", positionIds: ["77", "78"], clobTokenIds: null });
    const { body } = await importing({ payload, market_data: true });
    expect(body.markets[0].market_data.midpoint).toBe(0.3);
  });

  it("sends the operator's token to the platform and nowhere else", async () => {
    web.serve(METACULUS, redirect("https://elsewhere.example/"));
    const { text } = await importing({ url: "https://www.metaculus.com/questions/5/" });
    expect(web.requests).toMatchObject([
      { url: METACULUS, headers: { authorization: "Token m-secret" } },
    ]);
    expect(text).not.toContain("m-secret");
  });

  it("can add Polymarket's midpoint, spread and history, however the book is ordered", async () => {
    const token = "90071992547409931";
    serveJson(`https://clob.polymarket.com/midpoint?token_id=${token}`, { mid: "0.3" });
    serveJson(`https://clob.polymarket.com/book?token_id=${token}`, {
      bids: [{ price: "0.01" }, { price: "0.29" }],
      asks: [{ price: "0.99" }, { price: "0.31" }],
    });
    serveJson(
      `https://clob.polymarket.com/prices-history?market=${token}&interval=max&fidelity=1440`,
      { history: [{ t: 1_814_400_000, p: 0.25 }] },
    );
    const marketOf = async () =>
      (await importing({ payload: made.gamma(), market_data: true })).body.markets[0];
    expect((await marketOf()).market_data).toEqual({
      midpoint: 0.3,
      spread: 0.02,
      history: [{ time: "2027-07-01T00:00:00Z", price: 0.25 }],
    });
    web.serve(`https://clob.polymarket.com/midpoint?token_id=${token}`, status(500));
    expect((await marketOf()).notes.at(-1)).toMatch(/^No market data/);
  });

  it.each([
    [status(404), 404, "PLATFORM_NOT_FOUND"],
    [
      () => new Response(null, { status: 429, headers: { "retry-after": "17" } }),
      429,
      "PLATFORM_RATE_LIMITED",
    ],
    [status(403), 424, "PLATFORM_ACCESS_DENIED"],
    [status(500), 502, "PLATFORM_UNAVAILABLE"],
    [hang, 502, "PLATFORM_UNAVAILABLE"],
    [html("<h1>Maintenance</h1>"), 502, "PLATFORM_SHAPE_CHANGED"],
    [() => Response.json({ id: 5, headline: "Renamed" }), 502, "PLATFORM_SHAPE_CHANGED"],
  ])("names platform fault %#", async (reply, status, code) => {
    web.serve(METACULUS, reply);
    const refused = await importing({ url: "https://www.metaculus.com/questions/5/" });
    expect([refused.status, refused.body.error.code]).toEqual([status, code]);
    expect(refused.headers.get("retry-after")).toBe(status === 429 ? "17" : null);
  });

  it.each([
    [{ url: "https://www.metaculus.com/questions/5/" }, "PLATFORM_TOKEN_MISSING"],
    [{ url: "https://www.metaculus.com/notebooks/5/" }, "NOT_A_MARKET"],
    [{ url: "https://polymarket.com/leaderboard" }, "NOT_A_MARKET"],
    [{ url: "https://polymarket.com.example/event/x" }, "UNKNOWN_PLATFORM"],
    [{ url: "http://localhost/event/x" }, "UNKNOWN_PLATFORM"],
    [{ payload: made.gamma(), platform: "betfair" }, "UNKNOWN_PLATFORM"],
    [{ payload: "{broken" }, "INVALID_REQUEST"],
    [{}, "INVALID_REQUEST"],
  ])("refuses %j without sending anything", async (body, code) => {
    expect((await importing(body, {})).body.error.code).toBe(code);
    expect(web.requests).toEqual([]);
  });
});
