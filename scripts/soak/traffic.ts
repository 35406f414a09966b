import type { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { DAY, MINUTE, timestamp } from "../../src/shared/calendar.ts";
import type { Send } from "./client.ts";
import type { Deployment } from "./deployment.ts";
import type { Ledger } from "./ledger.ts";
import { ADMIN_TOKEN } from "./protocol.ts";
import { FLAKY_PROVIDER, OUTCOMES, STEADY_PROVIDERS, WEBHOOK_URL } from "./web.ts";

const MARKETS = "/v0/ratings/markets";
const BATCH_SIZE = 3;
const ENTRANTS = ["heron", "marten", "plover"];

type Scenario = () => Promise<void>;

/** Sets up keys, a webhook and a competition, and gives the things that users then do. */
export async function prepareTraffic(
  send: Send,
  deployment: Deployment,
  ledger: Ledger,
  random: Random,
): Promise<Scenario[]> {
  async function create(
    path: string,
    token: string,
    body: object,
  ): Promise<{ id: string; key: string }> {
    const made = await send<{ id: string; key: string }>("POST", path, { token, body });
    if (!made) throw new Error(`Could not set up ${path}: ${ledger.violations.join("; ")}`);
    return made;
  }
  const newKey = async (): Promise<string> =>
    (await create("/v0/keys", ADMIN_TOKEN, { rate_limit_per_minute: 10_000 })).key;

  const token = await newKey();
  const webhook = await create("/v0/webhooks", token, {
    url: WEBHOOK_URL,
    events: ["market.resolved"],
  });
  const competition = `/v0/competitions/${(await create("/v0/competitions", token, { name: "Soak" })).id}`;
  const entrants = await Promise.all(
    ENTRANTS.map(async (name) => {
      const key = await newKey();
      return { key, id: (await create(`${competition}/entrants`, key, { name })).id };
    }),
  );

  let matches = 0;
  function newMarket(opensIn: number): object {
    const match = ++matches;
    return {
      prompt: `Who won match ${match} of the Glacier Cup?`,
      answer_type: "string",
      expected_results: OUTCOMES,
      source_urls: [...STEADY_PROVIDERS, FLAKY_PROVIDER].map(
        (host) => `https://${host}/${match}#$.winner`,
      ),
      // Every third waits for the flaky source, and so takes several attempts.
      min_agreement: match % 3 === 0 ? 3 : 2,
      resolution_start: timestamp(deployment.now + opensIn),
      resolution_end: timestamp(deployment.now + 300 * DAY),
    };
  }

  /** Gives the id of a market that passed its gates. */
  async function rate(body: object): Promise<string | undefined> {
    const reply = await send<Rating | { rating: Rating }>("POST", MARKETS, {
      token,
      body,
      allowed: [422],
    });
    if (!reply) return undefined;
    const passed = "id" in reply;
    const { id, rated_at } = passed ? reply : reply.rating;
    ledger.ratings.push({ id, rated_at, passed });
    return passed ? id : undefined;
  }

  async function rateTwiceAtOnce(): Promise<void> {
    const market = newMarket(0);
    await Promise.all([rate(market), rate(market)]);
  }

  async function submitBatch(): Promise<void> {
    const body = { markets: Array.from({ length: BATCH_SIZE }, () => newMarket(0)) };
    const batch = await send<{ id: string }>("POST", "/v0/ratings/batches", {
      token,
      body,
      once: true,
    });
    if (!batch) return;
    ledger.batches.set(batch.id, BATCH_SIZE);
    await send("GET", `/v0/ratings/batches/${batch.id}`, { token });
  }

  async function forecast(): Promise<void> {
    const market_id = await rate(newMarket(10 * MINUTE));
    if (!market_id) return;
    // A try whose reply was lost has already asked it, or a slow machine has let it close.
    const asked = await send<{ id?: string }>("POST", `${competition}/questions`, {
      token,
      body: { market_id },
      allowed: [400, 409],
    });
    const question = asked?.id;
    if (!question) return;
    await Promise.all(
      entrants.map(async ({ key, id: entrant }) => {
        const probability = random.uniform();
        const path = `${competition}/questions/${question}/forecast`;
        const reply = await send<{ status?: string }>("PUT", path, {
          token: key,
          body: { probability },
          allowed: [409],
        });
        if (reply?.status === "SUCCESS") ledger.forecasts.push({ question, entrant, probability });
      }),
    );
  }

  async function read(): Promise<void> {
    const { id } = ledger.ratings[Math.floor(random.uniform() * ledger.ratings.length)] ?? {};
    if (!id) return;
    const market = `${MARKETS}/${id}`;
    for (const path of [
      market,
      `${market}/badge.svg`,
      `${MARKETS}/latest`,
      `${competition}/leaderboard`,
    ])
      await send("GET", path);
    await send("GET", `/v0/webhooks/${webhook.id}/deliveries`, { token });
    const resolution = await send<{ status: string; value: unknown }>(
      "GET",
      `${market}/resolution`,
    );
    if (resolution?.status === "resolved") ledger.resolutions.set(id, resolution.value);
  }

  return [forecast, rateTwiceAtOnce, submitBatch, read, read];
}
