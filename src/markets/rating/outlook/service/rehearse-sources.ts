import type { FetchPolicy } from "../../../../infra/fetch/guarded-fetch.ts";
import { MINUTE, SECOND } from "../../../../shared/calendar.ts";
import { Refusal } from "../../../../shared/refusal.ts";
import { withoutFragment } from "../../../../shared/url.ts";
import { readSources } from "../../../sources/service/read-sources.ts";
import { isRead, type RawObservation, type ReadSource } from "../../observation.ts";
import { failedRehearsal, type SourceOutlook } from "../outlook.ts";
import type { Trial } from "../trial.ts";

/** As many as may be open at once, so that they take one round. */
const MAX_REQUESTS = 6;
/** A rating does not wait long for what can only add to it. */
const MAX_WAIT = 4 * SECOND;
/** The service has read the request and rejects what it asks for. A 404 may be only a day with no file. */
const REFUSALS = [400, 422];

/** Only in the isolate: KV allows too few writes a day, and workers.dev has no Cache API. */
const remembered = new Map<string, { outlook: SourceOutlook; until: number }>();
const MEMORY = { entries: 200, lifetime: 5 * MINUTE };

const keyOf = (trial: Trial): string => JSON.stringify(trial);

function recall(trial: Trial): SourceOutlook | undefined {
  const entry = remembered.get(keyOf(trial));
  return entry && entry.until > Date.now() ? entry.outlook : undefined;
}

function remember(trial: Trial, outlook: SourceOutlook | undefined): void {
  if (!outlook) return;
  remembered.delete(keyOf(trial));
  remembered.set(keyOf(trial), { outlook, until: Date.now() + MEMORY.lifetime });
  const [oldest] = remembered.keys();
  if (oldest && remembered.size > MEMORY.entries) remembered.delete(oldest);
}

/** One request, for all the trials that share its address. A failure that may pass leaves no trace. */
async function runTrials(
  url: string,
  trials: readonly Trial[],
  policy: FetchPolicy,
): Promise<void> {
  const { judgeTrial } = await import("../trial.ts");
  const [result] = await readSources(
    [url],
    { ...policy, timeoutMs: Math.min(policy.timeoutMs, MAX_WAIT) },
    ({ document }) => {
      for (const trial of trials)
        remember(
          trial,
          structuredClone(judgeTrial(trial, { url: trial.url, document }, Date.now())),
        );
    },
    { retries: false },
  ).catch((error: unknown) => {
    if (error instanceof Refusal) return [];
    throw error;
  });
  if (!result || !("fault" in result) || !REFUSALS.includes(result.status ?? 0)) return;
  for (const trial of trials.filter(({ trustsRefusal }) => trustsRefusal))
    remember(trial, failedRehearsal(`the service refused it with HTTP ${result.status}`));
}

function withRehearsal(source: ReadSource): ReadSource {
  const { trial, ...notes } = source.notes;
  const outlook = trial && recall(trial);
  return outlook
    ? { ...source, notes: { ...notes, outlook: { ...notes.outlook, ...outlook } } }
    : source;
}

/** Makes the rehearsals that need a request, all in one round. A rating that fails a gate needs none. */
export async function rehearseSources<Seen extends RawObservation>(
  observation: Seen,
  policy: FetchPolicy,
): Promise<Seen> {
  if (!observation.sources.every(isRead)) return observation;
  const sources = observation.sources.map(withRehearsal);
  const trials = sources.flatMap(({ notes }) => notes.trial ?? []);
  const requests = [...Map.groupBy(trials, ({ url }) => withoutFragment(url))];
  await Promise.all(
    requests.slice(0, MAX_REQUESTS).map(([url, own]) => runTrials(url, own, policy)),
  );
  return { ...observation, sources: sources.map(withRehearsal) };
}
