import { count } from "../../../shared/text/strings.ts";
import type { Criterion } from "../criterion.ts";
import { sharedOrigin } from "../fingerprint.ts";
import { isRead, providersOf, type ReadSource } from "../observation.ts";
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

export const sourceCount: Criterion = {
  key: "source_count",
  name: "Source Count",
  description: "20 points for each independent provider, up to five. Pages of one site count once.",
  weight: 0.2,
  needsPages: false,
  assess({ sources }) {
    const providers = providersOf(sources);
    const score = Math.min(100, providers.length * POINTS_PER_PROVIDER);
    const checks = providers.map(
      ({ provider, urls }): Check =>
        urls === 1
          ? { code: "PROVIDER", target: provider, status: "pass" }
          : {
              code: "REPEATED_PROVIDER",
              target: provider,
              status: "warning",
              detail: `Its ${urls} URLs count once.`,
            },
    );
    const action = `Add sources from ${count(FULL_COUNT - providers.length, "more provider")}, and raise min_agreement with them.`;
    return {
      score,
      summary: `${count(providers.length, "provider")}; ${FULL_COUNT} earn full marks.`,
      evidence: { checks },
      remedies: [{ action, gain: 100 - score }],
      warnings: dependenceWarnings(sources.filter(isRead)),
    };
  },
};
