import { env } from "cloudflare:workers";
import { Webhook } from "standardwebhooks";
import { beforeEach, describe, expect, it } from "vitest";
import example from "../../../examples/entrant.mjs";
import { MAX_ENTRANTS } from "../../../src/forecasting/competitions/rules.ts";
import { newKey, post, travel, travelTo } from "../../support/api.ts";
import {
  admin,
  askImported,
  bodyOf,
  competition,
  MINUTE,
  START,
  scalar,
  settle,
} from "../../support/competitions.ts";
import { work } from "../../support/jobs.ts";
import { mail } from "../../support/mail.ts";
import { endless, hang, redirect, status, typedAs, web } from "../../support/web.ts";

const ANSWER = { probability: 0.6 };

/** Asks a question that closes so soon that its endpoints are called at once, and gives the results by name. */
async function round(contest) {
  const question = await askImported(contest, { closeTime: Date.now() + 2 * MINUTE });
  await work();
  const { entrants } = await contest.read("/entrants");
  const { forecasts } = await contest.question(question, admin.token);
  return Object.fromEntries(
    forecasts.map((each) => [entrants.find(({ id }) => id === each.entrant_id).name, each]),
  );
}

beforeEach(() => travelTo(START));

describe("a call to an endpoint", () => {
  it("is signed with that entrant's own secret, and its latency and deployment are kept", async () => {
    const contest = await competition();
    const other = await contest.endpoint("other", () => ANSWER);
    const { secret, url } = await contest.endpoint("mine", async () => {
      await scheduler.wait(20);
      travel(250);
      return { ...ANSWER, deployment_id: "v7" };
    });
    const { mine } = await round(contest);
    const [{ body, headers }] = web.requestsTo(url);
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({
      competition_id: contest.id,
      question: { id: expect.stringMatching(/^q_/), form: { type: "choice" } },
    });
    expect(() => new Webhook(other.secret).verify(body, headers)).toThrow();
    const kept = { latency_ms: 250, deployment_id: "v7" };
    expect(mine).toMatchObject({ status: "SUCCESS", ...kept });
    const { entrants } = await contest.read("/entrants");
    expect(entrants[0]).toMatchObject(kept);
    expect(JSON.stringify(entrants)).not.toMatch(/whsec|example/);
  });

  it("is answered by the example entrant, unless it is altered, unsigned or replayed later", async () => {
    const contest = await competition();
    const receive = ({ url, method, headers, body }) =>
      example.fetch(new Request(url, { method, headers, body }), { SECRET: secret });
    const { secret, url } = await contest.endpoint("sample", receive);
    expect((await round(contest)).sample.forecast.probabilities.Yes).toBeCloseTo(0.3);
    const [sent] = web.requestsTo(url);
    for (const changes of [
      { body: `${sent.body} ` },
      { headers: {} },
      { headers: { ...sent.headers, "webhook-signature": "v1,not base64!" } },
      { headers: { ...sent.headers, "webhook-id": "other" } },
    ])
      expect((await receive({ ...sent, ...changes })).status).toBe(401);
    travel(2 * MINUTE);
    expect((await receive(sent)).status).toBe(401);
  });

  it("that goes wrong hurts only that entrant", async () => {
    const contest = await competition({ deadline_ms: 500 });
    const json = (text) => typedAs("application/json", text);
    const faults = {
      hangs: [hang, "TIMEOUT", /timed out/],
      drips: [endless("application/json", 50), "TIMEOUT", /timed out/],
      floods: [endless("application/json"), "FAILED", /larger than 64 KiB/],
      redirects: [redirect("https://elsewhere.example/"), "FAILED", /HTTP 302/],
      errs: [status(500), "FAILED", /HTTP 500/],
      drops: [() => Promise.reject(new Error("reset")), "FAILED", /connection failed/],
      babbles: [json("<html>\u0000"), "FAILED", /not valid JSON/],
      nests: [json("[".repeat(30_000)), "FAILED", /nested/],
      empty: [json("null"), "FAILED", /a JSON object/],
      overflows: [json('{"probability":1e999}'), "FAILED", /probability/],
      mislabels: [
        json('{"probability":1,"deployment_id":"\\ud800\\u0000"}'),
        "FAILED",
        /deployment_id/,
      ],
    };
    for (const [name, [reply]] of Object.entries(faults)) await contest.endpoint(name, reply);
    await contest.endpoint("sound", () => ANSWER);
    const results = await round(contest);
    for (const [name, [, status, error]] of Object.entries(faults))
      expect(results[name], name).toMatchObject({
        status,
        error: expect.stringMatching(error),
        forecast: null,
      });
    expect(results.sound.status).toBe("SUCCESS");
    expect(web.requestsTo("elsewhere")).toEqual([]);
  });

  it("runs beside five others, and has its whole deadline after waiting behind slow ones", async () => {
    const contest = await competition({ deadline_ms: 300 });
    let [waiting, most] = [0, 0];
    for (let at = 0; at < 12; at++)
      await contest.endpoint(`slow${at}`, ({ signal }) => {
        most = Math.max(most, ++waiting);
        signal.addEventListener("abort", () => void waiting--);
        return hang();
      });
    await contest.endpoint("zlast", () => scheduler.wait(10).then(() => ANSWER));
    const { zlast, ...slow } = await round(contest);
    expect([most, zlast.status, web.requests.at(-1).url]).toEqual([
      6,
      "SUCCESS",
      "https://zlast.example/forecast",
    ]);
    expect(Object.values(slow).map(({ status }) => status)).toEqual(Array(12).fill("TIMEOUT"));
  });

  it("is sent through the queue that gives each round its own connections", async () => {
    await askImported(await competition(), { closeTime: START + 2 * MINUTE });
    expect(mail.held).toContainEqual(
      expect.objectContaining({
        queue: "assay-rounds",
        body: expect.objectContaining({ kind: "question" }),
      }),
    );
  });

  it("is not made, and costs no strike, once the question has closed", async () => {
    const contest = await competition();
    const { url } = await contest.endpoint("a", () => ANSWER);
    await askImported(contest);
    travel(10 * MINUTE);
    await work();
    expect([web.requestsTo(url), await scalar("select strikes from entrants")]).toEqual([[], 0]);
  });
});

describe("an endpoint", () => {
  it("is suspended after failures in a row, until its owner resumes it", async () => {
    const contest = await competition({ max_failures: 2 });
    const replies = [{}, ANSWER, {}, {}, ANSWER];
    const { id } = await contest.endpoint("a", () => replies.shift());
    const statuses = [];
    for (let turn = 0; turn < 5; turn++) statuses.push((await round(contest)).a?.status);
    expect(statuses).toEqual(["FAILED", "SUCCESS", "FAILED", "FAILED", undefined]);
    expect((await contest.read("/entrants")).entrants).toMatchObject([{ suspended: true }]);
    const resume = (token) => post(`${contest.path}/entrants/${id}/resume`, undefined, { token });
    expect((await resume((await newKey()).key)).status).toBe(404);
    expect(bodyOf(await resume(admin.token)).suspended).toBe(false);
    expect((await round(contest)).a.status).toBe("SUCCESS");
  });

  it("must be a public HTTPS address", async () => {
    const contest = await competition({ baselines: ["half"] });
    for (const url of [
      "http://plain.example/",
      "https://localhost/",
      "https://127.0.0.1/",
      "https://assay.example/",
    ])
      expect((await contest.enter({ name: "a", url })).status, url).toBe(400);
    expect((await contest.enter({ name: "half" })).status).toBe(409);
    expect(web.requests).toEqual([]);
  });

  it("is refused once more could not all be called before the close", async () => {
    const contest = await competition({ lead_seconds: 60, cycle_seconds: 50, deadline_ms: 8000 });
    for (let at = 0; at < 6; at++) await contest.endpoint(`e${at}`, hang);
    expect(
      (await contest.enter({ name: "more", url: "https://more.example/" })).body.error.message,
    ).toMatch(/full: .*6 of them endpoints/);
  });
});

it("a full competition stays far inside D1's limits at every step", async () => {
  const contest = await competition({
    deadline_ms: 3000,
    ensembles: [{ name: "all" }],
    checkpoint_seconds: 780,
  });
  const cdf = Array.from({ length: 201 }, (_, at) => Math.sqrt(at / 200));
  const { id } = await contest.endpoint("first", () => ({ cdf }));
  await env.DB.prepare(
    `with recursive copies(n) as (select 2 union all select n + 1 from copies where n < ?)
     insert into entrants (id, competition_id, owner, name, kind, url, secret, created_at)
     select id || n, competition_id, owner, name || n, kind, url, secret, created_at from entrants, copies where id = ?`,
  )
    .bind(MAX_ENTRANTS, id)
    .run();
  expect((await contest.enter({ name: "extra" })).status).toBe(409);
  const question = await askImported(
    contest,
    { outcomeType: "PSEUDO_NUMERIC", resolutionValue: 40 },
    { range: { min: 0, max: 100 } },
  );

  const used = { statements: {}, parameters: 0, bytes: 0 };
  const DB = {
    batch: (statements) => env.DB.batch(statements),
    prepare: (text) => ({
      bind(...values) {
        used.statements[Date.now()] = (used.statements[Date.now()] ?? 0) + 1;
        used.parameters = Math.max(used.parameters, values.length);
        used.bytes = Math.max(used.bytes, JSON.stringify(values).length);
        return env.DB.prepare(text).bind(...values);
      },
    }),
  };
  await settle([question], ["MKT"], { DB });
  const [{ awards }] = await contest.checkpoints();
  expect(awards.map(({ share }) => share)).toEqual(Array(MAX_ENTRANTS).fill(1e9 / MAX_ENTRANTS));
  // Counted over all the invocations of one instant. A single one may make 1,000.
  expect(Math.max(...Object.values(used.statements))).toBeLessThan(100);
  expect(used.parameters).toBeLessThanOrEqual(100);
  expect(used.bytes).toBeLessThan(1_000_000);
});
