import { createHmac } from "node:crypto";
import { beforeEach, describe, expect, it } from "vitest";
import {
  ADMIN,
  call,
  criterion,
  get,
  newKey,
  post,
  rate,
  travel,
  travelTo,
} from "../../support/api.ts";
import { work, workUntil } from "../../support/jobs.ts";
import { market, REPORT, reports } from "../../support/markets.ts";
import { fakeModel, MODEL_SETTINGS, scoreFor } from "../../support/model.ts";
import { html, redirect, status, web } from "../../support/web.ts";

const HOUR = 3_600_000;
const HOOK = "https://venue.example/hook";
const pass = (hours, settings) => workUntil(Date.now() + hours * HOUR, settings);
const badgeOf = async (id) =>
  /<title>Assay rating: (.*?)<\/title>/.exec(
    (await get(`/v0/ratings/markets/${id}/badge.svg`)).text,
  )[1];
const historyOf = async (id) => (await get(`/v0/ratings/markets/${id}/history`)).body.ratings;
const editBlocklist = (method, domain) => call(method, `/v0/blocklist/${domain}`, { token: ADMIN });
const breakSource = () => web.serve(reports(1)[0], status(404));

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

describe("the watch", () => {
  it("shows one failure, downgrades a lasting one, and restores the grade on recovery", async () => {
    const { id } = (await rate(market())).body;
    await pass(13);
    expect([await badgeOf(id), (await historyOf(id)).length]).toEqual(["Aaa, 90.0 out of 100", 1]);
    breakSource();
    await pass(10);
    expect(await badgeOf(id)).toBe("Aaa, 90.0 out of 100, on watch");
    await pass(20);
    expect(await badgeOf(id)).toBe("C, 0.0 out of 100");
    reports(5);
    await pass(6);
    expect(await badgeOf(id)).toBe("Aaa, 90.0 out of 100");
    expect((await historyOf(id)).map((each) => [each.final_score, each.took_effect])).toEqual([
      [90, true],
      [0, true],
      [0, false],
      [90, true],
    ]);
  });

  it("forgives a failure that passes", async () => {
    const { id } = (await rate(market())).body;
    breakSource();
    await pass(6);
    reports(5);
    await pass(1);
    expect(await badgeOf(id)).toBe("Aaa, 90.0 out of 100");
  });

  it("has only so many places for anonymous markets", async () => {
    const settings = { WATCHED_ANONYMOUS_MARKETS: "1" };
    const ids = [];
    for (const token of [undefined, undefined, ADMIN]) {
      ids.push(
        (
          await rate(market({ prompt: `Who won heat ${ids.length} of the 2027 Glacier Cup?` }), {
            token,
            settings,
          })
        ).body.id,
      );
    }
    breakSource();
    await pass(6);
    expect(
      await Promise.all(ids.map(async (id) => (await badgeOf(id)).endsWith("on watch"))),
    ).toEqual([true, false, true]);
  });

  it("re-rates markets on a newly listed domain, watched or not, reached directly or by redirect", async () => {
    const options = { settings: { WATCHED_ANONYMOUS_MARKETS: "0" } };
    const listed = web.serve("https://www.rumours.example/", html(REPORT));
    const urls = [
      listed,
      web.serve("https://short.example/", redirect(listed)),
      web.serve("https://norumours.example/", html(REPORT)),
    ];
    const ids = [];
    for (const url of urls) ids.push((await rate(market({ source_urls: [url] }), options)).body.id);
    const failing = async () =>
      Promise.all(ids.map(async (id) => (await badgeOf(id)).startsWith("C,")));
    await editBlocklist("PUT", "rumours.example");
    await work();
    expect(await failing()).toEqual([true, true, false]);
    travel(1000);
    await editBlocklist("DELETE", "rumours.example");
    await work();
    expect(await failing()).toEqual([false, false, false]);
  });

  it("re-rates a market that was rated while the model was down, once it is back", async () => {
    fakeModel(status(503));
    const { id } = (await rate(market(), { settings: MODEL_SETTINGS })).body;
    await pass(2, MODEL_SETTINGS);
    expect(await historyOf(id)).toHaveLength(1);
    const calls = fakeModel(({ schema }) => scoreFor(schema, 50));
    await pass(24, MODEL_SETTINGS);
    expect(criterion((await historyOf(id))[0], "source_relevancy").evaluation).toBe("llm");
    expect([await badgeOf(id), calls.length]).toEqual(["A, 70.0 out of 100", 3]);
  });
});

describe("a webhook", () => {
  async function subscribe(fields, reply = status(204)) {
    const { key } = await newKey();
    web.serve(HOOK, reply);
    const { body } = await post("/v0/webhooks", { url: HOOK, ...fields }, { token: key });
    return {
      ...body,
      key,
      deliveries: async () =>
        (await get(`/v0/webhooks/${body.id}/deliveries`, { token: key })).body.deliveries,
    };
  }
  const received = () => web.requestsTo(HOOK).map(({ body }) => JSON.parse(body));

  it("hears of a grade change and a resolution, each signed", async () => {
    const { secret } = await subscribe();
    const { id } = (await rate(market())).body;
    await editBlocklist("PUT", "news0.example");
    await workUntil("2027-03-07T07:00:00Z");
    expect(received()).toMatchObject([
      { type: "rating.changed", data: { id, rating: "C", previous_rating: "Aaa", final_score: 0 } },
      { type: "market.resolved", data: { id, value: "Northport" } },
    ]);
    for (const { headers, body } of web.requestsTo(HOOK)) {
      const signed = `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`;
      const key = Uint8Array.from(atob(secret.replace("whsec_", "")), (character) =>
        character.charCodeAt(0),
      );
      expect(headers["webhook-signature"]).toBe(
        `v1,${createHmac("sha256", key).update(signed).digest("base64")}`,
      );
    }
  });

  it("hears only the events and markets that it asked for", async () => {
    const { id } = (await rate(market())).body;
    await rate(market({ min_agreement: 3 }));
    await subscribe({ events: ["Market.Resolved"], market_ids: [id] });
    await editBlocklist("PUT", "news0.example");
    await workUntil("2027-03-07T07:00:00Z");
    expect(received()).toMatchObject([{ type: "market.resolved", data: { id } }]);
  });

  it("is retried under one id, without following redirects, until it is delivered", async () => {
    const replies = [status(500), redirect("https://elsewhere.example/"), status(200)];
    const { deliveries } = await subscribe({}, () => replies.shift()());
    await rate(market());
    await workUntil("2027-03-08T00:00:00Z");
    expect(new Set(web.requestsTo(HOOK).map(({ headers }) => headers["webhook-id"])).size).toBe(1);
    expect(web.requestsTo("elsewhere")).toEqual([]);
    expect(await deliveries()).toMatchObject([{ status: "delivered", attempts: 3 }]);
  });

  it("is given up on after nine tries, and deleted by a 410", async () => {
    const { deliveries, key } = await subscribe({}, status(500));
    await rate(market());
    await workUntil("2027-03-12T00:00:00Z");
    expect(await deliveries()).toMatchObject([
      { status: "failed", attempts: 9, last_result: "HTTP 500" },
    ]);
    web.serve(HOOK, status(410));
    await rate(market({ resolution_end: "2027-04-01T00:00:00Z" }));
    await work();
    expect((await get("/v0/webhooks", { token: key })).body.webhooks).toEqual([]);
  });

  it("belongs to its key, and passes the URL guard", async () => {
    const { id, key, secret } = await subscribe();
    const other = (await newKey()).key;
    expect((await get("/v0/webhooks", { token: key })).text).not.toContain(secret);
    expect((await call("DELETE", `/v0/webhooks/${id}`, { token: other })).status).toBe(404);
    expect((await post("/v0/webhooks", { url: "http://localhost/" }, { token: key })).status).toBe(
      400,
    );
    expect((await post("/v0/webhooks", { url: HOOK })).status).toBe(401);
    await call(
      "DELETE",
      `/v0/keys/${(await get("/v0/keys", { token: ADMIN })).body.keys.find(Boolean).id}`,
      { token: ADMIN },
    );
    await call(
      "DELETE",
      `/v0/keys/${(await get("/v0/keys", { token: ADMIN })).body.keys.find(Boolean).id}`,
      { token: ADMIN },
    );
    await rate(market());
    await workUntil("2027-03-07T07:00:00Z");
    expect(received()).toEqual([]);
  });
});
