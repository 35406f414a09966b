import { setTimeout as sleep } from "node:timers/promises";
import { fireCron } from "../../src/app/cli/cron.ts";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import { median, report, reportRatio } from "../support/report.ts";
import { type Service, withService } from "../support/service.ts";
import { METER_PATH, type Usage, withMeter } from "./meter.ts";
import type { D1 } from "./seed.ts";

const ENTRANTS = 100;
const CONNECTIONS = 6;
const REPLY_MS = 250;
const ROUNDS = 3;
const HISTORIES = [200, 2000] as const;
const GIVE_UP_MS = 120_000;

/** Entrants that each take `replyMs`, and a platform with a market at any address. */
function fakeWeb(replyMs: number) {
  const seen = { marketReadAt: 0, waiting: 0, mostWaiting: 0 };
  const outbound: Outbound = async ({ url }) => {
    if (url.includes("manifold")) {
      seen.marketReadAt = performance.now();
      return Response.json({
        id: url,
        question: "Will it rain?",
        outcomeType: "BINARY",
        closeTime: Date.now() + 170_000,
      });
    }
    seen.mostWaiting = Math.max(seen.mostWaiting, ++seen.waiting);
    await sleep(replyMs);
    seen.waiting--;
    return Response.json({ probability: Math.random() });
  };
  return { seen, outbound };
}

async function until(db: D1, condition: string): Promise<void> {
  const start = performance.now();
  while (!(await db.prepare(`select ${condition} as holds`).first("holds"))) {
    if (performance.now() - start > GIVE_UP_MS)
      throw new Error(`Gave up waiting for ${condition}.`);
    await sleep(50);
  }
}

async function fullField({ call }: Service): Promise<string> {
  const { id } = await call<{ id: string }>("/v0/competitions", { name: "Bench" });
  const path = `/v0/competitions/${id}`;
  for (let at = 0; at < ENTRANTS; at++)
    await call(`${path}/entrants`, {
      name: `entrant-${at}`,
      url: `https://entrant-${at}.example/`,
    });
  return path;
}

/** The market closes within the lead time, so its round starts at once. */
async function playRound({ call }: Service, db: D1, path: string, round: number): Promise<void> {
  await call(`${path}/questions`, { url: `https://manifold.markets/bench/market-${round}` });
  await until(
    db,
    `(select count(*) from forecasts where status = 'SUCCESS') = ${round * ENTRANTS}`,
  );
}

async function benchRound(): Promise<void> {
  const { seen, outbound } = fakeWeb(REPLY_MS);
  await withService({ outbound, wrap: withMeter }, async (service) => {
    const [path, db] = [await fullField(service), await service.runtime.getD1Database("DB")];
    const times: number[] = [];
    for (let round = 1; round <= ROUNDS; round++) {
      await playRound(service, db, path, round);
      // A round starts by reading its market's price, and ends when its forecasts are stored.
      times.push(performance.now() - seen.marketReadAt);
    }
    const floor = Math.ceil(ENTRANTS / CONNECTIONS) * REPLY_MS;
    const note = `${median(times).toFixed(0)} ms against ${floor} ms, at ${REPLY_MS} ms a reply`;
    reportRatio(
      `a round of ${ENTRANTS} endpoints against its floor`,
      median(times) / floor,
      { atMost: 1.3 },
      note,
    );
    report("most calls at once", seen.mostWaiting, String, { atMost: CONNECTIONS });
    const { most } = await service.call<{ most: Usage }>(METER_PATH);
    report("most D1 queries in an invocation", most.queries, String, { atMost: 1000 });
  });
}

/** Scores one real round, copies it back through time an hour apart, and has the standings tallied afresh. */
async function seedHistory(service: Service, questions: number): Promise<string> {
  const [path, db] = [await fullField(service), await service.runtime.getD1Database("DB")];
  const tally = async (): Promise<void> => {
    await db.exec(
      "update competitions set tallied_at = 0; update jobs set due_at = 0, send_at = 0",
    );
    await fireCron(service.runtime);
    await until(db, "(select tallied_at from competitions)");
  };
  await playRound(service, db, path, 1);
  await db.exec(
    `delete from jobs where kind = 'question'; update questions set stage = 'settled', truth = '[0]', known_at = ${Date.now()}`,
  );
  await tally();
  const copies = `with recursive copies(n, back) as (select 1, 3600000 union all select n + 1, back + 3600000 from copies where n < ${questions - 1})`;
  for (const copy of [
    `questions (id, competition_id, subject, closes_at, stage, known_at, question, truth, scored)
     select id || n, competition_id, n, closes_at - back, stage, known_at - back, json_set(question, '$.id', id || n), truth,
       json_set(scored, '$.id', id || n, '$.known_at', known_at - back) from questions, copies`,
    `forecasts (question_id, entrant_id, status, submitted_at, forecast)
     select question_id || n, entrant_id, status, submitted_at, forecast from forecasts, copies`,
    `snapshots (competition_id, start, period, questions, totals, metrics)
     select competition_id, start - back, period, questions, totals, metrics from snapshots, copies`,
  ])
    await db.prepare(`${copies} insert into ${copy}`).run();
  await tally();
  return path;
}

async function compareReads(services: readonly Service[]): Promise<void> {
  const sides = [];
  for (const [at, service] of services.entries())
    sides.push({ service, path: await seedHistory(service, HISTORIES[at] ?? 0) });
  for (const [by, reads] of Object.entries({ score: 101, brier: 15 })) {
    const timed = sides.map((side) => ({ ...side, times: [] as number[] }));
    // In turns, so that other load on the machine falls on both alike.
    for (let read = 0; read < reads; read++)
      for (const { service, path, times } of timed) {
        const start = performance.now();
        const { leaderboard } = await service.call<{ leaderboard: { rank: number | null }[] }>(
          `${path}/leaderboard?by=${by}`,
        );
        times.push(performance.now() - start);
        if (leaderboard.filter(({ rank }) => rank).length !== ENTRANTS)
          throw new Error("Some entrants were not ranked.");
      }
    const [short = 0, long = 0] = timed.map(({ times }) => median(times));
    reportRatio(
      `a leaderboard by ${by} at ${HISTORIES[1]} questions against ${HISTORIES[0]}`,
      long / short,
      { atMost: 1.5 },
      `${long.toFixed(1)} ms against ${short.toFixed(1)} ms`,
    );
  }
}

export async function benchCompetitions(): Promise<void> {
  await benchRound();
  const { outbound } = fakeWeb(0);
  await withService({ outbound }, (short) =>
    withService({ outbound }, (long) => compareReads([short, long])),
  );
}
