import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, it } from "vitest";
import { competitionReportRoutes } from "../../../src/app/api/routes/competition-reports.ts";
import worker from "../../../src/worker.ts";
import { ADMIN, bindings, call, get, newKey, ORIGIN, post, travelTo } from "../../support/api.ts";
import {
  admin,
  askImported,
  bodyOf,
  competition,
  HOUR,
  MINUTE,
  play,
  START,
  serveFeeds,
  settle,
} from "../../support/competitions.ts";
import { workUntil } from "../../support/jobs.ts";
import { priceAt } from "../../support/prices.ts";
import { fullScans } from "../../support/query-plans.ts";

const iso = (time) => new Date(time).toISOString().replace(".000", "");
const column = (rows, name) => rows.map((row) => row[name]);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const RULES = {
  cycle_seconds: 120,
  baselines: ["half"],
  ensembles: [{ name: 'a "mix"', strategy: "equal_weight" }],
};

const PATHS = competitionReportRoutes
  .filter(({ method }) => method === "get")
  .map(({ path }) =>
    path
      .replace(/^.*\/reports\//, "")
      .replace("{checkpoint}", "latest")
      .replace("prizes", "prizes?total_prize=1"),
  );

async function pageAt(path) {
  const response = await worker.fetch(
    new Request(ORIGIN + path, { headers: { accept: "text/html" } }),
    bindings(),
  );
  return { status: response.status, text: await response.text() };
}

async function checkpoint(contest) {
  bodyOf(await post(`${contest.path}/checkpoints`, undefined, admin), 202);
  await workUntil(Date.now() + 3 * MINUTE);
}

/** Two questions in each of two hours. Brier scores: sharp 0.01, 0.04, 0.09, 0.16; blunt 0.36, 0.49, 0.25, 0.04. */
async function season() {
  const contest = await competition(RULES);
  const [sharp, blunt, idle] = [
    await contest.pusher("sharp"),
    await contest.pusher("blunt"),
    await contest.pusher("idle"),
  ];
  await play(
    contest,
    ["YES", "NO"],
    [
      [sharp, [0.9, 0.2]],
      [blunt, [0.4, 0.7]],
    ],
  );
  travelTo(START + HOUR);
  await play(
    contest,
    ["YES", "NO"],
    [
      [sharp, [0.7, 0.4]],
      [blunt, [0.5, 0.2]],
    ],
  );
  return { contest, sharp, blunt, idle, report: (path) => contest.read(`/reports/${path}`) };
}

beforeEach(() => travelTo(START));

describe("standings", () => {
  it("the leaderboard flattens the figures, and leaves an idle entrant unranked", async () => {
    const { report, contest, sharp } = await season();
    const board = await report("leaderboard");
    expect(board.map(({ rank, model_name }) => [rank, model_name])).toEqual([
      [1, "sharp"],
      [2, "half"],
      [3, "blunt"],
      [null, "idle"],
    ]);
    expect(board[0]).toMatchObject({
      model_id: sharp.id,
      score_recent: expect.closeTo(0.075),
      hit_rate: 1,
      score_ranking: { key: "score_anchor", direction: "asc", value: expect.closeTo(0.075) },
      ...board[0].score_metrics,
    });
    expect(board[0].score_metrics).toMatchObject((await contest.board())[0].metrics);
    expect(board[3]).toMatchObject({ score_anchor: null, score_ranking: { value: null } });
    expect(column(await report("leaderboard?include_ensembles=TRUE"), "model_name")).toContain(
      "community",
    );
    expect(column(await report("models"), "model_name")).toEqual([
      "blunt",
      "idle",
      "sharp",
      "half",
    ]);

    const { leaderboard_columns, metrics_widgets } = await report("schema");
    expect(Object.keys(board[0])).toEqual(
      expect.arrayContaining(column(leaderboard_columns, "property")),
    );
    await checkpoint(contest);
    for (const { endpointUrl, x, y } of metrics_widgets)
      expect(Object.keys(bodyOf(await get(endpointUrl))[0]), endpointUrl).toEqual(
        expect.arrayContaining([x, y]),
      );
  });

  it("scores can be read as they stood, or from a time on", async () => {
    const { report, sharp, blunt } = await season();
    const both = `projectIds=${sharp.id}, ${blunt.id},${sharp.id},`;
    const scores = async (query) =>
      column(await report(`models/global?${both}&${query}`), "score_anchor");
    expect(await scores("")).toEqual(near([0.075, 0.285]));
    expect(await scores(`end=${iso(START + 30 * MINUTE)}`)).toEqual(near([0.025, 0.425]));
    expect(await scores(`start=${iso(START + HOUR)}`)).toEqual(near([0.125, 0.145]));
    expect(await scores("end=2020-01-01T00:00:00Z")).toEqual([null, null]);
    expect(await report(`models/summary?${both}&start=${iso(START)}`)).toEqual(
      await report(`models/summary?${both}`),
    );
    expect(
      column(await report(`models/summary?${both}&end=${iso(START + 30 * MINUTE)}`), "hit_rate"),
    ).toEqual([1, 0]);
    expect((await report("models/params"))[0]).toMatchObject({ scope_key: "markets" });
  });

  it("diversity follows the latest metrics, the most diverse first", async () => {
    const { report, sharp, idle } = await season();
    const [top] = await report("leaderboard");
    const own = await report(`models/${sharp.id}/diversity`);
    expect(own).toMatchObject({ rank: 1, metrics: { ic: top.ic, fnc: top.fnc } });
    expect(own.diversity_score).toBeCloseTo(1 - Math.abs(top.model_correlation), 4);
    expect(own.guidance.join()).toContain("differ from the field");
    expect(await report(`models/${idle.id}/diversity`)).toMatchObject({
      rank: null,
      diversity_score: null,
    });
    const scores = column(await report("diversity"), "diversity_score");
    expect(scores).toEqual([...scores.slice(0, 3).sort((a, b) => b - a), null]);
    expect(await report("diversity?limit=1")).toHaveLength(1);
  });
});

describe("history", () => {
  it("snapshots come one for each entrant and stretch, and a limit keeps the newest", async () => {
    const { report, sharp } = await season();
    const own = await report(`snapshots?model_id=${sharp.id}`);
    expect(own).toMatchObject([
      {
        period_start: iso(START + HOUR),
        prediction_count: 2,
        result_summary: { value: expect.closeTo(0.125), hit_rate: 1 },
      },
      {
        period_start: iso(START),
        period_end: iso(START + HOUR),
        result_summary: { value: expect.closeTo(0.025) },
      },
    ]);
    expect(await report(`snapshots?model_id=${sharp.id}&limit=1`)).toEqual([own[0]]);
    expect(await report(`snapshots?model_id=${sharp.id}&until=${iso(START + MINUTE)}`)).toEqual([
      own[1],
    ]);
    expect(new Set(column(await report("snapshots"), "id")).size).toBe(6);
    expect(column(await report(`models/metrics?projectIds=${sharp.id}`), "value")).toEqual(
      near([0.025, 0.125]),
    );
    expect(await report("ensemble/history")).toHaveLength(4);
    // The mean of 0.9, 0.4 and 0.5 on a yes, and of 0.2, 0.7 and 0.5 on a no.
    expect((await report('ensemble/history?ensemble_name=a "mix"'))[0]).toMatchObject({
      ensemble_name: 'a "mix"',
      value: expect.closeTo((0.4 ** 2 + (1.4 / 3) ** 2) / 2, 9),
      hit_rate: 1,
    });
  });

  it("predictions give each score, or why there is none", async () => {
    const contest = await competition({ cycle_seconds: 120 });
    const pusher = await contest.pusher("pusher");
    const broken = await contest.endpoint("broken", () => new Response(null, { status: 500 }));
    const [scored, voided] = await play(contest, ["YES", "CANCEL"], [[pusher, [0.8, 0.8]]]);
    const rows = await contest.read("/reports/predictions");
    const of = (entrant, question) =>
      rows.find((row) => row.model_id === entrant.id && row.prediction_config_id === question.id);
    expect(of(pusher, scored)).toMatchObject({
      score_value: expect.closeTo(0.04),
      score_failed: false,
      performed_at: iso(START),
    });
    expect(of(pusher, voided)).toMatchObject({
      score_value: null,
      scored_at: null,
      score_failed_reason: "The question is void.",
    });
    expect(of(broken, scored)).toMatchObject({
      score_failed: true,
      score_failed_reason: "HTTP 500",
    });
    expect(await contest.read(`/reports/predictions?projectIds=${pusher.id}`)).toHaveLength(2);
    expect(await contest.read(`/reports/predictions?start=${iso(Date.now())}`)).toEqual([]);
  });

  it("a report looks through a thousand snapshots, and no further", async () => {
    const contest = await competition();
    const [rare, busy] = [await contest.pusher("rare"), await contest.pusher("busy")];
    await workUntil(START + MINUTE);
    await env.DB.prepare(
      `with recursive n(at) as (select 1 union all select at + 1 from n where at < 1200)
       insert into snapshots (competition_id, start, period, questions, totals, metrics)
       select ?1, ?2 - at * 3600000, 0, 1, json_object(iif(at in (1000, 1001), ?3, ?4), json_array(1, 0.5, 0.25)), '{}' from n`,
    )
      .bind(contest.id, START, rare.id, busy.id)
      .run();
    const starts = async (query) =>
      column(await contest.read(`/reports/snapshots?${query}`), "period_start");
    expect(await starts(`model_id=${rare.id}`)).toEqual([iso(START - 1000 * HOUR)]);
    expect(await starts(`model_id=${rare.id}&until=${iso(START - 500 * HOUR)}`)).toHaveLength(2);
    expect(await starts("")).toHaveLength(100);
  });

  it("a feed's state and its latest prices", async () => {
    serveFeeds();
    const contest = await competition({
      asks: "return",
      feed: { source: "binance", symbol: "BTCUSDT", backfill_seconds: 600 },
    });
    await workUntil(START + 30_000);
    expect(await contest.read("/reports/feeds")).toEqual([
      {
        source: "binance",
        subject: "BTCUSDT",
        kind: "candle",
        granularity: "1m",
        record_count: expect.any(Number),
        oldest_ts: iso(START - 9 * MINUTE),
        newest_ts: expect.any(String),
        watermark_ts: expect.any(String),
      },
    ]);
    const [{ record_count, newest_ts }] = await contest.read("/reports/feeds");
    const tail = await contest.read("/reports/feeds/tail");
    expect(tail).toHaveLength(record_count);
    expect(tail[0]).toMatchObject({
      ts_event: newest_ts,
      values: { close: priceAt(Date.parse(newest_ts)) },
    });
    expect(await contest.read("/reports/feeds/tail?limit=2")).toEqual(tail.slice(0, 2));
    expect((await pageAt(`/competitions/${contest.id}`)).text).toContain(
      "Returns of BTCUSDT over 1 hour",
    );
    expect(await fullScans()).toEqual([]);
  });
});

describe("checkpoints", () => {
  it("every form of one gives the same shares, and prizes total exactly", async () => {
    const { report, contest, sharp, blunt } = await season();
    expect((await get(`${contest.path}/reports/checkpoints/latest`)).body.error.message).toContain(
      "none yet",
    );
    await checkpoint(contest);
    const latest = await report("checkpoints/latest");
    const emission = {
      crunch: contest.id,
      cruncher_rewards: [
        { cruncher_index: 0, reward_pct: 625_000_000 },
        { cruncher_index: 1, reward_pct: 375_000_000 },
      ],
      compute_provider_rewards: [],
      data_provider_rewards: [],
    };
    expect(latest).toMatchObject({
      entries: [emission],
      meta: { snapshot_count: 2, model_count: 2 },
    });
    expect(column(latest.meta.ranking, "model_id")).toEqual([sharp.id, blunt.id]);
    expect(await report("checkpoints")).toEqual([latest]);
    const at = `checkpoints/${latest.id}`;
    expect(await report(`${at}/emission`)).toEqual(emission);
    expect(await report(`${at}/payload`)).toMatchObject({
      checkpoint_id: latest.id,
      entries: [emission],
    });
    expect(await report("emissions/latest")).toMatchObject({ checkpoint_id: latest.id, emission });
    expect((await report(`${at}/emission/cli-format`)).crunchEmission).toEqual({
      [sharp.id]: 62.5,
      [blunt.id]: 37.5,
    });
    expect(await report(`checkpoints/rewards?model_id=${blunt.id}`)).toMatchObject([
      { rank: 2, reward_pct: 37.5, prediction_count: 4 },
    ]);
    expect(column(await report("checkpoints/latest/prizes?total_prize=1000"), "prize")).toEqual([
      625, 375,
    ]);
    for (const total of [0, 1, 4, Number.MAX_SAFE_INTEGER])
      expect(sum(column(await report(`${at}/prizes?total_prize=${total}`), "prize"))).toBe(total);
    const other = await competition();
    expect((await get(`${other.path}/reports/${at}`)).status).toBe(404);
  });

  it("only the organiser moves one, and only forwards", async () => {
    const { report, contest } = await season();
    await checkpoint(contest);
    const at = `${contest.path}/reports/checkpoints/${(await report("checkpoints/latest")).id}`;
    const confirm = (body, token) => post(`${at}/confirm`, body, { token });
    const move = (status) => call("PATCH", `${at}/status`, { ...admin, body: { status } });
    expect((await confirm({ tx_hash: "0xabc" })).status).toBe(401);
    expect((await confirm({ tx_hash: "0xabc" }, (await newKey()).key)).status).toBe(403);
    expect(bodyOf(await confirm({}, ADMIN), 400).error.message).toContain("tx_hash");
    expect((await move("PAID")).status).toBe(409);
    expect(bodyOf(await confirm({ tx_hash: "0xabc" }, ADMIN))).toMatchObject({
      status: "SUBMITTED",
      tx_hash: "0xabc",
    });
    expect((await confirm({ tx_hash: "0xdef" }, ADMIN)).status).toBe(409);
    expect(bodyOf(await move("claimable"))).toMatchObject({
      status: "CLAIMABLE",
      tx_hash: "0xabc",
    });
    expect(await report("checkpoints?status=pending")).toEqual([]);
    expect(await report("checkpoints?status=claimable")).toHaveLength(1);
  });
});

describe("every report and page", () => {
  it("hides open forecasts, endpoints and secrets, even from the organiser, and reads by index", async () => {
    const contest = await competition(RULES);
    const pusher = await contest.pusher("pusher");
    const endpoint = await contest.endpoint("hidden-host", () => ({ probability: 0.75 }));
    await play(contest, ["YES"], [[pusher, [0.9]]]);
    await checkpoint(contest);
    const open = await askImported(contest);
    bodyOf(await pusher.push(open, { probability: 0.37 }));
    await workUntil(Date.parse(open.closes_at) - 1000);
    const everything = async () => {
      const texts = [];
      for (const path of PATHS) {
        const query = `${path.includes("?") ? "&" : "?"}end=2099-01-01T00:00:00Z&include_ensembles=true`;
        const reply = await get(
          `${contest.path}/reports/${path.replace("{model}", endpoint.id)}${query}`,
          admin,
        );
        texts.push(JSON.stringify(bodyOf(reply)));
      }
      for (const rest of ["", `/entrants/${pusher.id}`, `/entrants/${endpoint.id}`]) {
        const { status, text } = await pageAt(`/competitions/${contest.id}${rest}`);
        expect(status).toBe(200);
        texts.push(text);
      }
      return texts.join();
    };
    const before = await everything();
    for (const hidden of [
      "hidden-host.example",
      endpoint.secret,
      pusher.key,
      "key_",
      open.id,
      "63% N",
    ])
      expect(before).not.toContain(hidden);
    await settle([open], ["YES"]);
    const after = await everything();
    for (const shown of [open.id, "63% N"]) expect(after).toContain(shown);
    expect(await fullScans()).toEqual([]);
  });

  it("still names a removed entrant in its checkpoint, and links only to pages that exist", async () => {
    const { contest, blunt } = await season();
    await checkpoint(contest);
    bodyOf(await call("DELETE", `${contest.path}/entrants/${blunt.id}`, admin), 204);
    await workUntil(Date.now() + 2 * MINUTE);
    const { text } = await pageAt(`/competitions/${contest.id}`);
    expect(text).toMatch(/blunt <[^>]+>removed/);
    const links = new Set(text.match(/\/competitions\/\w+\/entrants\/\w+/g));
    expect(links.size).toBe(3);
    for (const link of links) expect((await pageAt(link)).status, link).toBe(200);
  });

  it("answers for a competition with nothing in it, and refuses an unknown one", async () => {
    const contest = await competition();
    for (const path of PATHS) {
      const wanted = /latest|\{model\}/.test(path) ? 404 : 200;
      expect((await get(`${contest.path}/reports/${path}`)).status, path).toBe(wanted);
      expect((await get(`/v0/competitions/none/reports/${path}`)).status, path).toBe(404);
    }
    expect((await pageAt(`/competitions/${contest.id}`)).text).toContain("Nobody has entered yet.");
    expect(
      (await pageAt(`/competitions/${contest.id}/entrants/__ensemble_community__`)).status,
    ).toBe(200);
    expect((await pageAt(`/competitions/${contest.id}/entrants/none`)).status).toBe(404);
    expect((await pageAt(`/competitions/${contest.id}?by=luck`)).status).toBe(400);
  });

  it.each([
    ["snapshots?limit=1001", 400, "limit: must be a whole number from 1 to 1000"],
    ["snapshots?since=yesterday", 400, "since: must be a date and time"],
    ["predictions?start=2027-02-02T00:00:00Z&end=2027-02-01T00:00:00Z", 400, "start: is after end"],
    ["checkpoints/latest/prizes", 400, "total_prize: is missing"],
    ["checkpoints/latest/prizes?total_prize=1.5", 400, "total_prize: must be a whole number"],
    ["models/global?projectIds=nobody", 404, 'projectIds: "nobody" is not on'],
  ])("names what is wrong with %s", async (path, status, words) => {
    const reply = await get(`${(await competition()).path}/reports/${path}`);
    expect(bodyOf(reply, status).error.message).toContain(words);
  });
});
