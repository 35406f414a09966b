import type { Context } from "../context.ts";
import { commitRepeatable, isAbort } from "../database/database.ts";
import { describeFault, log } from "../log.ts";
import type { JobWorkers } from "./job-worker.ts";
import { finishJob, type JobId, leaseJob, releaseJob } from "./store/jobs.ts";

/** Runs a job if it is due and nobody else is running it. Throws if it should be tried again. */
export async function runJob(
  context: Context,
  workers: JobWorkers,
  id: JobId,
  redelivered: boolean,
): Promise<void> {
  const { db } = context;
  const started = Date.now();
  const job = await leaseJob(db, id, started, redelivered);
  if (!job) return;
  try {
    const { writes = [], again, afterCommit } = await workers[job.kind](context, job);
    await commitRepeatable(db, [...finishJob(db, job, again), ...writes]);
    afterCommit?.();
    log("info", "job", { ...id, late_ms: started - job.due_at, ms: Date.now() - started });
  } catch (error) {
    if (isAbort(error)) return;
    await releaseJob(db, job, describeFault(error));
    throw error;
  }
}
