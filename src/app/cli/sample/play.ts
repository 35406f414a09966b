// Runs the sample competition as any organiser and entrants would: through the public API alone.
import { setTimeout as sleep } from "node:timers/promises";
import type * as z from "zod";
import type { Award, CheckpointState } from "../../../forecasting/competitions/checkpoint.ts";
import type { PublicQuestion } from "../../../forecasting/competitions/public-question.ts";
import type { rulesSchema, Window } from "../../../forecasting/competitions/rules.ts";
import type { LeaderboardRow } from "../../../forecasting/competitions/standings.ts";
import { FIXTURES, type Fixture, fixtureMarket, LEAGUE } from "../../../markets/samples/league.ts";
import { MINUTE, SECOND, timestamp } from "../../../shared/calendar.ts";
import { type Call, request } from "../../client/request.ts";
import { SAMPLE_ENTRANTS } from "./entrants.ts";

export interface Service {
  url: string;
  adminToken: string;
}

export interface Played {
  page: string;
  board: { direction: string; window: Window; leaderboard: LeaderboardRow[] };
  checkpoint: { id: string; status: CheckpointState; awards: Award[] };
}

type Api = <Reply = { id: string }>(path: string, call?: Call) => Promise<Reply>;
type Entered = { id: string; name: string; key: string; chance(fixture: Fixture): number };

const OPEN_FOR = 6 * SECOND;
/** Spreads the questions over several snapshots, so that the chart has lines. */
const PACE = 1.5 * SECOND;
const POLL = SECOND / 2;
const PATIENCE = 3 * MINUTE;

const rulesAt = (now: number): z.input<typeof rulesSchema> => ({
  name: `${LEAGUE} sample`,
  description: `Four scripted entrants forecast ${FIXTURES.length} invented matches. Assay rated each market, then resolved it from its sources.`,
  min_grade: "Baa",
  baselines: ["half"],
  ensembles: [{ name: "consensus", strategy: "equal_weight" }],
  windows: { recent: 120, steady: 600, anchor: 3600 },
  cycle_seconds: 1,
  lead_seconds: 60,
  // An ended competition keeps its standings, which would otherwise drain out of these short windows.
  ends_at: timestamp(now + 50 * SECOND),
});

async function ask(
  api: Api,
  base: string,
  fixture: Fixture,
  entrants: readonly Entered[],
): Promise<void> {
  const market = await api("/v0/ratings/markets", {
    body: fixtureMarket(fixture, Date.now() + OPEN_FOR),
  });
  const question = await api(`${base}/questions`, { body: { market_id: market.id } });
  await Promise.all(
    entrants.map(({ key, chance }) =>
      api(`${base}/questions/${question.id}/forecast`, {
        method: "PUT",
        key,
        body: {
          probabilities: { [fixture.home]: chance(fixture), [fixture.away]: 1 - chance(fixture) },
        },
      }),
    ),
  );
}

async function waitFor<Found>(
  what: string,
  look: () => Promise<Found | undefined>,
): Promise<Found> {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(POLL)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(
    `Gave up waiting for ${what} after ${PATIENCE / MINUTE} minutes. Check that the server's queues and cron are running.`,
  );
}

export async function playSample(
  { url, adminToken }: Service,
  tell: (step: string) => void,
): Promise<Played> {
  const api: Api = (path, call) => request(url + path, { key: adminToken, ...call });
  const entrants: Entered[] = [];
  let id: string;
  try {
    // Keys come first: a token that may not make them then leaves no empty competition behind.
    for (const [name, chance] of Object.entries(SAMPLE_ENTRANTS))
      entrants.push({ ...(await api<Entered>("/v0/keys", { body: { name } })), chance });
    ({ id } = await api("/v0/competitions", { body: rulesAt(Date.now()) }));
    for (const { key, name } of entrants)
      await api(`/v0/competitions/${id}/entrants`, { key, body: { name } });
    for (const [at, fixture] of FIXTURES.entries()) {
      tell(`Rating, asking and forecasting match ${at + 1} of ${FIXTURES.length}`);
      await Promise.all([ask(api, `/v0/competitions/${id}`, fixture, entrants), sleep(PACE)]);
    }
  } finally {
    await Promise.allSettled(
      entrants.map((each) => api(`/v0/keys/${each.id}`, { method: "DELETE" })),
    );
  }

  const base = `/v0/competitions/${id}`;
  tell("Waiting for the markets to resolve");
  await waitFor("the markets to resolve", async () => {
    const { questions } = await api<{ questions: PublicQuestion[] }>(`${base}/questions`);
    return questions.every(({ status }) => status === "resolved" || status === "void") || undefined;
  });
  // The checkpoint waits until everything that has resolved is scored.
  tell("Making a checkpoint");
  await api(`${base}/checkpoints`, { body: {} });
  const checkpoint = await waitFor(
    "a checkpoint",
    async () =>
      (await api<{ checkpoints: Played["checkpoint"][] }>(`${base}/checkpoints`)).checkpoints[0],
  );
  const board = await api<Played["board"]>(`${base}/leaderboard?include_ensembles=true`);
  return { page: `${url}/competitions/${id}`, board, checkpoint };
}
