import { advanceQuestion } from "../../forecasting/competitions/service/advance-question.ts";
import { tallyCompetition } from "../../forecasting/competitions/service/tally.ts";
import { forgetStanding } from "../../markets/badges/service/badge-state.ts";
import { advanceDraft } from "../../markets/drafting/service/draft-steps.ts";
import { rateBatchItem } from "../../markets/rating/service/rate-batch.ts";
import { recheckMarket, watchMarket } from "../../markets/rating/service/watch-market.ts";
import { attemptResolution } from "../../markets/resolution/service/resolve-market.ts";
import type { Context } from "../context.ts";
import { commitRepeatable, isAbort } from "../database/database.ts";
import type { JobKind } from "../database/schema.ts";
import { describeFault, log } from "../log.ts";
import { deliverWebhook } from "../webhooks/deliver-webhook.ts";
import type { JobWorker } from "./job-worker.ts";
import { finishJob, type JobId, leaseJob, releaseJob } from "./store/jobs.ts";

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
