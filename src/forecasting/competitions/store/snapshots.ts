import { and, eq, gte, sql } from "drizzle-orm";
import { snapshots } from "../../../infra/database/competition-schema.ts";
import type { Database, Statement } from "../../../infra/database/database.ts";
import type { Metrics } from "../maths/metrics.ts";
import type { Snapshot, Tally, Totals } from "../snapshots.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    snapshotTotals: Totals;
    snapshotMetrics: Record<string, Metrics>;
  }
}

/** Those from a time on, without their metrics, which are most of their size. */
export const listTotals = (
  db: Database,
  competitionId: string,
  since: number,
): Promise<Snapshot[]> =>
  db
    .select({
      period: snapshots.period,
      start: snapshots.start,
      questions: snapshots.questions,
      totals: snapshots.totals,
    })
    .from(snapshots)
    .where(and(eq(snapshots.competition_id, competitionId), gte(snapshots.start, since)));

/** A period's snapshots as one. The database adds them up, since a long period's would not fit in memory. */
export async function sumPeriod(
  db: Database,
  competitionId: string,
  period: number,
): Promise<Tally & { snapshot_count: number }> {
  const ofPeriod = sql`competition_id = ${competitionId} and period = ${period}`;
  const [size, rows] = await Promise.all([
    db.get<{ snapshot_count: number; questions: number }>(
      sql`select count(*) as snapshot_count, coalesce(sum(questions), 0) as questions from snapshots where ${ofPeriod}`,
    ),
    db.values<[id: string, ...total: Totals[string]]>(
      sql`select key, sum(value ->> 0), sum(value ->> 1), sum(value ->> 2) from snapshots, json_each(totals) where ${ofPeriod} group by key`,
    ),
  ]);
  return {
    ...size,
    totals: Object.fromEntries(rows.map(([id, ...total]) => [id, total])),
  };
}

export const putSnapshot = (
  db: Database,
  competition_id: string,
  snapshot: Snapshot,
  metrics: Record<string, Metrics>,
): Statement =>
  db
    .insert(snapshots)
    .values({ competition_id, ...snapshot, metrics })
    .onConflictDoUpdate({
      target: [snapshots.competition_id, snapshots.start, snapshots.period],
      set: { ...snapshot, metrics },
    });
