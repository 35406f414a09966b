import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, it } from "vitest";
import example from "../../../examples/kelp-listing.json" with { type: "json" };
import { importPayload, planListing } from "../../../src/index.ts";
import { SAMPLE_LISTING, SAMPLE_PRICE_LISTING } from "../../../src/markets/samples/definitions.ts";
import { get, post, travelTo } from "../../support/api.ts";
import { CHART, gameListing, levelListing, polymarketPayload } from "../../support/listings.ts";
import { MODEL_SETTINGS } from "../../support/model.ts";
import { gamma, SOURCE } from "../../support/payloads.ts";
import { ODD_CLAUSE } from "../../support/plans.ts";
import { web } from "../../support/web.ts";

const plan = async (listing, options) => (await post("/v0/plans", listing, options)).body;
const withOddClause = (listing) => ({ ...listing, rules: `${listing.rules} ${ODD_CLAUSE}` });

beforeEach(() => travelTo("2026-12-20T00:00:00Z"));

describe("POST /v0/plans", () => {
  it("gives a definition with the address of its data, and fetches and stores nothing", async () => {
    const listing = levelListing();
    const planned = await plan(listing, { settings: MODEL_SETTINGS });
    expect(planned).toMatchObject({
      definition: {
        prompt: `${listing.title}\n\n${listing.rules}`,
        source_urls: [expect.stringMatching(/binance\.vision.*symbol=SOLUSDT/)],
      },
      settlement: { method: "exact", unparsed: [] },
    });
    expect(planned).toEqual(planListing(listing));
    expect(web.requests).toEqual([]);
    const stored = "select 1 from markets union all select 1 from jobs";
    expect(await env.DB.prepare(stored).raw()).toEqual([]);
  });

  it("lists the clause in the way, and says whether a model would read it", async () => {
    const listing = withOddClause(levelListing());
    expect((await plan(listing)).settlement).toMatchObject({
      method: "none",
      unparsed: [{ clause: ODD_CLAUSE }],
    });
    expect((await plan(listing, { settings: MODEL_SETTINGS })).settlement.method).toBe("model");
  });

  it("gives no definition, and the reason, for a listing with no source", async () => {
    expect(await plan(SAMPLE_LISTING)).toMatchObject({
      definition: null,
      notes: [expect.stringContaining("no usable source")],
    });
  });

  it("refuses what is not a listing", async () => {
    const { status, text } = await post("/v0/plans", { rules: "Yes if so." });
    expect([status, text]).toEqual([400, expect.stringContaining("title")]);
  });

  it("shares its rate limit with reviews", async () => {
    const caller = { address: "203.0.113.7", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    let reviews = 0;
    while (reviews < 200 && (await post("/v0/reviews", SAMPLE_LISTING, caller)).status === 200)
      reviews++;
    expect((await post("/v0/plans", SAMPLE_LISTING, caller)).status).toBe(429);
  });

  it("is in llms.txt", async () => {
    expect((await get("/llms.txt")).text).toMatch(/plan_listing.*POST \/v0\/plans/s);
  });
});

describe("the example", () => {
  it("is the one that the API's reference shows", () => {
    expect(example).toEqual(SAMPLE_PRICE_LISTING);
  });

  it.each([
    ["$5", "Yes"],
    ["$6", "No"],
  ])("at %s goes from prose to %s with no network", async (level, outcome) => {
    const { definition } = await plan(
      JSON.parse(JSON.stringify(example).replaceAll("$5", () => level)),
    );
    expect((await post("/v0/resolutions/preview", definition)).body.value).toBe(outcome);
    expect(web.requests).toEqual([]);
  });
});

describe("an imported market", () => {
  async function imported(payload) {
    const { markets } = (await post("/v0/imports", { payload })).body;
    expect([markets, web.requests]).toEqual([
      JSON.parse(JSON.stringify(importPayload(payload))),
      [],
    ]);
    return markets[0];
  }

  it("with no link gets the planned definition", async () => {
    const market = await imported(polymarketPayload(gameListing()));
    const { definition, settlement, notes } = await plan(gameListing());
    expect(market).toMatchObject({ definition, settlement, notes: expect.arrayContaining(notes) });
    expect(definition.source_urls.join()).toContain("statsapi.mlb.com");
    expect([market.planned, market.notes.join()]).toEqual([
      undefined,
      expect.not.stringContaining("No definition"),
    ]);
  });

  it("that links to a chart keeps its definition, with the planned one beside it", async () => {
    expect(await imported(polymarketPayload(levelListing()))).toMatchObject({
      definition: { source_urls: [CHART] },
      planned: await plan(levelListing()),
      notes: expect.arrayContaining([expect.stringContaining("Use the planned definition")]),
    });
  });

  it("whose data no known service has keeps its definition alone", async () => {
    const { definition, settlement, planned } = await imported(gamma());
    expect([definition.source_urls, planned]).toEqual([[SOURCE], undefined]);
    expect(settlement).toHaveProperty("method");
  });

  it("with no link and no plan says which clause is in the way", async () => {
    expect(await imported(polymarketPayload(withOddClause(gameListing())))).toMatchObject({
      definition: null,
      settlement: { method: "none", unparsed: [{ clause: ODD_CLAUSE }] },
    });
  });

  it("counts as a rating where it comes with more than 200 others", async () => {
    const caller = { address: "203.0.113.8", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    const statuses = [];
    for (const length of [201, 201, 1]) {
      const payload = Array.from({ length }, () => gamma({ question: "Rain?", description: "" }));
      statuses.push((await post("/v0/imports", { payload }, caller)).status);
    }
    expect(statuses).toEqual([200, 429, 200]);
  });

  it("whose rules were cut is not planned from their start", async () => {
    const { rules, ...rest } = gameListing();
    const long = `${rules}${" ".repeat(20_000)}${ODD_CLAUSE}`;
    expect(await imported(polymarketPayload({ ...rest, rules: long }))).toMatchObject({
      definition: null,
      settlement: { method: "none", plan: null },
    });
  });
});
