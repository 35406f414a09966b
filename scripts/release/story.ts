// The use of the API that a release's data comes from. It must leave a row in every table, and a job of every kind.
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { DAY, HOUR, MINUTE } from "../../src/shared/calendar.ts";
import type { Stage } from "./stage.ts";

const OPENS = Date.parse(SAMPLE_FINAL.resolution_start);
const REOPENS = OPENS + HOUR;

export const TIMES = {
  /** Long enough ago for the sweep to thin its ratings. */
  start: OPENS - 100 * DAY,
  recorded: OPENS + 20 * MINUTE,
  /** By when the pending work is done. */
  later: [REOPENS, REOPENS + 5 * MINUTE, REOPENS + 10 * MINUTE],
};

export interface Story {
  /** An API key, good only for this data. */
  key: string;
  /** What its holder can read. */
  paths: string[];
  adminPaths: string[];
}

/** Few sources, to keep the fixture small. */
const marketOpening = (time: number): object => ({
  ...SAMPLE_FINAL,
  source_urls: SAMPLE_FINAL.source_urls.slice(0, 2),
  min_agreement: 2,
  resolution_start: new Date(time).toISOString(),
});

/** Needs a model, so that its use is counted and a draft is left at work. Gives the paths of both. */
export async function useModel({ call }: Stage): Promise<string[]> {
  const requests = {
    "/v0/ratings/markets": marketOpening(OPENS + 30 * DAY),
    "/v0/drafts": { idea: "Who wins the next Harbour Cup?" },
  };
  const paths: string[] = [];
  for (const [path, body] of Object.entries(requests))
    paths.push(`${path}/${(await call<{ id: string }>("POST", path, body)).id}`);
  return paths;
}

export async function tellStory({ call, workAt }: Stage): Promise<Story> {
  const keyRequest = { name: "venue", rate_limit_per_minute: 1000 };
  const { key } = await call<{ key: string }>("POST", "/v0/keys", keyRequest);
  async function create(path: string, body: object): Promise<{ id: string; path: string }> {
    const { id } = await call<{ id: string }>("POST", path, body, key);
    return { id, path: `${path}/${id}` };
  }
  const pending = await create("/v0/ratings/markets", marketOpening(REOPENS));

  await workAt(OPENS - 2 * HOUR);
  const webhook = await create("/v0/webhooks", { url: "https://venue.example/hooks" });
  const deaf = await create("/v0/webhooks", { url: "https://absent.example/hooks" });
  const resolved = await create("/v0/ratings/markets", marketOpening(OPENS));
  const removed = await create("/v0/ratings/markets", marketOpening(OPENS + DAY));
  await call("DELETE", removed.path);
  await call("PUT", "/v0/blocklist/rumours.example");
  await call("DELETE", "/v0/blocklist/wikipedia.org");

  const cup = await create("/v0/competitions", { name: "Harbour Cup", baselines: ["half"] });
  await create(`${cup.path}/entrants`, { name: "pusher" });
  const questions: string[] = [];
  for (const { id } of [resolved, pending]) {
    const { path } = await create(`${cup.path}/questions`, { market_id: id });
    await call("PUT", `${path}/forecast`, { probability: 0.8 }, key);
    questions.push(path);
  }
  for (const minutes of [-2, 0, 2, 4]) await workAt(OPENS + minutes * MINUTE);
  await call("POST", `${cup.path}/checkpoints`, undefined, key);

  const feed = await create("/v0/competitions", {
    name: "Returns",
    asks: "return",
    feed: { source: "binance", symbol: "BTCUSDT", horizon_seconds: 900, backfill_seconds: 300 },
    ends_at: new Date(OPENS + 30 * MINUTE).toISOString(),
  });
  for (const time of [OPENS + 15 * MINUTE, TIMES.recorded]) await workAt(time);

  await call("DELETE", "/v0/blocklist/harbourcup.example");
  await call("POST", "/v0/auth/challenge", { wallet: `0x${"1".repeat(40)}` });
  const batch = await create("/v0/ratings/batches", { markets: [marketOpening(OPENS + 2 * DAY)] });
  const draft = await create("/v0/drafts", { definition: marketOpening(OPENS + 3 * DAY) });
  const under = ({ path }: { path: string }, ...parts: string[]): string[] =>
    parts.map((part) => `${path}/${part}`);
  return {
    key,
    paths: [
      ...[resolved, cup, feed, batch, draft].map(({ path }) => path),
      ...under(resolved, "resolution"),
      ...under(pending, "history", "resolution"),
      ...[webhook, deaf].flatMap((each) => under(each, "deliveries")),
      ...under(cup, "entrants", "leaderboard", "checkpoints"),
      ...under(feed, "questions"),
      ...questions,
      "/v0/webhooks",
      "/v0/sources",
    ],
    adminPaths: ["/v0/keys", "/v0/blocklist"],
  };
}
