import type { Context } from "../context.ts";
import type { Statement } from "../database/database.ts";
import type { JobKind } from "../database/schema.ts";
import type { Job } from "./store/jobs.ts";

export interface JobOutcome {
  /** Stored together with the job's end, or not at all. */
  writes?: Statement[];
  /** When to run again; left out when the job is done. */
  again?: number;
  /** Runs once the writes are stored, to drop what this isolate remembers of the old state. */
  afterCommit?: () => void;
}

/** A worker only reads and computes. So it may be run twice, or die at any point, without harm. */
export type JobWorker = (context: Context, job: Job) => Promise<JobOutcome>;

export type JobWorkers = Record<JobKind, JobWorker>;
