import { count } from "../../../shared/text/strings.ts";
import type { Criterion } from "../criterion.ts";
import { isRead, providersOf } from "../observation.ts";
import { isPromising } from "../outlook/outlook.ts";

const FULL_AGREEMENT = 0.8;

/** The fewest providers whose URLs can reach a quorum. `urlCounts` runs from the largest down. */
function providersNeeded(urlCounts: readonly number[], quorum: number): number {
  let reached = 0;
  let needed = 0;
  for (const urls of urlCounts) {
    if (reached >= quorum) break;
    reached += urls;
    needed++;
  }
  return needed;
}

export const agreementScore = (urlCounts: readonly number[], quorum: number): number =>
  Math.min(100, (providersNeeded(urlCounts, quorum) * 100) / (urlCounts.length * FULL_AGREEMENT));

export const sourceAgreement: Criterion = {
  key: "source_agreement",
  name: "Source Agreement",
  description: "The share of providers that must agree to reach the quorum; 80% earns full marks.",
  weight: 0.2,
  needsPages: false,
  assess({ sources, definition }) {
    const quorum = definition.min_agreement;
    const urlCounts = providersOf(sources).map(({ urls }) => urls);
    const score = agreementScore(urlCounts, quorum);
    const needed = providersNeeded(urlCounts, quorum);
    const percent = Math.round((needed / urlCounts.length) * 100);
    const summary = `A quorum of ${quorum} takes ${needed} of ${count(urlCounts.length, "provider")} (${percent}%).`;
    // A quorum that the promising sources cannot reach would be no remedy.
    const reachable = sources.filter((each) => !isRead(each) || isPromising(each.notes.outlook));
    let best = quorum;
    while (agreementScore(urlCounts, best) < 100 && best < reachable.length) best++;
    const message = `min_agreement ${quorum} is no more than half of ${sources.length} sources, so two different answers could both reach it.`;
    return {
      score,
      summary,
      evidence: {
        checks: [
          {
            code: "AGREEMENT_RATIO",
            target: "min_agreement",
            status: score < 100 ? "warning" : "pass",
            detail: summary,
          },
        ],
      },
      remedies: [
        {
          action: `Raise min_agreement to ${best}.`,
          gain: agreementScore(urlCounts, best) - score,
          change: { definition: { ...definition, min_agreement: best } },
        },
      ],
      warnings: quorum * 2 <= sources.length ? [{ code: "QUORUM_NOT_MAJORITY", message }] : [],
    };
  },
};
