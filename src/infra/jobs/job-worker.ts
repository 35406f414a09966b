import type { Context } from "../context.ts";
import type { Statement } from "../database/database.ts";
import type { Job } from "./store/jobs.ts";

export interface JobOutcome {
  /** Stored together with the job's end, or not at all. */
  writes?: Statement[];
  /** When to run again; left out when the job is done. */
  again?: number;
  /** The market whose badge the writes may change. */
  rated?: string;
}

/** A worker only reads and computes. So it may be run twice, or die at any point, without harm. */
export type JobWorker = (context: Context, job: Job) => Promise<JobOutcome>;
