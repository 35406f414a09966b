import type { Context } from "../../infra/context.ts";
import { commit } from "../../infra/database/database.ts";
import { expire } from "../../markets/rating/store/retention.ts";
import { DAY } from "../../shared/calendar.ts";

/** Deletes a little of what has outlived RETENTION_DAYS. Every sweep does, so no pass is large. */
export function pruneOldData({ db, settings }: Context): Promise<void> {
  const now = Date.now();
  return commit(db, expire(db, now - settings.RETENTION_DAYS * DAY, now));
}
