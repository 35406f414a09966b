import { and, eq, type SQL, sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { jobs, marketHosts, markets, resolutions } from "../../../infra/database/schema.ts";
import { addJobs, dropJobsAbout } from "../../../infra/jobs/store/jobs.ts";
import type { Period } from "../../../shared/calendar.ts";
import type { StoredVerdict, Verdict } from "../resolution.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    resolutionStatus: Verdict["status"];
    verdict: StoredVerdict;
  }
}

export const whereOpen = (id: string): SQL =>
  sql`where exists (select 1 from resolutions where market_id = ${id} and closed_at is null)`;

/** Safe to repeat. A market that was rated anonymously is adopted by the first key that rates it. */
export function scheduleResolution(
  db: Database,
  id: string,
  period: Period,
  anonymous: boolean,
  now: number,
): Statement[] {
  const row = { market_id: id, scheduled_at: now, status: "scheduled" } as const;
  return [
    insertFrom(
      db,
      resolutions,
      row,
      sql`where exists (select 1 from markets where id = ${id})`,
    ).onConflictDoNothing(),
    addJobs(
      db,
      { kind: "resolve", ref: id, due_at: period.start, deadline: period.end, anonymous },
      whereOpen(id),
    ).onConflictDoUpdate({
      target: [jobs.ref, jobs.kind],
      set: { anonymous: sql`anonymous and excluded.anonymous` },
    }),
  ];
}

export function recordAttempt(
  db: Database,
  id: string,
  { status, ...verdict }: Verdict,
): Statement {
  return db
    .update(resolutions)
    .set({ status, verdict, attempts: sql`attempts + 1` })
    .where(eq(resolutions.market_id, id));
}

/** Stores the last word on a market, and ends all work on it. */
export function closeResolution(
  db: Database,
  id: string,
  { status, ...verdict }: Verdict,
  now: number,
): Statement[] {
  return [
    db
      .update(resolutions)
      .set({ status, verdict, closed_at: now })
      .where(eq(resolutions.market_id, id)),
    db.update(markets).set({ watch_since: null, watch_reason: null }).where(eq(markets.id, id)),
    db.delete(marketHosts).where(eq(marketHosts.market_id, id)),
    dropJobsAbout(db, id),
  ];
}

export async function nextAttemptAt(db: Database, id: string): Promise<number | undefined> {
  const job = await db
    .select({ due_at: jobs.due_at })
    .from(jobs)
    .where(and(eq(jobs.ref, id), eq(jobs.kind, "resolve")))
    .get();
  return job?.due_at;
}
