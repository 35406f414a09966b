import { env } from "cloudflare:workers";
import { beforeEach, expect, it } from "vitest";
import { ADMIN, call, get, post, rate, travel, travelTo } from "../../support/api.ts";
import { mail } from "../../support/mail.ts";
import { market, reports } from "../../support/markets.ts";
import { web } from "../../support/web.ts";

const preview = (definition, options) => post("/v0/ratings/preview", definition, options);

async function everyRow() {
  const names = await env.DB.prepare(
    "select name from sqlite_master where type = 'table' and name not glob '_cf*'",
  ).raw();
  const tables = await env.DB.batch(names.map(([name]) => env.DB.prepare(`select * from ${name}`)));
  return tables.map(({ results }) => results);
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

it.each([
  ["a sound market", () => market(), 200],
  ["a failed gate", () => market({ source_urls: [...reports(4), "https://gone.example/"] }), 422],
  ["a wrong field", () => market({ min_agreement: 9 }), 400],
  ["a source that the guard refuses", () => market({ source_urls: ["https://intranet/"] }), 400],
])("a preview of %s writes nothing, and replies as rating does", async (_, make, status) => {
  const before = await everyRow();
  const tried = await preview(make(), { token: ADMIN });
  expect([tried.status, await everyRow(), mail.held]).toEqual([status, before, []]);
  const { error, ...rated } = (await rate(make(), { token: ADMIN })).body;
  expect(tried.body).toMatchObject(rated);
  expect(tried.body.error?.details).toEqual(error?.details);
});

it("a failed preview does not put a published market on watch", async () => {
  const definition = market();
  const published = (await rate(definition)).body;
  travel(3_600_000);
  web.routes.clear();
  expect((await preview(definition)).status).toBe(422);
  expect((await get(`/v0/ratings/markets/${published.id}`)).body).toEqual(published);
});

it("a market that was taken down cannot be previewed", async () => {
  const { id } = (await rate(market())).body;
  await call("DELETE", `/v0/ratings/markets/${id}`, { token: ADMIN });
  expect((await preview(market())).body.error.code).toBe("MARKET_REMOVED");
});

it("previews and ratings share one limit", async () => {
  const caller = { address: "203.0.113.5", settings: { RATE_LIMIT_PER_MINUTE: 2 } };
  const statuses = [];
  for (const send of [preview, rate, preview]) statuses.push((await send(market(), caller)).status);
  expect(statuses).toEqual([200, 200, 429]);
});

it("evidence can be left out", async () => {
  const { body } = await post("/v0/ratings/preview?include_evidence=false", market());
  expect(body.criteria.map(({ evidence }) => evidence)).toEqual(Array(9).fill(undefined));
});
