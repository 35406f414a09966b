import { beforeEach, describe, expect, it, vi } from "vitest";
import { ADMIN, call, criterion, get, post, rate, travel, travelTo } from "../../support/api.ts";
import { deliver, dyingDatabase, sweep, work, workUntil } from "../../support/jobs.ts";
import { mail } from "../../support/mail.ts";
import { market, REPORT, reports } from "../../support/markets.ts";
import { html, status, web } from "../../support/web.ts";

const OPENS = "2027-03-07T06:00:00Z";
const ENDS = "2027-03-09T06:00:00Z";
const PREVIEW = "<p>Northport will meet Southbay in the Glacier Cup final on 6 March 2027.</p>";
const RIVAL = "<p>Southbay beat Northport 2-0 in the Glacier Cup final on 6 March 2027.</p>";
const UNWATCHED = { WATCHED_ANONYMOUS_MARKETS: "0" };

/** Prompts that differ in their words, and have one plan. */
const promptNumbered = (number) =>
  `Who won the Glacier Cup final on 6 March 2027? Source: https://news0.example/${number}`;

const schedule = async (fields) => (await rate(market(fields), { settings: UNWATCHED })).body.id;
const resolutionOf = async (id) => (await get(`/v0/ratings/markets/${id}/resolution`)).body;
const recordOf = async (provider = "news0.example") => (await get(`/v0/sources/${provider}`)).body;
const preview = async (fields, settings) =>
  (await post("/v0/resolutions/preview", market(fields), { settings })).body;

async function dueMessages(fields) {
  const id = await schedule(fields);
  travelTo(OPENS);
  await sweep();
  return { id, messages: mail.take() };
}

async function expectOneVerdictAndCredit(id, credits = 1) {
  expect(await resolutionOf(id)).toMatchObject({
    status: "resolved",
    value: "Northport",
    attempts: 1,
  });
  expect((await recordOf()).successful_resolutions).toBe(credits);
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

describe("a market", () => {
  it("is not read before its window, and then resolves with a quote from each source", async () => {
    const id = await schedule();
    web.requests.length = 0;
    await workUntil(Date.parse(OPENS) - 1);
    await deliver([{ queue: "assay-timely", body: { kind: "resolve", ref: id } }]);
    expect(web.requests).toEqual([]);
    expect(await resolutionOf(id)).toMatchObject({
      status: "scheduled",
      value: null,
      next_attempt_at: OPENS,
    });

    await workUntil("2027-03-07T06:00:02Z");
    const resolution = await resolutionOf(id);
    expect(resolution.results).toEqual([
      { expected: "Northport", holds: true },
      { expected: "Southbay", holds: false },
    ]);
    expect(resolution.readings).toHaveLength(5);
    for (const { quote, content_sha256 } of resolution.readings) {
      expect(REPORT).toContain(quote);
      expect(content_sha256).toMatch(/^[0-9a-f]{64}$/);
    }
    await expectOneVerdictAndCredit(id);
  });

  it("keeps its rating for good once resolved", async () => {
    const { id, messages } = await dueMessages();
    await deliver(messages);
    const before = (await get(`/v0/ratings/markets/${id}`)).body;
    const definition = market();
    web.serve(definition.source_urls[0], status(404));
    expect((await rate(definition)).body).toEqual(before);
  });

  it("whose source is dead until the last minute still resolves", async () => {
    const id = await schedule({ source_urls: reports(2) });
    web.serve(reports(2)[1], status(404));
    await workUntil(Date.parse(ENDS) - 59_000);
    expect(await resolutionOf(id)).toMatchObject({
      status: "resolving",
      reason: expect.stringContaining("1 could not be read"),
    });
    reports(2);
    await workUntil(ENDS);
    expect((await resolutionOf(id)).status).toBe("resolved");
  });

  it("backs off, and is unresolved with the reason when its window ends", async () => {
    const id = await schedule({ source_urls: reports(2, PREVIEW) });
    await workUntil(ENDS);
    const { status, reason, attempts, readings } = await resolutionOf(id);
    expect([status, readings.map((each) => each.status)]).toEqual([
      "unresolved",
      ["no_answer", "no_answer"],
    ]);
    expect(reason).toMatch(/window ended.*2 gave no answer/);
    expect(attempts).toBeGreaterThan(10);
    expect(attempts).toBeLessThan(40);
    expect((await recordOf()).successful_resolutions).toBe(0);
  });

  it("is not read late if nothing ran during its window", async () => {
    const id = await schedule();
    web.requests.length = 0;
    travelTo(ENDS);
    await work();
    expect([(await resolutionOf(id)).status, web.requests]).toEqual(["unresolved", []]);
  });

  it("stays unresolved when two answers both reach the quorum", async () => {
    const source_urls = reports(4);
    reports(2, RIVAL);
    const id = await schedule({ source_urls, min_agreement: 2 });
    await workUntil(ENDS);
    expect(await resolutionOf(id)).toMatchObject({
      status: "unresolved",
      value: null,
      reason: expect.stringContaining("conflict"),
    });
  });

  it("is not scheduled after a failed gate or a window that has ended", async () => {
    const failed = (await rate(market({ source_urls: ["https://gone.example/"] }))).body.rating.id;
    travelTo(ENDS);
    for (const id of [failed, await schedule()])
      expect((await resolutionOf(id)).status).toBe("not_scheduled");
    expect((await get("/v0/ratings/markets/unknown/resolution")).status).toBe(404);
  });

  it("that is taken down while it is being read leaves nothing behind", async () => {
    const { id, messages } = await dueMessages();
    web.serve(
      reports(5)[0],
      async () =>
        (await call("DELETE", `/v0/ratings/markets/${id}`, { token: ADMIN })) && html(REPORT)(),
    );
    expect(await deliver(messages)).toEqual([]);
    expect((await get(`/v0/ratings/markets/${id}/resolution`)).status).toBe(404);
    expect((await recordOf()).successful_resolutions).toBe(0);
  });
});

describe("one verdict and one credit come of", () => {
  it("duplicate and reordered messages", async () => {
    const { id, messages } = await dueMessages();
    const redelivered = messages.map((message) => ({ ...message, attempts: 2 }));
    await Promise.all([
      deliver([...redelivered, ...messages]),
      deliver(messages),
      deliver(redelivered),
    ]);
    await deliver([...messages, { queue: "assay-timely", body: "rubbish" }]);
    await expectOneVerdictAndCredit(id);
  });

  it("overlapping sweeps", async () => {
    const id = await schedule();
    travelTo(OPENS);
    await Promise.all([sweep(), sweep(), sweep()]);
    expect(mail.held).toHaveLength(1);
    await work();
    await expectOneVerdictAndCredit(id);
  });

  it("a lost message", async () => {
    const { id } = await dueMessages();
    travel(121_000);
    await work();
    await expectOneVerdictAndCredit(id);
  });

  it.each([
    ["before", true],
    ["after", true],
    ["after", false],
  ])(
    "a consumer that dies %s any one of its queries (redelivered: %s)",
    async (when, redelivered) => {
      vi.spyOn(console, "error").mockImplementation(() => {});
      const settings = { HISTORY_DAILY_CREDITS: "99" };
      let fatal = 0;
      for (let died = true; died; ) {
        travelTo("2027-03-01T00:00:00Z");
        const { id, messages } = await dueMessages({
          prompt: promptNumbered(++fatal),
        });
        const { DB, state } = dyingDatabase(fatal, when);
        const retried = await deliver(messages, { ...settings, DB });
        if (redelivered) await deliver(retried, settings);
        else travel(16 * 60_000);
        await work(settings);
        await expectOneVerdictAndCredit(id, fatal);
        died = state.died;
      }
      expect(fatal).toBeGreaterThan(3);
    },
  );

  it("a dead letter that the admin replays", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { id, messages } = await dueMessages();
    const BLOCKLIST = { get: () => Promise.reject(new Error("KV is down")) };
    expect(await deliver(messages, { BLOCKLIST })).toHaveLength(1);
    await deliver([{ ...messages[0], queue: "assay-dead" }]);
    const listed = async () => (await get("/v0/dead-letters", { token: ADMIN })).body.dead_letters;
    expect(await listed()).toMatchObject([{ id: `resolve:${id}`, error: "Error: KV is down" }]);
    expect(
      (await post("/v0/dead-letters/resolve:other/replay", undefined, { token: ADMIN })).status,
    ).toBe(404);
    expect(
      (await post(`/v0/dead-letters/resolve:${id}/replay`, undefined, { token: ADMIN })).body,
    ).toEqual({ replayed: 1 });
    await deliver(mail.take());
    expect(await listed()).toEqual([]);
    await expectOneVerdictAndCredit(id);
  });
});

describe("source history", () => {
  const dayAt = (day, hour) => `2027-03-${String(day).padStart(2, "0")}T${hour}:00:00Z`;
  let serial = 0;
  async function resolveOn(day, count, fields) {
    travelTo(dayAt(day, "01"));
    for (let n = 0; n < count; n++) {
      await schedule({
        prompt: promptNumbered(serial++),
        resolution_start: dayAt(day, "03"),
        resolution_end: dayAt(day, "09"),
        ...fields,
      });
    }
    await workUntil(dayAt(day, "04"));
  }

  it("goes from 0 to 100 in ten resolutions, at three a day", async () => {
    const history = async () =>
      criterion(
        (await rate(market({ prompt: `Who won heat ${serial++}?` }))).body,
        "source_history",
      ).score;
    const scores = [];
    for (const [day, count] of [
      [10, 4],
      [11, 3],
      [12, 3],
      [13, 1],
    ]) {
      await resolveOn(day, count);
      scores.push(await history());
    }
    expect(scores).toEqual([30, 60, 90, 100]);
    const first = (await get("/v0/sources?limit=3")).body;
    const rest = (await get(`/v0/sources?cursor=${first.next_cursor}`)).body;
    expect([...first.sources, ...rest.sources].map((each) => each.successful_resolutions)).toEqual([
      10, 10, 10, 10, 10,
    ]);
  });

  it("counts one prompt once, however it is spelt", async () => {
    await resolveOn(10, 1, { prompt: "Who won the Glacier Cup final on 6 March 2027?" });
    await resolveOn(11, 1, { prompt: "Who  won the Glacier Cup Final, on 6 March 2027?" });
    expect((await recordOf("www.news0.example")).successful_resolutions).toBe(1);
  });

  it.each([
    ["was rated just before its window", () => ({ resolution_start: "2027-03-10T01:30:00Z" })],
    [
      "one provider decided",
      () => ({
        source_urls: ["a", "b"].map((page) =>
          web.serve(`https://news0.example/${page}`, html(REPORT)),
        ),
      }),
    ],
  ])("ignores a market that %s", async (_name, fields) => {
    await resolveOn(10, 1, fields());
    const { ratings } = (await get("/v0/ratings/markets/latest")).body;
    expect((await resolutionOf(ratings[0].id)).status).toBe("resolved");
    expect(await recordOf()).toEqual({
      provider: "news0.example",
      successful_resolutions: 0,
      dissents: 0,
      failures: 0,
      score: 0,
    });
  });

  it("records dissent and failure", async () => {
    const { messages } = await dueMessages({ min_agreement: 3 });
    web.serve(reports(2, RIVAL)[0], status(404));
    await deliver(messages);
    const records = await Promise.all([0, 1, 2].map((at) => recordOf(`news${at}.example`)));
    expect(
      records.map(({ successful_resolutions, dissents, failures }) => [
        successful_resolutions,
        dissents,
        failures,
      ]),
    ).toEqual([
      [0, 0, 1],
      [0, 1, 0],
      [1, 0, 0],
    ]);
  });
});

describe("a preview", () => {
  it("reads now, and stores and credits nothing", async () => {
    expect(await preview()).toMatchObject({ status: "unresolved", value: null });
    travelTo(OPENS);
    expect(await preview()).toMatchObject({ status: "resolved", value: "Northport" });
    expect((await get("/v0/ratings/markets/latest")).body.ratings).toEqual([]);
    expect((await get("/v0/sources")).body.sources).toEqual([]);
  });

  it("obeys the guard, the blocklist and the rate limit", async () => {
    expect((await preview({ source_urls: ["http://localhost/"] })).error.code).toBe(
      "INVALID_REQUEST",
    );
    expect((await preview({ source_urls: ["https://wsj.com/"] })).readings[0]).toMatchObject({
      status: "unusable",
      content_sha256: null,
    });
    expect(web.requests).toEqual([]);
    const caller = { address: "192.0.2.77", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    await rate(market(), caller);
    expect((await post("/v0/resolutions/preview", market(), caller)).status).toBe(429);
  });
});
