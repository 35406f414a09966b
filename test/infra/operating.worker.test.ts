import { env } from "cloudflare:workers";
import { describe, expect, it, vi } from "vitest";
import { allOperations, operationsOf, resourcesFor } from "../../src/app/api/operations.ts";
import { withDeadline } from "../../src/infra/fetch/http.ts";
import { describeFault } from "../../src/infra/log.ts";
import { DAY, MINUTE } from "../../src/shared/calendar.ts";
import { ADMIN, call, get, newKey, post, rate, travel, travelTo } from "../support/api.ts";
import { deliver, sweep, work } from "../support/jobs.ts";
import { mail } from "../support/mail.ts";
import { market } from "../support/markets.ts";
import { fullScans, watchedDatabase } from "../support/query-plans.ts";
import { redirect, status, typedAs, web } from "../support/web.ts";

const admin = { token: ADMIN };
const count = (table) => env.DB.prepare(`select count(*) as n from ${table}`).first("n");

function captureLogs() {
  const lines = [];
  for (const level of ["info", "error"])
    vi.spyOn(console, level).mockImplementation((line) => lines.push(JSON.parse(line)));
  return lines;
}

function failingDatabase(message) {
  const fail = () => Promise.reject(new Error(message));
  return { batch: fail, prepare: () => ({ bind: () => ({ run: fail, all: fail, raw: fail }) }) };
}

it("loads each route for its own path", async () => {
  for (const { id, path } of await allOperations()) {
    const loaded = await operationsOf(resourcesFor(path.replace(/\{\w+\}/g, "x")));
    expect(loaded.map((operation) => operation.id)).toContain(id);
  }
});

describe("logs", () => {
  it("give a write one line, under the id that its reply carries", async () => {
    const lines = captureLogs();
    const { headers, body } = await rate(market(), { headers: { "x-request-id": "forged" } });
    await get(`/v0/ratings/markets/${body.id}`);
    expect(lines).toEqual([
      {
        level: "info",
        event: "request",
        request_id: headers.get("x-request-id"),
        method: "POST",
        route: "/v0/ratings/markets",
        status: 200,
        ms: expect.any(Number),
      },
    ]);
    expect(lines[0].request_id).toMatch(/^[\da-f-]{36}$/);
  });

  it("hold no key, address, parameter or source token, even when a query fails", async () => {
    const { key } = await newKey();
    const lines = captureLogs();
    const settings = { DB: failingDatabase("D1_ERROR: Network connection lost.") };
    const secretSource = market({ source_urls: ["https://news.example/a?token=hunter2hunter2"] });
    await rate(secretSource, { address: "203.0.113.9", settings });
    await rate(secretSource, { token: key, settings });
    await call("DELETE", `/v0/keys/${key}?token=${key}`, { ...admin, settings });
    await get(`/v0/${key}`);
    expect(lines.filter(({ event }) => event === "fault")).toHaveLength(3);
    for (const secret of [key, ADMIN, "hunter2", "203.0.113.9"])
      expect(JSON.stringify(lines)).not.toContain(secret);
  });

  it("keep only the host of a URL that a fault names", () => {
    const fault = new Error(
      "Fetch API cannot load: https://me:pw@feed.example/k/abc?key=def today",
    );
    expect(describeFault(fault)).toBe("Error: Fetch API cannot load: https://feed.example today");
  });
});

describe("a store that is down", () => {
  const failing = (error) => () => Promise.reject(error);
  it.each([
    [
      "database",
      { DB: failingDatabase("D1_ERROR: D1 DB is overloaded. Too many requests queued.") },
    ],
    [
      "blocklist",
      { BLOCKLIST: { get: failing(new Error("KV GET_BULK failed: 500 Internal Server Error")) } },
    ],
    [
      "rate limiter",
      { RATE_LIMITER: { getByName: () => ({ admit: failing(new Error("reset")) }) } },
    ],
  ])("is named in a 503 if it is the %s, and no rating is stored", async (store, settings) => {
    const lines = captureLogs();
    const { status, headers, body } = await rate(market(), { settings });
    expect([status, headers.get("retry-after"), body.error.code]).toEqual([
      503,
      "1",
      "UNAVAILABLE",
    ]);
    expect(body.error.message).toContain(store);
    expect(lines[0]).toMatchObject({ event: "fault", request_id: headers.get("x-request-id") });
    expect(await count("ratings")).toBe(0);
  });
});

it("does not time a source out for a slow blocklist", async () => {
  const get = (...args) => scheduler.wait(1200).then(() => env.BLOCKLIST.get(...args));
  const [page] = market().source_urls;
  const source_urls = [web.serve("https://short.example/final", redirect(page))];
  const settings = { BLOCKLIST: { get }, SOURCE_TIMEOUT_MS: "500" };
  expect((await rate(market({ source_urls }), { settings })).status).toBe(200);
});

it("gives the final rating, not an unstored failure, when a market resolves while it is rated", async () => {
  travelTo("2027-03-07T05:00:00Z");
  const definition = market();
  const { body: final } = await rate(definition);
  travelTo("2027-03-07T06:01:00Z");
  const [url] = definition.source_urls;
  const page = web.routes.get(url);
  web.serve(url, async () => {
    web.serve(url, page);
    await work();
    return status(404)();
  });
  expect(await rate(definition)).toMatchObject({ status: 200, body: final });
});

describe("the status view", () => {
  it("is for the admin alone", async () => {
    expect((await get("/v0/status")).status).toBe(401);
    expect((await get("/v0/status", { token: (await newKey()).key })).status).toBe(403);
  });

  it("shows lag, overdue resolutions, dead letters and spend, and clears when the work is done", async () => {
    travelTo("2027-03-07T05:00:00Z");
    await rate(market());
    expect((await get("/v0/status", admin)).body).toMatchObject({
      problems: [],
      queue: { lag_seconds: 0 },
    });

    travelTo("2027-03-07T06:10:00Z");
    await sweep();
    await deliver(mail.take().map(({ body }) => ({ queue: "assay-dead", body })));
    await env.DB.exec(
      "insert into model_usage values ('2027-03-07', 2500), ('2027-03-06', 9), ('2027-01-01', 1)",
    );
    const { body } = await get("/v0/status", admin);
    expect(body).toMatchObject({
      queue: { lag_seconds: 600, jobs: [{ kind: "resolve", waiting: 1 }] },
      overdue_resolutions: 1,
      dead_letters: 1,
      model: { calls_today: 2500, days: [{ calls: 2500 }, { calls: 9 }] },
    });
    expect(body.problems).toHaveLength(3);
    expect(body.database_bytes).toBeGreaterThan(0);

    travel(DAY);
    await work();
    expect((await get("/v0/status", admin)).body).toMatchObject({
      problems: [],
      dead_letters: 0,
      overdue_resolutions: 0,
    });
  });
});

describe("retention", () => {
  const far = { resolution_start: "2030-01-01T00:00:00Z", resolution_end: "2030-01-02T00:00:00Z" };

  it("drops old repeats of a grade, and keeps the first, each change and the current rating", async () => {
    travelTo("2027-01-01T00:00:00Z");
    const definition = market(far);
    const [first] = definition.source_urls;
    const page = web.routes.get(first);
    let id;
    for (const reply of [status(404), status(404), page, page, status(404), page, page]) {
      web.serve(first, reply);
      const { body } = await rate(definition);
      id = (body.rating ?? body).id;
      travel(11 * MINUTE);
    }
    const minutes = async () =>
      (await get(`/v0/ratings/markets/${id}/history`)).body.ratings.map(
        ({ rated_at }) => (Date.parse(rated_at) - Date.parse("2027-01-01")) / MINUTE,
      );
    travel(89 * DAY);
    await sweep();
    expect(await minutes()).toEqual([66, 55, 44, 33, 22, 11, 0]);
    travel(2 * DAY);
    await sweep({ RETENTION_DAYS: "100" });
    expect(await minutes()).toHaveLength(7);
    await sweep();
    expect(await minutes()).toEqual([66, 22, 0]);
    expect((await get(`/v0/ratings/markets/${id}`)).status).toBe(200);
  });

  it("drops old batches, drafts and deliveries once they are finished, and not before", async () => {
    travelTo("2027-01-01T00:00:00Z");
    const done = await post("/v0/ratings/batches", { markets: [market(far)] }, admin);
    await work();
    const waiting = await post("/v0/ratings/batches", { markets: [market()] }, admin);
    const market_id = await env.DB.prepare("select id from markets").first("id");
    const old = Date.now();
    await env.DB.exec(`insert into webhooks values ('w', 'admin', 'https://hook.example', 's', '[]', null, 0)
      insert into deliveries (id, webhook_id, market_id, created_at, payload, status) values ('sent', 'w', '${market_id}', ${old}, '', 'delivered'), ('due', 'w', '${market_id}', ${old}, '', 'pending')
      insert into drafts values ('ended', 'admin', ${old}, '{}'), ('running', 'admin', ${old}, '{}')
      insert into jobs (kind, ref, due_at, send_at) values ('draft', 'running', 9e15, 9e15)`);
    travel(91 * DAY);
    await sweep();
    const ids = async (table) => (await env.DB.prepare(`select id from ${table}`).raw()).flat();
    expect([await ids("batches"), await ids("deliveries"), await ids("drafts")]).toEqual([
      [waiting.body.id],
      ["due"],
      ["running"],
    ]);
    expect((await get(`/v0/ratings/batches/${done.body.id}`, admin)).status).toBe(404);
    expect(await count("markets")).toBe(1);
  });

  it("drops a feed's old questions, prices and snapshots, but no market's question or open period", async () => {
    travelTo("2027-01-01T00:00:00Z");
    const create = async (rules) =>
      (await post("/v0/competitions", { name: "Cup", ...rules }, admin)).body.id;
    const [feed, markets] = [
      await create({ asks: "return", feed: { source: "binance", symbol: "BTCUSDT" } }),
      await create({}),
    ];
    const old = Date.now();
    await env.DB.exec(`update competitions set period = 1
      insert into questions (id, competition_id, subject, closes_at, stage, question) values ('a', '${feed}', 'a', ${old}, 'scored', '{}'), ('b', '${feed}', 'b', ${old}, 'settled', '{}'), ('c', '${markets}', 'c', ${old}, 'scored', '{}')
      insert into snapshots values ('${feed}', ${old}, 0, 1, '{}', '{}'), ('${feed}', ${old}, 1, 1, '{}', '{}')
      insert into prices values ('f', ${old}, 1, 0), ('f', ${old + 5 * DAY}, 2, 0)`);
    travel(91 * DAY);
    await sweep();
    const column = async (query) => (await env.DB.prepare(query).raw()).flat();
    expect(await column("select id from questions order by id")).toEqual(["b", "c"]);
    expect(await column("select period from snapshots")).toEqual([1]);
    expect(await column("select close from prices")).toEqual([2]);
  });
});

it("reads large sources three at a time, across requests", async () => {
  const chunk = new TextEncoder().encode(`${"Northport beat Southbay. ".repeat(10_000)}\n`);
  const gate = Promise.withResolvers();
  let [pastTheLine, most] = [0, 0];
  const large = () => {
    let sent = 0;
    const body = new ReadableStream(
      {
        async pull(controller) {
          // The second chunk takes it past the free size, so the third is asked for only with a share.
          if (++sent < 3) return controller.enqueue(chunk);
          most = Math.max(most, ++pastTheLine);
          if (pastTheLine === 3) setTimeout(gate.resolve, 100);
          await gate.promise;
          pastTheLine--;
          controller.close();
        },
      },
      { highWaterMark: 0 },
    );
    return typedAs("text/plain", body)();
  };
  const replies = await Promise.all(
    [0, 1, 2].map((which) =>
      rate(
        market({
          source_urls: [0, 1, 2].map((at) =>
            web.serve(`https://large${which}${at}.example/`, large),
          ),
        }),
      ),
    ),
  );
  expect(replies.map((reply) => reply.status)).toEqual([200, 200, 200]);
  expect(most).toBe(3);
});

it("has a check of query plans that notices a full scan", async () => {
  await watchedDatabase.prepare("select * from markets where prompt = ?").bind("x").all();
  expect(await fullScans()).toEqual([expect.stringContaining("SCAN markets")]);
});

it("stops a deadline's clock during a wait that is our own, and starts it again", async () => {
  vi.useFakeTimers();
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const run = (rest) =>
    withDeadline(100, async (_signal, offTheClock) => {
      await pause(60);
      await offTheClock(() => pause(5000));
      await pause(rest);
      return "read";
    }).catch(() => "timed out");
  const results = Promise.all([run(30), run(50)]);
  await vi.runAllTimersAsync();
  expect(await results).toEqual(["read", "timed out"]);
});
