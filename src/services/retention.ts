import { commit } from "../store/database.ts";
import { expire } from "../store/retention.ts";
import { DAY } from "../text/calendar.ts";
import type { Context } from "./context.ts";

/** Deletes a little of what has outlived RETENTION_DAYS. Every sweep does, so no pass is large. */
export function pruneOldData({ db, settings }: Context): Promise<void> {
  const now = Date.now();
  return commit(db, expire(db, now - settings.RETENTION_DAYS * DAY, now));
}
