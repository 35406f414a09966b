import { eq, sql } from "drizzle-orm";
import {
  abortUnless,
  commit,
  type Database,
  type Statement,
} from "../../../infra/database/database.ts";
import { deletePage, type Expiry } from "../../../infra/database/expiry.ts";
import { drafts } from "../../../infra/database/schema.ts";
import { addJobs } from "../../../infra/jobs/store/jobs.ts";
import { isFinished, type Run } from "../run.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    draftRun: Run;
  }
}

export const findDraft = (
  db: Database,
  id: string,
): Promise<typeof drafts.$inferSelect | undefined> =>
  db.select().from(drafts).where(eq(drafts.id, id)).get();

export const saveRun = (db: Database, run: Run): Statement =>
  db.update(drafts).set({ run }).where(eq(drafts.id, run.id));

const startJob = (db: Database, run: Run, now: number): Statement[] =>
  isFinished(run)
    ? []
    : [addJobs(db, { kind: "draft", ref: run.id, due_at: now }, sql`where true`)];

export const insertRun = (db: Database, run: Run, owner: string, now: number): Promise<void> =>
  commit(db, [
    db.insert(drafts).values({ id: run.id, owner, created_at: now, run }),
    ...startJob(db, run, now),
  ]);

/** Aborts if the run is already at work again. */
export const reopenRun = (db: Database, run: Run, now: number): Promise<void> =>
  commit(db, [
    abortUnless(db, sql`not exists (select 1 from jobs where ref = ${run.id})`),
    saveRun(db, run),
    ...startJob(db, run, now),
  ]);

export const expireDrafts: Expiry = (db, cutoff) => [
  deletePage(
    db,
    drafts,
    sql`drafts where created_at < ${cutoff} and not exists (select 1 from jobs where ref = drafts.id)`,
  ),
];
