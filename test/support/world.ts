import { env } from "cloudflare:workers";
import { beforeEach, expect, vi } from "vitest";
import { ADMIN, call, newKey, post, rate, travel, travelTo } from "./api.ts";
import {
  admin,
  askImported,
  bodyOf,
  competition,
  HOUR,
  MINUTE,
  play,
  START,
} from "./competitions.ts";
import { scripted } from "./drafting.ts";
import { work, workUntil } from "./jobs.ts";
import { mail } from "./mail.ts";
import { market, reports } from "./markets.ts";
import { fakeModel, MODEL_SETTINGS } from "./model.ts";

const settings = { ...MODEL_SETTINGS, RATE_LIMIT_PER_MINUTE: 1e6 };
const keyed = { ...admin, settings };

/** One of everything, all the admin's. `ids` has each under the path segment that comes before it. */
export const world = { ids: {}, keys: {} };

let snapshot;
let faults;

async function populate() {
  const made = async (path, body, status) => bodyOf(await post(path, body, keyed), status).id;
  const webhooks = await made("/v0/webhooks", { url: "https://venue.example/hook" }, 201);
  const markets = bodyOf(await rate(market(), keyed)).id;
  const batches = await made(
    "/v0/ratings/batches",
    { markets: [market({ min_agreement: 3 })] },
    202,
  );
  const drafts = await made(
    "/v0/drafts",
    { idea: "Who wins the Glacier Cup?", max_rounds: 1 },
    202,
  );
  await work(settings);

  const contest = await competition({ min_coverage: 0, baselines: ["half"] });
  const pusher = await contest.pusher("first", ADMIN);
  await play(
    contest,
    ["YES", "NO"],
    [
      [pusher, [0.8, 0.3]],
      [await contest.pusher("second"), [0.4, 0.5]],
    ],
  );
  await post(`${contest.path}/checkpoints`, undefined, admin);
  await workUntil(Date.now() + MINUTE);
  const question = await askImported(contest, { closeTime: Date.now() + HOUR });

  const [stranger, revoked, wallet] = [await newKey(), await newKey(), await newKey()];
  await call("DELETE", `/v0/keys/${revoked.id}`, admin);
  await env.DB.batch([
    env.DB.prepare("update api_keys set wallet = ? where id = ?").bind(
      `0x${"1".repeat(40)}`,
      wallet.id,
    ),
    env.DB.prepare("update jobs set dead_at = 1 where kind = 'watch'"),
  ]);
  world.keys = { stranger: stranger.key, revoked: revoked.key, wallet: wallet.key };
  world.ids = {
    webhooks,
    markets,
    batches,
    drafts,
    bands: "Aa",
    blocklist: "spam.example",
    sources: "news0.example",
    keys: stranger.id,
    "dead-letters": `watch:${markets}`,
    competitions: contest.id,
    questions: question.id,
    entrants: pusher.id,
    models: pusher.id,
    checkpoints: (await contest.checkpoints())[0].id,
  };
}

async function takeSnapshot() {
  const names = await env.DB.prepare(
    "select name from sqlite_master where type = 'table' and name not glob '_cf*' and name not glob 'sqlite*'",
  ).raw();
  const tables = await env.DB.batch(names.map(([name]) => env.DB.prepare(`select * from ${name}`)));
  const inserts = tables.flatMap(({ results }, at) =>
    results.map((row) => {
      const values = Object.values(row);
      return env.DB.prepare(`insert into ${names[at][0]} values (${values.map(() => "?")})`).bind(
        ...values,
      );
    }),
  );
  const deletes = names.map(([name]) => env.DB.prepare(`delete from ${name}`));
  return {
    now: Date.now(),
    statements: [env.DB.prepare("pragma defer_foreign_keys = on"), ...deletes, ...inserts],
  };
}

export async function restoreWorld() {
  travelTo(snapshot.now);
  mail.held = [];
  await env.DB.batch(snapshot.statements);
}

/** Gives each test of a file the same world. It is built once, since that takes seconds. */
export function useWorld() {
  beforeEach(async () => {
    reports(5);
    fakeModel(scripted());
    faults = vi.spyOn(console, "error").mockImplementation(() => {});
    vi.spyOn(console, "info").mockImplementation(() => {});
    if (!snapshot) {
      travelTo(START);
      await populate();
      snapshot = await takeSnapshot();
    }
    await restoreWorld();
  }, 180_000);
}

/** Badges, tools and jobs answer for their own failures, so that only the log shows them. */
export function expectNoFault() {
  expect(faults.mock.calls.splice(0).flat()).toEqual([]);
}

export const asVisitor = { settings, address: "203.0.113.9" };

/** Runs whatever jobs the requests so far have left, now and a while later. */
export async function expectJobsToRun() {
  await work(settings);
  travel(HOUR);
  await work(settings);
  expectNoFault();
}

/** A path's template, with the world's ids. */
export const pathOf = (template) =>
  template.replace(
    /([^/]+)\/(?:\{\w+\}|:\w+)/g,
    (_, kind) => `${kind}/${world.ids[kind] ?? "unknown"}`,
  );
