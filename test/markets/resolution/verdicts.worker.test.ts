import { env } from "cloudflare:workers";
import { beforeEach, expect, it } from "vitest";
import { get, post, rate, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { market, REPORT, reports } from "../../support/markets.ts";
import { ODD_CLAUSE } from "../../support/plans.ts";
import { html, typedAs, web } from "../../support/web.ts";

const OPEN = "2027-03-07T06:00:02Z";
const DRAWN = "<p>Northport drew 1-1 with Southbay on 6 March 2027.</p>";
const MATCH = "Who won Northport vs Southbay on 6 March 2027?";
const SPLIT_ON_DRAW = `${MATCH} If the game ends in a draw, this market resolves 50-50.`;

const resolutionOf = async (id) => (await get(`/v0/ratings/markets/${id}/resolution`)).body;

async function attempted(fields) {
  const { id } = (await rate(market(fields))).body;
  await workUntil(OPEN);
  return { id, ...(await resolutionOf(id)) };
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

it("a reading cites its source and shows its working", async () => {
  const [{ quote, citations, working }] = (await attempted()).readings;
  expect(citations[0]).toEqual({ quote });
  expect(REPORT).toContain(quote);
  expect(working).toContain("Northport");
});

it("a reading that was stored without citations gets one from its quote", async () => {
  const { id, readings } = await attempted({ source_urls: reports(2), min_agreement: 1 });
  const stored = readings.map(({ citations: _citations, ...reading }, at) =>
    at === 0 ? { ...reading, locator: "$.a" } : { ...reading, quote: null },
  );
  await env.DB.prepare("update resolutions set verdict = json_set(verdict, '$.readings', json(?))")
    .bind(JSON.stringify(stored))
    .run();
  expect((await resolutionOf(id)).readings.map(({ citations }) => citations)).toEqual([
    [{ quote: readings[0].quote, locator: "$.a" }],
    [],
  ]);
});

it("a market closes as void at once when a quorum shows the case that its rules void", async () => {
  const resolution = await attempted({ prompt: SPLIT_ON_DRAW, source_urls: reports(2, DRAWN) });
  expect(resolution).toMatchObject({
    status: "unresolved",
    void: true,
    value: null,
    attempts: 1,
    reason: resolution.readings[0].reason,
    closed_at: expect.any(String),
    readings: [{ void: true, quote: expect.stringContaining("1-1") }, { void: true }],
  });
  expect(await env.DB.prepare("select kind from jobs").raw()).toEqual([]);
  expect((await get("/v0/sources/news0.example")).body.successful_resolutions).toBe(0);
});

it.each([
  [2, /1 showed the market to be void/],
  [1, /conflict: "Northport" and a void/],
])("one void beside one winner decides nothing under a quorum of %i", async (quorum, reason) => {
  const source_urls = reports(2, "<p>Northport beat Southbay 3-1 on 6 March 2027.</p>");
  web.serve(source_urls[0], html(DRAWN));
  const resolution = await attempted({ prompt: SPLIT_ON_DRAW, source_urls, min_agreement: quorum });
  expect(resolution).toMatchObject({ status: "resolving", reason: expect.stringMatching(reason) });
  expect(resolution.void).toBeUndefined();
});

it.each([
  [["Yes", "No"], null],
  [["Under 5", "5 to 9", "Other"], null],
  [["Northport", "Southbay"], "Eastvale"],
])("an unlisted name under the outcomes %j gives %j", async (expected_results, value) => {
  const feed = web.serve("https://feed.example/a", typedAs("application/json", '{"a":"Eastvale"}'));
  const definition = market({ prompt: ODD_CLAUSE, expected_results, source_urls: [`${feed}#$.a`] });
  expect((await post("/v0/resolutions/preview", definition)).body.value).toBe(value);
});
