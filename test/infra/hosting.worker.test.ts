import { env } from "cloudflare:workers";
import { describe, expect, it, vi } from "vitest";
import { USER_AGENT } from "../../src/infra/fetch/http.ts";
import { findBlockingEntry } from "../../src/markets/sources/store/blocklist.ts";
import worker from "../../src/worker.ts";
import { ADMIN, bindings, get, ORIGIN, post, rate, travel, travelTo } from "../support/api.ts";
import { draftOf, scripted } from "../support/drafting.ts";
import { deliver, work } from "../support/jobs.ts";
import { mail } from "../support/mail.ts";
import { market, reports } from "../support/markets.ts";
import { fakeModel, MODEL_SETTINGS } from "../support/model.ts";
import { hang } from "../support/web.ts";

// What production does and a local run does not.

/** The real database, whose first batch fails before or after it takes effect. */
function interrupted(message, when) {
  const batch = vi.fn((statements) => env.DB.batch(statements));
  batch.mockImplementationOnce(async (statements) => {
    if (when === "after") await env.DB.batch(statements);
    throw new Error(`D1_ERROR: ${message}`);
  });
  return { DB: { prepare: (text) => env.DB.prepare(text), batch } };
}

const storedRatings = () => env.DB.prepare("select count(*) as rows from ratings").first("rows");

describe.each(["before", "after"])("a write that is cut off %s it takes effect", (when) => {
  it("still stores a rating, once", async () => {
    const settings = interrupted("Network connection lost.", when);
    expect([(await rate(market(), { settings })).status, await storedRatings()]).toEqual([200, 1]);
  });

  it("does not make a job do its work again", async () => {
    await post("/v0/ratings/batches", { markets: [market()] }, { token: ADMIN });
    const settings = interrupted("The object was reset because its code was updated.", when);
    expect([await deliver(mail.take(), settings), await storedRatings()]).toEqual([[], 1]);
  });
});

it("an overloaded database is not asked twice", async () => {
  const settings = interrupted("D1 DB is overloaded. Too many requests queued.");
  expect((await rate(market(), { settings })).status).toBe(503);
  expect(settings.DB.batch).toHaveBeenCalledTimes(1);
});

it("a badge is drawn before an image proxy gives up on a slow database", async () => {
  const DB = { prepare: () => ({ bind: () => ({ raw: hang }) }) };
  const { text } = await get("/v0/ratings/markets/slow/badge.svg", { settings: { DB } });
  expect(text).toContain("Rating unavailable");
}, 10_000);

it.each([`a.${"b".repeat(300)}`, "a.."])("KV is sent no read that it refuses: %#", async (host) => {
  const get = async (keys) => {
    if (keys.length === 0 || keys.includes(".")) throw new Error("KV GET_BULK failed: 400");
    return new Map();
  };
  expect(await findBlockingEntry({ get }, host)).toBeUndefined();
});

it("the site is no source under any of its names", async () => {
  const request = new Request(`${ORIGIN}/markets`, { headers: { "user-agent": USER_AGENT } });
  expect((await worker.fetch(request, bindings())).status).toBe(403);
});

it.each([
  ["JSON Mode couldn't be met", "could not keep to its schema"],
  ["The tokens exceeded this model context window limit", "more text than its context holds"],
  ["Internal error", "could not be reached"],
])("when Workers AI throws %j, a rating names the cause", async (message, cause) => {
  const AI = { run: () => Promise.reject(new Error(message)) };
  expect((await rate(market(), { settings: { AI } })).body.warnings).toContainEqual({
    code: "MODEL_UNAVAILABLE",
    message: expect.stringContaining(cause),
  });
});

describe("drafting", () => {
  const asAdmin = { token: ADMIN, settings: MODEL_SETTINGS };
  const busy = () => new Response(null, { status: 429, headers: { "retry-after": "20" } });

  async function start(script) {
    travelTo("2027-02-20T00:00:00Z");
    reports(5);
    const calls = fakeModel(scripted(script));
    const { body } = await post("/v0/drafts", { idea: "Who wins?", max_rounds: 1 }, asAdmin);
    await work(MODEL_SETTINGS);
    return { calls, path: `/v0/drafts/${body.id}` };
  }

  it("keeps its second try until a busy model's Retry-After has passed", async () => {
    const { calls, path } = await start({ draft: [busy, draftOf()] });
    expect(calls).toHaveLength(1);
    travel(20_000);
    await work(MODEL_SETTINGS);
    expect((await get(path)).body.status).toBe("finalised");
  });

  it("passes a busy model's Retry-After on to a caller who is waiting", async () => {
    const calls = fakeModel(busy);
    const { headers } = await post("/v0/drafts/ideas", { topic: "Football" }, asAdmin);
    expect([headers.get("retry-after"), calls.length]).toEqual(["20", 1]);
  });

  it("takes no feedback whose rounds could outgrow a row", async () => {
    const { path } = await start();
    await env.DB.prepare("update drafts set run = json_set(run, '$.rounds[0].draft.summary', ?)")
      .bind("氷".repeat(200_000))
      .run();
    const { status, text } = await post(`${path}/feedback`, { feedback: "Shorter." }, asAdmin);
    expect([status, text]).toEqual([409, expect.stringContaining("too long")]);
  });
});
