import { count } from "../../../shared/text/strings.ts";
import { adding } from "../better-sources.ts";
import type { Criterion } from "../criterion.ts";
import { sharedOrigin } from "../fingerprint.ts";
import { isRead, providersOf, type ReadSource } from "../observation.ts";
import { countedSources } from "../outlook/counted.ts";
import type { Check, Warning } from "../rating.ts";

const POINTS_PER_PROVIDER = 20;
const FULL_COUNT = 100 / POINTS_PER_PROVIDER;

function dependenceWarnings(sources: readonly ReadSource[]): Warning[] {
  return sources.flatMap((source, at) => {
    for (const earlier of sources.slice(0, at)) {
      const shared =
        earlier.provider !== source.provider &&
        sharedOrigin(earlier.notes.fingerprint, source.notes.fingerprint);
      if (shared) {
        const message = `${earlier.provider} and ${source.provider} both carry ${shared}, so they would be wrong together.`;
        return { code: "SOURCES_NOT_INDEPENDENT", message };
      }
    }
    return [];
  });
}

const countScore = (sources: readonly { provider: string }[]): number =>
  Math.min(100, providersOf(sources).length * POINTS_PER_PROVIDER);

function providerCheck(
  { provider, urls }: { provider: string; urls: number },
  isCounted: boolean,
): Check {
  const warning = { target: provider, status: "warning" } as const;
  if (!isCounted)
    return {
      code: "PROVIDER_NOT_COUNTED",
      ...warning,
      detail: "It is a copy, or will probably not hold the answer.",
    };
  return urls === 1
    ? { code: "PROVIDER", target: provider, status: "pass" }
    : { code: "REPEATED_PROVIDER", ...warning, detail: `Its ${urls} URLs count once.` };
}

export const sourceCount: Criterion = {
  key: "source_count",
  name: "Source Count",
  description: "20 points for each independent provider, up to five. Pages of one site count once.",
  weight: 0.2,
  needsPages: false,
  assess(observation) {
    const { sources, definition } = observation;
    const counted = countedSources(observation);
    const providers = new Set(counted.map(({ provider }) => provider));
    const score = countScore(counted);
    const checks = providersOf(sources).map((each) =>
      providerCheck(each, providers.has(each.provider)),
    );
    const missing = Math.max(0, FULL_COUNT - providers.size);
    const min_agreement = definition.min_agreement + missing;
    const action = `Add sources from ${count(missing, "more provider")}, and raise min_agreement with them, to ${min_agreement}.`;
    const change = {
      definition: { ...definition, min_agreement },
      sources: adding(missing, sources.filter(isRead)),
    };
    return {
      score,
      summary: `${count(providers.size, "provider")}; ${FULL_COUNT} earn full marks.`,
      evidence: { checks },
      remedies: [{ action, gain: 100 - score, change }],
      warnings: dependenceWarnings(sources.filter(isRead)),
    };
  },
};
