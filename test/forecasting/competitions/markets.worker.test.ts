import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, it } from "vitest";
import { ADMIN, call, get, newKey, post, rate, travel, travelTo } from "../../support/api.ts";
import {
  admin,
  askImported,
  bodyOf,
  competition,
  HOUR,
  MINUTE,
  play,
  START,
  scalar,
  settle,
} from "../../support/competitions.ts";
import { work, workUntil } from "../../support/jobs.ts";
import { market, reports } from "../../support/markets.ts";
import { blockforecast, gamma, metaculus } from "../../support/payloads.ts";
import { status, typedAs, web } from "../../support/web.ts";

const near = (value) => expect.closeTo(value, 9);
const OPENS = Date.parse("2027-03-07T06:00:00Z");
const problem = ({ status, body }) => `${status} ${body.error.message}`;

beforeEach(() => travelTo(START));

describe("a rated market", () => {
  beforeEach(() => travelTo(OPENS - 10 * MINUTE));
  const rated = async (fields) =>
    (await rate(market(fields), { settings: { WATCHED_ANONYMOUS_MARKETS: "0" } })).body;
  const attendance = () => ({
    prompt: "What was the attendance at the Glacier Cup final on 6 March 2027?",
    answer_type: "number",
    comparison_operator: ">",
    expected_results: [500],
    source_urls: ["one", "two"].map(
      (name) =>
        `${web.serve(`https://${name}.example/final`, typedAs("application/json", '{"attendance":750}'))}#$.attendance`,
    ),
  });

  it("goes from question to leaderboard and checkpoint", async () => {
    const contest = await competition({ baselines: ["half", "market_price"] });
    const question = bodyOf(await contest.ask({ market_id: (await rated()).id }), 201);
    expect(question).toMatchObject({
      status: "open",
      closes_at: "2027-03-07T06:00:00Z",
      form: { outcomes: ["Northport", "Southbay"] },
    });
    await (await contest.pusher("pushed")).push(question, { probability: 0.9 });
    await contest.endpoint("called", () => ({ probabilities: { Northport: 0.2, Southbay: 0.8 } }));
    await workUntil(OPENS + 3 * MINUTE);

    expect(await contest.question(question)).toMatchObject({
      status: "resolved",
      outcome: "Northport",
    });
    expect(await contest.values()).toEqual({ pushed: near(0.01), half: 0.25, called: near(0.64) });
    bodyOf(await post(`${contest.path}/checkpoints`, undefined, admin), 202);
    await workUntil(Date.now() + MINUTE);
    const [{ awards }] = await contest.checkpoints();
    expect(awards.map(({ name, share }) => [name, share])).toEqual([
      ["pushed", 625_000_000],
      ["called", 375_000_000],
    ]);
  });

  it("that is a number is asked as a comparison, or for a CDF", async () => {
    const { id: market_id } = await rated(attendance());
    const [binary, spread] = [await competition(), await competition({ baselines: ["half"] })];
    await (await binary.pusher("a")).push(bodyOf(await binary.ask({ market_id }), 201), {
      probability: 0.8,
    });
    const question = bodyOf(await spread.ask({ market_id, range: { min: 0, max: 1000 } }), 201);
    const sharp = await spread.pusher("sharp");
    expect(problem(await sharp.push(question, { cdf: [0, 0.6, 0.5] }))).toMatch(/400 cdf: falls/);
    bodyOf(await sharp.push(question, { cdf: [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1] }));
    await workUntil(OPENS + 3 * MINUTE);
    expect(await binary.values()).toEqual({ a: near(0.04) });
    expect((await spread.question(question)).outcome).toBe(750);
    // A uniform density's CRPS, in units of the range: 1/12 of its width at its middle, and (x³ + (1 − x)³)/3.
    expect(await spread.values()).toEqual({
      sharp: expect.closeTo(0.1 / 12, 3),
      half: expect.closeTo((0.75 ** 3 + 0.25 ** 3) / 3, 2),
    });
  });

  it("must meet the minimum grade, close before it is read, and be asked once", async () => {
    const { id: market_id, rating_band } = await rated({ source_urls: reports(1) });
    expect(problem(await (await competition({ min_grade: "Aaa" })).ask({ market_id }))).toContain(
      `400 market_id: is rated ${rating_band.rating}`,
    );
    const contest = await competition({ min_grade: rating_band.rating });
    expect(problem(await contest.ask({ market_id, closes_at: "2027-03-07T06:00:01Z" }))).toMatch(
      /400 closes_at: must not be after/,
    );
    bodyOf(await contest.ask({ market_id }), 201);
    expect(problem(await contest.ask({ market_id }))).toMatch(/409 .*already asks/);
    expect((await contest.ask({ market_id: "0".repeat(32) })).status).toBe(404);
  });

  it("puts Yes first, however it is spelt", async () => {
    const { id } = await rated({
      prompt: "Did Northport win the Glacier Cup final on 6 March 2027?",
      expected_results: ["Yes", "no"],
    });
    expect((await (await competition()).ask({ market_id: id })).body.form.outcomes).toEqual([
      "Yes",
      "no",
    ]);
  });

  it("takes its question and forecasts with it when it is taken down", async () => {
    const contest = await competition();
    const { id } = await rated();
    await (await contest.pusher("a")).push(bodyOf(await contest.ask({ market_id: id }), 201), {
      probability: 1,
    });
    bodyOf(await call("DELETE", `/v0/ratings/markets/${id}`, admin), 204);
    await workUntil(OPENS + 3 * MINUTE);
    expect([await contest.questions(), await contest.values()]).toEqual([[], {}]);
    expect(
      await scalar(
        "select (select count(*) from forecasts) + (select count(*) from jobs where kind = 'question')",
      ),
    ).toBe(0);
  });

  it("that does not resolve is void", async () => {
    const contest = await competition({ baselines: ["half"] });
    const { id } = await rated({
      source_urls: reports(
        2,
        "<p>Northport will meet Southbay in the Glacier Cup final on 6 March 2027.</p>",
      ),
      resolution_end: "2027-03-07T06:10:00Z",
    });
    const question = bodyOf(await contest.ask({ market_id: id }), 201);
    await workUntil(OPENS + 20 * MINUTE);
    expect([(await contest.question(question)).status, await contest.values()]).toEqual([
      "void",
      {},
    ]);
  });
});

describe("an imported market", () => {
  it("settles by its platform, with baselines that read the latest price", async () => {
    const contest = await competition({
      baselines: ["half", "market_price", "shrunk_market", "contrarian"],
    });
    const question = await askImported(contest, { probability: 0.3 });
    question.change({ probability: 0.8 });
    await settle([question], ["YES"]);
    expect(await contest.values()).toEqual({
      market_price: near(0.04),
      shrunk_market: near(0.26 ** 2),
      half: 0.25,
      contrarian: near(0.64),
    });
  });

  describe("on other platforms", () => {
    const closes_at = () => new Date(Date.now() + 10 * MINUTE).toISOString();
    const statusOf = async (contest, question) => (await contest.question(question)).status;

    it("is followed by its own address after it leaves the list that it was asked from", async () => {
      const contest = await competition();
      const list = "https://gamma-api.polymarket.com/markets?tag_id=1&version=v1";
      const state = gamma({ id: "77" });
      web.serve(list, () => Response.json(state.closed ? [] : [state]));
      web.serve("https://gamma-api.polymarket.com/markets/77", () => Response.json(state));
      const question = bodyOf(await contest.ask({ url: list, closes_at: closes_at() }), 201);
      await workUntil(Date.now() + 11 * MINUTE);
      Object.assign(state, {
        closed: true,
        umaResolutionStatus: "resolved",
        outcomePrices: '["1","0"]',
      });
      await workUntil(Date.now() + 10 * MINUTE);
      expect(await statusOf(contest, question)).toBe("resolved");
    });

    it("waits out BlockForecast's day for appeals", async () => {
      const settings = { BLOCKFORECAST_API_KEY: "bf_test" };
      const contest = await competition({ cycle_seconds: 170 });
      const state = blockforecast();
      web.serve("https://blockforecast.io/api/v2/public/markets/ash", () => Response.json(state));
      const asked = { url: "https://blockforecast.io/market/ash", closes_at: closes_at() };
      const question = bodyOf(
        await post(`${contest.path}/questions`, asked, { ...admin, settings }),
        201,
      );
      await workUntil(Date.now() + 11 * MINUTE, settings);
      Object.assign(state, {
        status: "resolved",
        resolution: { outcome: "YES", resolvedAt: new Date().toISOString() },
      });
      travel(23 * HOUR);
      await workUntil(Date.now() + 5 * MINUTE, settings);
      expect(await statusOf(contest, question)).toBe("closed");
      travel(2 * HOUR);
      await workUntil(Date.now() + 5 * MINUTE, settings);
      expect(await statusOf(contest, question)).toBe("resolved");
    });

    it.each([
      [100, { a: 1 }],
      [150, {}],
    ])(
      "scores a value above Metaculus's range only if a range to %i cannot hold it",
      async (max, values) => {
        const settings = { METACULUS_TOKEN: "token" };
        const contest = await competition();
        const state = metaculus({ type: "numeric", scaling: { range_min: 0, range_max: 100 } });
        web.serve("https://www.metaculus.com/api/posts/5/?with_cp=true", () =>
          Response.json(state),
        );
        const asked = {
          url: "https://www.metaculus.com/questions/5/ash/",
          closes_at: closes_at(),
          range: { min: 0, max },
        };
        const question = bodyOf(
          await post(`${contest.path}/questions`, asked, { ...admin, settings }),
          201,
        );
        bodyOf(await (await contest.pusher("a")).push(question, { cdf: [1, 1] }));
        await workUntil(Date.now() + 11 * MINUTE, settings);
        Object.assign(state.question, { status: "resolved", resolution: "above_upper_bound" });
        await workUntil(Date.now() + 10 * MINUTE, settings);
        expect(await contest.values()).toEqual(values);
      },
    );
  });

  it("takes a probability for each outcome", async () => {
    const contest = await competition({ rule: "log" });
    const answers = ["Ash", "Elm", "Oak"].map((text) => ({ id: text, text, probability: 1 / 3 }));
    const question = await askImported(contest, { outcomeType: "MULTIPLE_CHOICE", answers });
    const { push } = await contest.pusher("a");
    expect(problem(await push(question, { probability: 0.5 }))).toMatch(
      /400 probabilities: is missing/,
    );
    expect(problem(await push(question, { probabilities: { Ash: 0.9, Elm: 0.9 } }))).toMatch(
      /400 .*total 1.800/,
    );
    expect(problem(await push(question, { probabilities: { Yew: 1 } }))).toMatch(
      /400 .*not an outcome/,
    );
    bodyOf(await push(question, { probabilities: { Ash: 0.25, Oak: 0.75 } }));
    await settle([question], ["Oak"]);
    expect(await contest.values()).toEqual({ a: near(Math.log(0.75)) });
  });

  it("scores nobody when it is cancelled or split", async () => {
    const contest = await competition();
    await play(contest, ["CANCEL", "MKT", "NO"], [[await contest.pusher("a"), [1, 1, 0.5]]]);
    expect((await contest.questions()).map(({ status }) => status).sort()).toEqual([
      "resolved",
      "void",
      "void",
    ]);
    expect((await contest.board())[0].windows.recent).toEqual({
      score: 0.25,
      count: 1,
      coverage: 1,
    });
  });

  it("is void if it was decided while forecasts were still taken", async () => {
    const contest = await competition();
    const [question, { push, withdraw }] = [await askImported(contest), await contest.pusher("a")];
    question.change({ resolution: "YES" });
    bodyOf(await push(question, { probability: 1 }));
    await workUntil(START + 8 * MINUTE);
    expect(await contest.questions("status=open")).toEqual([]);
    for (const reply of [await push(question, { probability: 1 }), await withdraw(question)])
      expect(problem(reply)).toMatch(/409 This question is void/);
    await workUntil(START + 12 * MINUTE);
    expect(await contest.values()).toEqual({});
  });

  it.each([
    ["after its endpoints were called", 1],
    ["at a time that could not be seen", 11 * MINUTE],
  ])("is void if it was decided %s", async (_, after) => {
    const contest = await competition({ baselines: ["half"], ends_at: "2027-03-01T00:01:00Z" });
    const question = await askImported(contest);
    await workUntil(START + 7 * MINUTE);
    travel(after);
    question.change({ resolution: "YES" });
    await workUntil(Date.now() + 5 * MINUTE);
    expect((await contest.question(question)).status).toBe("void");
    expect(await contest.values()).toEqual({});
  });

  it.each([
    ["on schedule", "closed", 10],
    ["early, and now says so", "void", 9],
    ["long before its listed close", "void", 600],
  ])("that stopped trading %s is %s", async (_, wanted, listed) => {
    const contest = await competition();
    const after = (minutes) => new Date(START + minutes * MINUTE).toISOString();
    const state = gamma({ id: "77", endDate: after(Math.max(10, listed)) });
    const url = web.serve("https://gamma-api.polymarket.com/markets/77", () =>
      Response.json(state),
    );
    const question = bodyOf(await contest.ask({ url, closes_at: after(10) }), 201);
    await workUntil(START + 9 * MINUTE);
    Object.assign(state, { closed: true, endDate: after(listed) });
    await workUntil(START + 10 * MINUTE);
    expect((await contest.question(question)).status).toBe(wanted);
  });

  it("waits out a platform that is down, even after the competition's end", async () => {
    const contest = await competition({ baselines: ["half"], ends_at: "2027-03-01T00:01:00Z" });
    const question = await askImported(contest);
    const [[url, serve]] = web.routes;
    for (const [minute, reply] of [
      [11, status(503)],
      [12, serve],
      [14, status(503)],
    ]) {
      web.serve(url, reply);
      await workUntil(START + minute * MINUTE);
    }
    expect((await contest.question(question)).status).toBe("closed");
    question.change({ resolution: "NO" });
    web.serve(url, serve);
    await workUntil(Date.now() + 3 * MINUTE);
    expect(await contest.values()).toEqual({ half: 0.25 });
  });
});

describe("a pushed forecast", () => {
  it("can be replaced and withdrawn until the close, and not from then on", async () => {
    const contest = await competition();
    const question = await askImported(contest);
    const [stays, leaves, late] = [
      await contest.pusher("stays"),
      await contest.pusher("leaves"),
      await contest.pusher("late"),
    ];
    for (const { push } of [stays, leaves])
      bodyOf(await push(question, { probability: 0.1, deployment_id: "v1" }));
    await workUntil(Date.parse(question.closes_at) - 1);
    bodyOf(await stays.push(question, { probability: 0.7 }));
    bodyOf(await leaves.withdraw(question), 204);
    await workUntil(Date.now() + 1);
    question.change({ resolution: "YES" });
    for (const reply of [
      await stays.push(question, { probability: 1 }),
      await stays.withdraw(question),
      await late.push(question, { probability: 1 }),
    ])
      expect(problem(reply)).toMatch(/409 This question closed/);
    await workUntil(Date.now() + 2 * MINUTE);
    expect((await contest.question(question)).forecasts).toMatchObject([
      { entrant_id: stays.id, deployment_id: null, score: near(0.09) },
    ]);
  });

  it("is hidden from everyone else, by every route, until the close", async () => {
    const contest = await competition({ ensembles: [{ name: "all" }] });
    const [owner, rival] = [await contest.pusher("owner"), await contest.pusher("rival")];
    await play(contest, ["YES"], [[owner, [0.5]]]);
    const question = await askImported(contest);
    await owner.push(question, { probability: 0.731942 });
    await workUntil(Date.parse(question.closes_at) - 1);
    // The forecast, its complement, and its lean from one half.
    const secret = /731942|26805[78]|23194[12]/;
    const paths = Object.entries((await get("/openapi.json")).body.paths)
      .filter(([path, { get }]) => get && path.startsWith("/v0/competitions"))
      .map(([path]) =>
        path
          .replace("{id}", contest.id)
          .replace("{question}", question.id)
          .replace(/\{\w+\}/g, owner.id),
      );
    expect(paths).toContain(`${contest.path}/questions/${question.id}`);
    for (const path of paths)
      for (const token of [undefined, rival.key, ADMIN])
        expect((await get(`${path}?include_ensembles=true`, { token })).text, path).not.toMatch(
          secret,
        );
    expect(JSON.stringify(await contest.question(question, owner.key))).toMatch(secret);
    travel(1);
    expect(await contest.question(question)).toMatchObject({
      forecasts: [{ entrant_id: owner.id }],
      community: { probabilities: { Yes: near(0.731942) } },
    });
  });

  it("needs an entry in that very competition", async () => {
    const [one, other] = [await competition(), await competition()];
    const [question, { key, push }] = [await askImported(one), await other.pusher("a")];
    expect((await push(question, { probability: 1 })).status).toBe(404);
    expect(
      (
        await call("PUT", `${one.path}/questions/${question.id}/forecast`, {
          token: key,
          body: { probability: 1 },
        })
      ).status,
    ).toBe(403);
  });
});

describe("access", () => {
  async function walletKey() {
    const { id, key } = await newKey();
    await env.DB.prepare("update api_keys set wallet = ? where id = ?")
      .bind(`0x${"ab".repeat(20)}`, id)
      .run();
    return key;
  }

  it("lets a wallet's key enter once and forecast, but not organise", async () => {
    const token = await walletKey();
    expect((await post("/v0/competitions", { name: "Mine" }, { token })).status).toBe(403);
    expect(
      (await (await competition({ self_service: false })).enter({ name: "w" }, token)).status,
    ).toBe(403);
    const contest = await competition();
    await play(contest, ["YES"], [[await contest.pusher("w", token), [1]]]);
    expect(await contest.values()).toEqual({ w: 0 });
    expect(
      problem(await contest.enter({ name: "twin", url: "https://twin.example/" }, token)),
    ).toMatch(/409 .*already entered/);
  });

  it("keeps the organiser's routes from other keys", async () => {
    const [owner, other] = [(await newKey()).key, (await newKey()).key];
    const contest = await competition({}, owner);
    const { id } = await contest.pusher("a", other);
    for (const [method, rest, body] of [
      ["POST", "/questions", { market_id: "a" }],
      ["POST", "/checkpoints"],
      ["PATCH", "/checkpoints/any", { status: "PAID" }],
      ["DELETE", `/entrants/${id}`],
      ["DELETE", ""],
    ])
      expect((await call(method, contest.path + rest, { token: other, body })).status, rest).toBe(
        403,
      );
  });

  it("lets the organiser remove an entrant, and then the whole competition", async () => {
    const contest = await competition();
    const gone = await contest.pusher("gone");
    await play(contest, ["YES"], [[gone, [1]]]);
    bodyOf(await call("DELETE", `${contest.path}/entrants/${gone.id}`, admin), 204);
    await contest.pusher("new");
    await workUntil(Date.now() + MINUTE);
    expect(await contest.board()).toMatchObject([{ name: "new", rank: null }]);

    await askImported(contest);
    bodyOf(await call("DELETE", contest.path, admin), 204);
    travel(HOUR);
    await work();
    for (const table of ["entrants", "questions", "forecasts", "snapshots", "jobs"])
      expect(await scalar(`select count(*) from ${table}`), table).toBe(0);
  });
});
