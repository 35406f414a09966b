import { and, desc, eq, lt } from "drizzle-orm";
import { checkpoints } from "../../../infra/database/competition-schema.ts";
import type { Database, Statement } from "../../../infra/database/database.ts";
import type { Award, CheckpointState } from "../checkpoint.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    checkpointState: CheckpointState;
    awards: Award[];
  }
}

export type Checkpoint = typeof checkpoints.$inferSelect;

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
