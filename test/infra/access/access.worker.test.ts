import { evictAllDurableObjects } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { describe, expect, it } from "vitest";
import { ADMIN, call, get, newKey, post, rate, travel, travelTo } from "../../support/api.ts";
import { market, reports } from "../../support/markets.ts";

const rateOnce = (options) => rate(market({ source_urls: reports(1) }), options);
const statuses = async (count, options) => {
  const seen = [];
  for (let turn = 0; turn < count; turn++) seen.push((await rateOnce(options)).status);
  return seen;
};
const TWO = { RATE_LIMIT_PER_MINUTE: "2" };

describe("the rate limit", () => {
  it("admits exactly 10 of 50 simultaneous ratings from one address", async () => {
    const replies = await Promise.all(
      Array.from({ length: 50 }, (_, n) =>
        rate(market({ prompt: `Who won heat ${n}?`, source_urls: reports(1) }), {
          address: "192.0.2.1",
        }),
      ),
    );
    const refused = replies.filter(({ status }) => status === 429);
    expect([replies.filter(({ status }) => status === 200).length, refused.length]).toEqual([
      10, 40,
    ]);
    expect(Number(refused[0].headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await get("/v0/ratings/markets/latest?limit=100")).body.ratings).toHaveLength(10);
  });

  it("slides, says how long to wait, and survives eviction", async () => {
    const caller = { address: "192.0.2.2", settings: TWO };
    travelTo("2031-01-01T00:00:00Z");
    await rateOnce(caller);
    travel(45_000);
    await rateOnce(caller);
    await evictAllDurableObjects();
    expect((await rateOnce(caller)).headers.get("retry-after")).toBe("15");
    travel(15_000);
    expect(await statuses(2, caller)).toEqual([200, 429]);
  });

  it("counts an IPv6 /64 as one caller", async () => {
    const from = async (address) => (await rateOnce({ address, settings: TWO })).status;
    expect([
      await from("2001:db8:ffff:1::1"),
      await from("2001:DB8:FFFF:1:2::"),
      await from("2001:db8:ffff:1:a:b:c:d"),
      await from("2001:db8:ffff:2::1"),
    ]).toEqual([200, 200, 429, 200]);
  });

  it("gives a key its own limit, and the admin none", async () => {
    const { key } = await newKey({ rate_limit_per_minute: 3 });
    const caller = { address: "192.0.2.3", settings: TWO };
    expect(await statuses(4, { ...caller, headers: { "x-api-key": key } })).toEqual([
      200, 200, 200, 429,
    ]);
    expect(await statuses(3, { ...caller, token: ADMIN })).toEqual([200, 200, 200]);
    expect(await statuses(1, caller)).toEqual([200]);
  });
});

describe("a key", () => {
  it("is shown once, stored hashed, and refused once revoked", async () => {
    const { key, id } = await newKey({ name: "Venue" });
    const listed = await get("/v0/keys", { token: ADMIN });
    expect(listed.body.keys).toMatchObject([{ id, name: "Venue", rate_limit_per_minute: 60 }]);
    expect(
      listed.text + JSON.stringify(await env.DB.prepare("select * from api_keys").raw()),
    ).not.toContain(key);
    expect(await statuses(1, { token: key })).toEqual([200]);
    expect((await call("DELETE", `/v0/keys/${id}`, { token: ADMIN })).status).toBe(204);
    expect(await statuses(1, { token: key })).toEqual([401]);
    expect((await get("/v0/keys", { token: ADMIN })).body.keys).toEqual([]);
  });

  it("needs no body", async () => {
    expect((await post("/v0/keys", undefined, { token: ADMIN })).status).toBe(201);
  });

  it("does not open admin routes, and nothing does without an ADMIN_TOKEN", async () => {
    const { key } = await newKey();
    const attempts = [
      {},
      { token: "wrong" },
      { token: key },
      { token: ADMIN, settings: { ADMIN_TOKEN: "" } },
      { token: "undefined", settings: { ADMIN_TOKEN: undefined } },
    ];
    const replies = await Promise.all(attempts.map((options) => get("/v0/keys", options)));
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 403, 401, 401]);
  });
});
