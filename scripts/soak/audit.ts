import type { BatchOutcome } from "../../src/markets/rating/batch.ts";
import { gateFailures, type Rating } from "../../src/markets/rating/rating.ts";
import type { Verdict } from "../../src/markets/resolution/resolution.ts";
import type { Deployment } from "./deployment.ts";
import type { Ledger } from "./ledger.ts";
import { FLAKY_PROVIDER, STEADY_PROVIDERS, winnerOf } from "./web.ts";

type Audit = (deployment: Deployment, ledger: Ledger) => AsyncGenerator<string>;

const blamesSteadySource = (text: string): boolean =>
  STEADY_PROVIDERS.some((provider) => text.includes(provider));

const auditRatings: Audit = async function* (deployment, ledger) {
  const rows = await deployment.rows<{ body: string }>("select body from ratings");
  const all = rows.map(({ body }): Rating => JSON.parse(body));
  const byMarket = Map.groupBy(all, ({ id }) => id);
  // Two requests at once may each fail a gate in the same millisecond, so only passes must be single.
  for (const { id, rated_at, passed } of ledger.ratings) {
    const copies = (byMarket.get(id) ?? []).filter(
      (each) => each.rated_at === rated_at && (gateFailures(each).length === 0) === passed,
    ).length;
    if (copies === 0 || (passed && copies > 1)) yield `a rating is stored ${copies} times: ${id}`;
  }
  for (const failure of all.flatMap(gateFailures).filter(blamesSteadySource))
    yield `a sound source failed a gate: ${failure}`;

  const items = await deployment.rows<{ batch_id: string; outcome: string | null }>(
    "select batch_id, outcome from batch_items",
  );
  const byBatch = Map.groupBy(items, ({ batch_id }) => batch_id);
  for (const [id, size] of ledger.batches)
    if (byBatch.get(id)?.length !== size) yield `a batch has the wrong number of items: ${id}`;
  for (const { batch_id, outcome } of items) {
    const { id = "" }: Partial<BatchOutcome> = JSON.parse(outcome ?? "{}");
    const copies = byMarket.get(id)?.length ?? 0;
    if (copies !== 1) yield `a batch item was rated ${copies} times: ${batch_id} ${outcome}`;
  }
};

const auditResolutions: Audit = async function* (deployment, ledger) {
  const markets = await deployment.rows<{
    id: string;
    prompt: string;
    status: string | null;
    verdict: string | null;
    events: string;
  }>(
    `select id, prompt, status, verdict,
       (select json_group_array(d.id) from deliveries d where d.market_id = m.id) as events
     from markets m left join resolutions r on r.market_id = m.id
     where exists (select 1 from ratings where market_id = m.id and passed)`,
  );
  const credits: string[] = [];
  for (const { id, prompt, status, verdict, events } of markets) {
    const { value, readings = [] }: Partial<Verdict> = JSON.parse(verdict ?? "{}");
    if (status !== "resolved" || value !== winnerOf(Number(/\d+/.exec(prompt))))
      yield `a market is not resolved to its winner: ${id} is ${status}, ${value}`;
    if (ledger.resolutions.has(id) && ledger.resolutions.get(id) !== value)
      yield `a resolution changed after it was served: ${id}`;
    for (const { provider, status: read, reason } of readings) {
      if (read === "answer") credits.push(provider);
      else if (provider !== FLAKY_PROVIDER)
        yield `a sound source was not read: ${provider} ${reason}`;
    }
    const sent: string[] = JSON.parse(events);
    if (sent.length !== 1) yield `a resolution was announced ${sent.length} times: ${id}`;
    if (!sent.every((event) => ledger.delivered.has(event))) yield `a webhook never arrived: ${id}`;
  }
  const records = await deployment.rows<{ provider: string; successful_resolutions: number }>(
    "select * from providers",
  );
  for (const provider of [...STEADY_PROVIDERS, FLAKY_PROVIDER]) {
    const earned = credits.filter((each) => each === provider).length;
    const credited =
      records.find((each) => each.provider === provider)?.successful_resolutions ?? 0;
    if (credited !== earned)
      yield `a track record is wrong: ${provider} has ${credited} for ${earned}`;
  }
};

const auditForecasts: Audit = async function* (deployment, ledger) {
  const rows = await deployment.rows<{ place: string; probability: number; is_scored: number }>(
    `select question_id || ' ' || entrant_id as place, forecast ->> '$.values[0]' as probability,
       scored -> 'results' -> entrant_id is not null as is_scored
     from forecasts join questions on questions.id = question_id`,
  );
  const byPlace = Map.groupBy(rows, ({ place }) => place);
  for (const { question, entrant, probability } of ledger.forecasts) {
    const [stored, ...more] = byPlace.get(`${question} ${entrant}`) ?? [];
    if (!stored || more.length > 0 || Math.abs(stored.probability - probability) > 1e-12)
      yield `a forecast is not stored once, as given: ${question} ${entrant}`;
    else if (!stored.is_scored) yield `a forecast was never scored: ${question} ${entrant}`;
  }
  const [{ asked, tallied } = {}] = await deployment.rows<{ asked?: number; tallied?: number }>(
    "select (select count(*) from questions) as asked, (select total(questions) from snapshots) as tallied",
  );
  if (asked !== tallied) yield `questions were not tallied once each: ${tallied} for ${asked}`;
};

/** Compares what is stored with what was acknowledged, and adds each difference to the violations. */
export async function audit(deployment: Deployment, ledger: Ledger): Promise<void> {
  for (const part of [auditRatings, auditResolutions, auditForecasts])
    for await (const violation of part(deployment, ledger)) ledger.violations.push(violation);
}
