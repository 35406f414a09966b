import { and, count, eq, isNull, type SQL, sql } from "drizzle-orm";
import {
  commit,
  type Database,
  insertFrom,
  jsonChunks,
  type Statement,
} from "../../../infra/database/database.ts";
import { batches, batchItems } from "../../../infra/database/schema.ts";
import { addJobs } from "../../../infra/jobs/store/jobs.ts";
import type { Definition } from "../../definition/definition.ts";
import type { BatchOutcome } from "../batch.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    batchOutcome: BatchOutcome;
  }
}

export type NewItem = { definition: Definition } | { outcome: BatchOutcome };

/** Stores a batch, and a job for each item that has no outcome yet, all or nothing. */
export function insertBatch(
  db: Database,
  batch: typeof batches.$inferInsert,
  items: readonly NewItem[],
): Promise<void> {
  const row = {
    batch_id: batch.id,
    position: sql`value ->> 'position'`,
    definition: sql`value -> 'definition'`,
    outcome: sql`value -> 'outcome'`,
  };
  const waiting = sql`from batch_items where batch_id = ${batch.id} and outcome is null`;
  return commit(db, [
    db.insert(batches).values(batch),
    ...jsonChunks(items.map((item, position) => ({ ...item, position }))).map((chunk) =>
      insertFrom(db, batchItems, row, sql`from json_each(${chunk})`),
    ),
    addJobs(
      db,
      { kind: "rate", ref: sql`batch_id || '.' || position`, due_at: batch.created_at },
      waiting,
    ),
  ]);
}

export async function countWaiting(db: Database, owner: string): Promise<number> {
  const [row] = await db
    .select({ waiting: count() })
    .from(batchItems)
    .crossJoin(batches)
    .where(
      and(
        isNull(batchItems.outcome),
        eq(batches.id, batchItems.batch_id),
        eq(batches.owner, owner),
      ),
    );
  return row?.waiting ?? 0;
}

export const listItems = (
  db: Database,
  id: string,
): Promise<{ owner: string; outcome: BatchOutcome | null }[]> =>
  db
    .select({ owner: batches.owner, outcome: batchItems.outcome })
    .from(batchItems)
    .innerJoin(batches, eq(batches.id, batchItems.batch_id))
    .where(eq(batchItems.batch_id, id))
    .orderBy(batchItems.position);

function itemAt(ref: string): SQL | undefined {
  const [id = "", position] = ref.split(".");
  return and(eq(batchItems.batch_id, id), eq(batchItems.position, Number(position)));
}

export async function findWaitingDefinition(
  db: Database,
  ref: string,
): Promise<Definition | undefined> {
  const item = await db
    .select({ definition: batchItems.definition })
    .from(batchItems)
    .where(itemAt(ref))
    .get();
  return item?.definition ?? undefined;
}

export const completeItem = (db: Database, ref: string, outcome: BatchOutcome): Statement =>
  db.update(batchItems).set({ outcome, definition: null }).where(itemAt(ref));
