import { count } from "../../../shared/text/strings.ts";
import type { Criterion } from "../criterion.ts";
import { isRead, providersOf, type RawObservation } from "../observation.ts";
import { countedSources } from "../outlook/counted.ts";
import type { Check } from "../rating.ts";

const FULL_RECORD = 10;

export const trackRecordScore = (resolutions: number): number =>
  Math.min(100, (resolutions * 100) / FULL_RECORD);

/** A provider that earns nothing brings no record, and a text has the worst record of those that carry it. */
function recordOf(provider: string, observation: RawObservation): number {
  const { sources, history } = observation;
  const urls = countedSources(observation).flatMap((each) =>
    each.provider === provider ? each.url : [],
  );
  const copies = sources.filter(
    (each) => isRead(each) && urls.includes(each.notes.outlook.copyOf ?? ""),
  );
  const carriers = [provider, ...copies.map((copy) => copy.provider)];
  return urls.length > 0 ? Math.min(...carriers.map((each) => history.get(each) ?? 0)) : 0;
}

export const sourceHistory: Criterion = {
  key: "source_history",
  name: "Source History",
  description:
    "The providers' track record: 10 points for each market that one helped resolve, averaged.",
  weight: 0.1,
  needsPages: false,
  assess(observation) {
    const records = providersOf(observation.sources).map(({ provider }) => ({
      provider,
      resolutions: recordOf(provider, observation),
    }));
    const score =
      records.reduce((sum, { resolutions }) => sum + trackRecordScore(resolutions), 0) /
      records.length;
    const checks = records.map(
      ({ provider, resolutions }): Check => ({
        code: "TRACK_RECORD",
        target: provider,
        status: resolutions >= FULL_RECORD ? "pass" : "warning",
        detail: `${count(resolutions, "successful resolution")}.`,
      }),
    );
    const unproven = records
      .filter(({ resolutions }) => resolutions < FULL_RECORD)
      .map(({ provider }) => provider);
    return {
      score,
      summary: `${records.length - unproven.length} of ${count(records.length, "provider")} with ${FULL_RECORD} or more successful resolutions.`,
      evidence: { checks },
      remedies: [
        {
          action: `Use providers with ${FULL_RECORD} successful resolutions in place of ${unproven.join(", ")}.`,
          gain: 100 - score,
        },
      ],
    };
  },
};
