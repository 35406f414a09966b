import type { Context } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import { hostOf } from "../../../shared/url.ts";
import { readingPeriod } from "../../resolution/schedule.ts";
import { scheduleResolution } from "../../resolution/store/resolutions.ts";
import { gateFailures, type Rating } from "../rating.ts";
import { recordHosts, scheduleWatch } from "../store/watches.ts";

export const lackedModel = ({ warnings }: Pick<Rating, "warnings">): boolean =>
  warnings.some(({ code }) => code === "MODEL_UNAVAILABLE");

/** A market with something in doubt is looked at again after this part of the watch's interval. */
export const DOUBT_FACTOR = 1 / 6;

/** The work that a rating sets in motion: its market's resolution, and the watch on its sources. */
export function followUp(
  { db, settings }: Context,
  rating: Rating,
  sources: readonly { provider: string }[],
  anonymous: boolean,
): Statement[] {
  const { id, market_definition: definition } = rating;
  const now = Date.now();
  const period = readingPeriod(definition, now);
  if (period.end <= now) return [];
  const passed = gateFailures(rating).length === 0;
  const interval =
    settings.WATCH_INTERVAL_SECONDS * 1000 * (passed && !lackedModel(rating) ? 1 : DOUBT_FACTOR);
  const hosts = [...definition.source_urls.map(hostOf), ...sources.map(({ provider }) => provider)];
  return [
    ...(passed ? scheduleResolution(db, id, period, anonymous, now) : []),
    recordHosts(db, id, hosts),
    scheduleWatch(
      db,
      id,
      Math.ceil(now + interval),
      anonymous ? settings.WATCHED_ANONYMOUS_MARKETS : undefined,
    ),
  ];
}
