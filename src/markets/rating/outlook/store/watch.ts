import { and, eq, sql } from "drizzle-orm";
import type { Database, Statement } from "../../../../infra/database/database.ts";
import { markets } from "../../../../infra/database/schema.ts";

/** Puts an open market on watch and leaves its rating as it is. Its next passing rating ends the watch. */
export const putOnWatch = (db: Database, id: string, reason: string, now: number): Statement =>
  db
    .update(markets)
    .set({ watch_since: sql`coalesce(watch_since, ${now})`, watch_reason: reason })
    .where(
      and(
        eq(markets.id, id),
        sql`not exists (select 1 from resolutions where market_id = ${id} and status = 'resolved')`,
      ),
    );
