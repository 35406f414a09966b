import { expireCompetitions } from "../../forecasting/competitions/store/retention.ts";
import type { Context } from "../../infra/context.ts";
import { commit } from "../../infra/database/database.ts";
import { expireModelUsage } from "../../infra/model/store/usage.ts";
import { expireDeliveries } from "../../infra/webhooks/store/webhooks.ts";
import { expireDrafts } from "../../markets/drafting/store/drafts.ts";
import { expireRatings } from "../../markets/rating/store/retention.ts";
import { DAY } from "../../shared/calendar.ts";

const EXPIRIES = [
  expireRatings,
  expireDeliveries,
  expireDrafts,
  expireModelUsage,
  expireCompetitions,
];

/** Deletes a little of what has outlived RETENTION_DAYS. Every sweep does, so no pass is large. */
export function pruneOldData({ db, settings }: Context): Promise<void> {
  const now = Date.now();
  const cutoff = now - settings.RETENTION_DAYS * DAY;
  return commit(
    db,
    EXPIRIES.flatMap((expire) => expire(db, cutoff, now)),
  );
}
