import { beforeEach, describe, expect, it } from "vitest";
import { call, get, post, travel, travelTo } from "../../support/api.ts";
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
} from "../../support/competitions.ts";
import { deliver, dyingDatabase, sweep, work, workUntil } from "../../support/jobs.ts";
import { mail } from "../../support/mail.ts";

const near = (value) => expect.closeTo(value, 9);
const sharesOf = ({ awards }) => Object.fromEntries(awards.map(({ name, share }) => [name, share]));

async function checkpointNow(contest) {
  bodyOf(await post(`${contest.path}/checkpoints`, undefined, admin), 202);
  await workUntil(Date.now() + MINUTE);
  return contest.checkpoints();
}

beforeEach(() => travelTo(START));

describe("a leaderboard", () => {
  it("ranks by score, metric or method over each window", async () => {
    const contest = await competition({ min_coverage: 0 });
    const [early, late] = [await contest.pusher("early"), await contest.pusher("late")];
    for (const [wait, mine, theirs] of [
      [96, 1, 0],
      [48, 0.9, 0.4],
      [0, 0.2, 0.7],
    ]) {
      await play(
        contest,
        ["YES"],
        [
          [early, [mine]],
          [late, [theirs]],
        ],
      );
      travel(wait * HOUR);
    }
    for (const [window, score, hits] of [
      ["recent", { late: 0.09, early: 0.64 }, { late: 1, early: 0 }],
      ["steady", { late: 0.225, early: 0.325 }, { early: 0.5, late: 0.5 }],
      ["anchor", { early: 0.65 / 3, late: 1.45 / 3 }, { early: 2 / 3, late: 1 / 3 }],
    ])
      for (const [by, wanted] of Object.entries({ score, brier: score, hit_rate: hits }))
        expect(
          Object.entries(await contest.values(`by=${by}&window=${window}`)),
          `${by} ${window}`,
        ).toEqual(Object.entries(wanted).map(([name, value]) => [name, near(value)]));
  });

  it("answers for every method, with forecasts or without, and names the choices", async () => {
    const contest = await competition({ baselines: ["market_price"] });
    const field = [
      [await contest.pusher("good"), [0.9, 0.2, 0.8]],
      [await contest.pusher("poor"), [0.4, 0.6, 0.3]],
      [await contest.pusher("fair"), [0.6, 0.4, 0.6]],
    ];
    expect(await contest.values("by=peer")).toEqual({});
    await play(contest, ["YES", "NO", "YES"], field);
    const { methods } = (await get("/v0/scores/methods")).body;
    const winners = {};
    for (const { key } of methods) winners[key] = Object.keys(await contest.values(`by=${key}`))[0];
    expect(winners).toMatchObject({
      brier: "good",
      log: "good",
      spherical: "good",
      spot_peer: "good",
    });
    expect((await get(`${contest.path}/leaderboard?by=luck`)).body.error.message).toMatch(
      /^by: must be one of score, ic, .*brier/,
    );
  });

  it("never lets an idle entrant win, nor one who picks a single question", async () => {
    const contest = await competition();
    const [, picky, wrong] = [
      await contest.pusher("idle"),
      await contest.pusher("picky"),
      await contest.pusher("wrong"),
    ];
    await play(
      contest,
      ["YES", "YES", "YES"],
      [
        [picky, [1, null, null]],
        [wrong, [0, 0.1, 0]],
      ],
    );
    for (const by of ["score", "turnover", "max_drawdown", "model_correlation", "brier"])
      expect(
        (await contest.board(`by=${by}`)).map(({ name, rank }) => [name, rank]),
        by,
      ).toEqual([
        ["wrong", 1],
        ["idle", null],
        ["picky", null],
      ]);
    expect(sharesOf((await checkpointNow(contest))[0])).toEqual({ wrong: 1e9 });
    travel(26 * HOUR);
    await work();
    expect(await contest.values("window=recent")).toEqual({});
  });

  it("pays nothing for skipping the hard questions, or for entering after them", async () => {
    const contest = await competition();
    const [picky, thorough] = [await contest.pusher("picky"), await contest.pusher("thorough")];
    await play(contest, ["YES"], [[thorough, [0.7]]]);
    travel(HOUR);
    const field = [picky, thorough, await contest.pusher("late")];
    await play(
      contest,
      ["YES"],
      field.map((pusher) => [pusher, [0.9]]),
    );
    const scores = { thorough: near(0.05), late: near(0.13), picky: near(0.13) };
    expect(await contest.values()).toEqual(scores);
    const asItStood = await contest.read("/reports/models/summary?start=2027-01-01T00:00:00Z");
    expect(asItStood.map(({ score_anchor }) => score_anchor)).toEqual([
      scores.late,
      scores.picky,
      scores.thorough,
    ]);
    const [{ awards }] = await checkpointNow(contest);
    expect(awards).toMatchObject([
      { name: "thorough", value: scores.thorough, share: 5e8 },
      { name: "late", value: scores.late, share: 2.5e8 },
      { name: "picky", value: scores.picky, share: 2.5e8 },
    ]);
  });

  it("scores ensembles and the community, which take no share", async () => {
    const contest = await competition({
      ensembles: [
        { name: "mean", strategy: "equal_weight" },
        { name: "best", filter: { top_n: 1 } },
      ],
    });
    const [a, b, c] = [
      await contest.pusher("a"),
      await contest.pusher("b"),
      await contest.pusher("c"),
    ];
    for (let round = 0; round < 2; round++)
      await play(
        contest,
        ["YES"],
        [
          [a, [0.1]],
          [b, [0.8]],
          [c, [0.9]],
        ],
      );
    expect(Object.keys(await contest.values())).toEqual(["c", "b", "a"]);
    // With no record to go on, "best" follows the first entrant; then it follows the winner.
    expect(await contest.values("include_ensembles=true")).toMatchObject({
      mean: near(0.16),
      community: near(0.04),
      best: near((0.81 + 0.01) / 2),
    });
    expect(Object.keys(sharesOf((await checkpointNow(contest))[0]))).toEqual(["c", "b", "a"]);
  });
});

describe("a checkpoint", () => {
  it.each(["tiers", "contribution"])(
    "by %s totals exactly 10⁹, and splits a tie evenly",
    async (emission) => {
      const contest = await competition({ emission, baselines: ["half"] });
      const field = [];
      for (const [name, lean] of Object.entries({
        a: 0.3,
        b: 0.9,
        c: 0.9,
        d: 0.6,
        e: 0.7,
        f: 0.2,
        g: 0.1,
      }))
        field.push([await contest.pusher(name), [lean, 1 - lean]]);
      await play(contest, ["YES", "NO"], field);
      const shares = sharesOf((await checkpointNow(contest))[0]);
      expect(Object.keys(shares).join("")).toBe("bcedafg");
      expect(Object.values(shares).reduce((a, b) => a + b)).toBe(1e9);
      expect(Math.abs(shares.b - shares.c)).toBeLessThanOrEqual(1);
      expect(shares.c).toBeGreaterThan(shares.e);
    },
  );

  it("pays for each question once, and forgets a period in which nobody qualified", async () => {
    const contest = await competition({ baselines: ["half"], rank_by: "hit_rate" });
    expect(await checkpointNow(contest)).toEqual([]);
    await play(contest, ["YES", "YES", "YES"], []);
    expect(await checkpointNow(contest)).toEqual([]);
    const [a, b] = [await contest.pusher("a"), await contest.pusher("b")];
    await play(
      contest,
      ["YES"],
      [
        [a, [1]],
        [b, [0]],
      ],
    );
    await checkpointNow(contest);
    await play(
      contest,
      ["NO"],
      [
        [a, [1]],
        [b, [0]],
      ],
    );
    await checkpointNow(contest);
    const [second, first, ...more] = await checkpointNow(contest);
    expect(first.awards).toMatchObject([
      { name: "a", count: 1, value: 1 },
      { name: "b", value: 0 },
    ]);
    expect(second.awards).toMatchObject([
      { name: "b", count: 1, value: 1 },
      { name: "a", value: 0 },
    ]);
    expect([second.period_start, more]).toEqual([first.period_end, []]);
  });

  it("comes on schedule, and once more when the competition is over", async () => {
    const contest = await competition({ checkpoint_seconds: 900, ends_at: "2027-03-01T00:20:00Z" });
    const a = await contest.pusher("a");
    await play(contest, ["YES"], [[a, [1]]]);
    await workUntil(START + 15 * MINUTE);
    expect(await contest.checkpoints()).toHaveLength(1);
    await play(contest, ["NO"], [[a, [1]]]);
    await workUntil(START + 29 * MINUTE);
    expect(await contest.checkpoints()).toHaveLength(2);
    expect(await scalar("select count(*) from jobs")).toBe(0);
    expect((await contest.ask({ market_id: "a" })).status).toBe(409);
    travel(1000 * HOUR);
    expect(await contest.values()).toEqual({ a: 0.5 });
  });

  it("is the last word: nobody enters afterwards, and a removed entrant leaves the standings", async () => {
    const contest = await competition({ ends_at: "2027-03-01T00:01:00Z", baselines: ["half"] });
    const a = await contest.pusher("a");
    await play(contest, ["YES"], [[a, [1]]]);
    await workUntil(Date.now() + MINUTE);
    expect(await contest.checkpoints()).toHaveLength(1);
    expect(bodyOf(await contest.enter({ name: "late" }), 409).error.message).toMatch(/has ended/);
    const remove = (id) => call("DELETE", `${contest.path}/entrants/${id}`, admin);
    expect([(await remove(a.id)).status, (await remove("__baseline_half__")).status]).toEqual([
      204, 404,
    ]);
    expect(await contest.values()).toEqual({ half: 0.25 });
  });

  it("moves only one step forward at a time, even when asked twice at once", async () => {
    const contest = await competition();
    await play(contest, ["YES"], [[await contest.pusher("a"), [1]]]);
    const [{ id }] = await checkpointNow(contest);
    const move = async (body, path = contest.path) =>
      (await call("PATCH", `${path}/checkpoints/${id}`, { ...admin, body })).status;
    expect(await move({ status: "SUBMITTED" })).toBe(400);
    expect(await move({ status: "SUBMITTED", tx_hash: "0x1" }, (await competition()).path)).toBe(
      404,
    );
    const states = ["PENDING", "SUBMITTED", "CLAIMABLE", "PAID"];
    for (const next of [...states.slice(1), undefined]) {
      for (const status of states.filter((state) => state !== next))
        expect(await move({ status, tx_hash: "0xbad" }), `${status} before ${next}`).toBe(409);
      if (next)
        expect(
          (
            await Promise.all([1, 2].map(() => move({ status: next, tx_hash: `0x${next}` })))
          ).sort(),
        ).toEqual([200, 409]);
    }
    expect(await contest.checkpoints()).toMatchObject([{ status: "PAID", tx_hash: "0xSUBMITTED" }]);
  });
});

describe("nothing is scored or paid twice", () => {
  /** Takes one question through its call, outcome, score and checkpoint, with `disturb` handling each step's messages first. */
  async function runThrough(disturb) {
    const contest = await competition({ baselines: ["half"], checkpoint_seconds: 1320 });
    await contest.endpoint("steady", () => ({ probability: 0.9 }));
    await contest.endpoint("broken", () => ({}));
    const question = await askImported(contest);
    const start = Date.now();
    for (const minutes of [7, 10, 14, 18, 22]) {
      travelTo(start + minutes * MINUTE);
      await sweep();
      await disturb(mail.take());
      await work();
      if (minutes === 10) question.change({ resolution: "YES" });
    }
    expect(await contest.board()).toMatchObject([
      { name: "steady", value: near(0.01), windows: { anchor: { count: 1, coverage: 1 } } },
      { name: "half", windows: { anchor: { count: 1 } } },
      { name: "broken", rank: null },
    ]);
    expect((await contest.read("/entrants")).entrants[0].failures_in_a_row).toBe(1);
    expect(await contest.checkpoints()).toMatchObject([{ awards: [{ count: 1, share: 1e9 }] }]);
    bodyOf(await call("DELETE", contest.path, admin), 204);
    travel(HOUR);
    await work();
  }
  const again = (messages) => messages.map((message) => ({ ...message, attempts: 2 }));

  it("when messages are delivered again", () =>
    runThrough(async (messages) => {
      for (const batch of [messages, messages, again(messages)]) await deliver(batch);
    }));

  it("when consumers run at once, and take over each other's leases", () =>
    runThrough((messages) =>
      Promise.all([messages, again(messages), again(messages)].map((batch) => deliver(batch))),
    ));

  it("when the database dies just after any call", async () => {
    let fatal = 1;
    for (let died = true; died; fatal++) {
      died = false;
      await runThrough(async (messages) => {
        for (const message of messages) {
          const { DB, state } = dyingDatabase(fatal, "after");
          await deliver([message], { DB });
          died ||= state.died;
          await deliver(again([message]));
        }
      });
    }
    expect(fatal).toBeGreaterThan(8);
  });
});
