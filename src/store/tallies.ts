import { and, desc, eq, gte, lt } from "drizzle-orm";
import type { CheckpointState } from "../competitions/checkpoint.ts";
import type { Metrics, Snapshot } from "../competitions/cycle.ts";
import { checkpoints, snapshots } from "./competition-schema.ts";
import type { Database, Statement } from "./database.ts";

export type StoredSnapshot = typeof snapshots.$inferSelect;
export type Checkpoint = typeof checkpoints.$inferSelect;

/** Without their metrics, which are most of their size. Those from a time on, or those of one period. */
export const listTotals = (
  db: Database,
  competitionId: string,
  which: { since: number } | { period: number },
): Promise<Snapshot[]> =>
  db
    .select({
      period: snapshots.period,
      start: snapshots.start,
      questions: snapshots.questions,
      totals: snapshots.totals,
    })
    .from(snapshots)
    .where(
      and(
        eq(snapshots.competition_id, competitionId),
        "since" in which ? gte(snapshots.start, which.since) : eq(snapshots.period, which.period),
      ),
    );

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

export const insertCheckpoint = (
  db: Database,
  checkpoint: typeof checkpoints.$inferInsert,
): Statement => db.insert(checkpoints).values(checkpoint);

export const listCheckpoints = (
  db: Database,
  competitionId: string,
  limit: number,
  beforePeriod?: number,
): Promise<Checkpoint[]> =>
  db
    .select()
    .from(checkpoints)
    .where(
      and(
        eq(checkpoints.competition_id, competitionId),
        beforePeriod === undefined ? undefined : lt(checkpoints.period, beforePeriod),
      ),
    )
    .orderBy(desc(checkpoints.period))
    .limit(limit);

export const findCheckpoint = (db: Database, id: string): Promise<Checkpoint | undefined> =>
  db.select().from(checkpoints).where(eq(checkpoints.id, id)).get();

/** Undefined unless the checkpoint was still at `from`. */
export const moveCheckpoint = (
  db: Database,
  id: string,
  from: CheckpointState,
  changes: Partial<Checkpoint>,
): Promise<Checkpoint | undefined> =>
  db
    .update(checkpoints)
    .set(changes)
    .where(and(eq(checkpoints.id, id), eq(checkpoints.status, from)))
    .returning()
    .get();
