import { commitRepeatable, isAbort } from "../store/database.ts";
import { finishJob, type JobId, leaseJob, releaseJob } from "../store/jobs.ts";
import type { JobKind } from "../store/schema.ts";
import { advanceQuestion } from "./competitions/advance-question.ts";
import { tallyCompetition } from "./competitions/tally.ts";
import type { Context } from "./context.ts";
import { deliverWebhook } from "./deliver-webhook.ts";
import { advanceDraft } from "./draft-steps.ts";
import type { JobWorker } from "./job-outcome.ts";
import { describeFault, log } from "./log.ts";
import { rateBatchItem } from "./rate-batch.ts";
import { attemptResolution } from "./resolve-market.ts";
import { forgetStanding } from "./standing.ts";
import { recheckMarket, watchMarket } from "./watch-market.ts";

const WORKERS: Record<JobKind, JobWorker> = {
  resolve: attemptResolution,
  watch: watchMarket,
  recheck: recheckMarket,
  rate: rateBatchItem,
  deliver: deliverWebhook,
  draft: advanceDraft,
  question: advanceQuestion,
  tally: tallyCompetition,
};

/** Runs a job if it is due and nobody else is running it. Throws if it should be tried again. */
export async function runJob(context: Context, id: JobId, redelivered: boolean): Promise<void> {
  const { db } = context;
  const started = Date.now();
  const job = await leaseJob(db, id, started, redelivered);
  if (!job) return;
  try {
    const { writes = [], again, rated } = await WORKERS[job.kind](context, job);
    await commitRepeatable(db, [...finishJob(db, job, again), ...writes]);
    if (rated) forgetStanding(rated);
    log("info", "job", { ...id, late_ms: started - job.due_at, ms: Date.now() - started });
  } catch (error) {
    if (isAbort(error)) return;
    await releaseJob(db, job, describeFault(error));
    throw error;
  }
}
