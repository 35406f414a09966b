// Entry points import this file on first use, so that the Worker starts without the scoring code.

import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import type { ForecastSet } from "../forecast-set.ts";
import type { Cost, Scores } from "../methods.ts";
import { type InputFile, openFiles, tooLarge } from "../readers/files.ts";
import type { ReadLimits } from "../readers/read.ts";
import { MAX_UPLOAD_BYTES } from "../report/contract.ts";
import { costOf, encodingIn, prepareJob, runScoringJob, type ScoringJob } from "../report/job.ts";
import { type Report, reportOf } from "../report/report.ts";

export interface Upload {
  files: InputFile[];
  settings: Partial<Record<string, string>>;
}

const READ_LIMITS: ReadLimits = {
  bytes: MAX_UPLOAD_BYTES,
  jsonValues: 1_200_000,
  forecasts: 250_000,
  names: 20_000,
};

/** As long as a caller should wait, and what is left of a Worker's 128 MB after the reading and the reply. */
const BUDGET: Cost = { cpuMs: 20_000, bytes: 80 * 2 ** 20 };

/** A job beyond either of these counts against the costly limit. */
const LIGHT = { characters: 2 ** 20, cpuMs: 500 };

/** About what the page's other methods, intervals and charts take together. */
const REPORT_MS_PER_FORECAST = 0.2;
/** A visitor is waiting, so whatever of those would take longer than this is left out. */
const REPORT_CPU_MS = 6000;

const bytesOf = (set: ForecastSet): number =>
  Object.values(set).reduce<number>(
    (sum, part) => sum + (ArrayBuffer.isView(part) ? part.byteLength : 0),
    0,
  );

/** Reads an upload, and refuses a job that this Worker could not finish. */
async function accept(context: Context, caller: Caller, { files, settings }: Upload) {
  await admit(context, caller, "cheap");
  let admitted: Promise<void> | undefined;
  const admitAsCostly = () => (admitted ??= admit(context, caller));
  // Emptied, so that the bytes can be freed once they are text.
  const texts = openFiles(files.splice(0), READ_LIMITS.bytes, encodingIn(settings));
  const characters = texts.reduce((sum, { text }) => sum + text.length, 0);
  if (characters > LIGHT.characters) await admitAsCostly();
  const job = prepareJob(texts, settings, READ_LIMITS);
  // Names are slices of the text, and keep all of it alive.
  const budget = { ...BUDGET, bytes: BUDGET.bytes - 2 * characters - bytesOf(job.set) };
  const cost = costOf(job);
  checkCost(job, cost, budget);
  const spend = async (cpuMs: number): Promise<void> => {
    if (cpuMs > LIGHT.cpuMs) await admitAsCostly();
  };
  return { job, cost, budget, spend };
}

function checkCost({ method }: ScoringJob, cost: Cost, budget: Cost): void {
  const { cpuMs, bytes } = cost;
  const need =
    (bytes > budget.bytes && `${Math.ceil(bytes / 2 ** 20)} MiB of memory`) ||
    (cpuMs > budget.cpuMs && `${Math.ceil(cpuMs / 1000).toLocaleString("en")} s of processor time`);
  if (need)
    throw tooLarge(
      `method: ${method.key} could take ${need} on these forecasts, which is more than this service has.`,
    );
}

export async function scoreUpload(
  context: Context,
  caller: Caller,
  upload: Upload,
): Promise<Scores> {
  const { job, cost, spend } = await accept(context, caller, upload);
  await spend(cost.cpuMs);
  return runScoringJob(job);
}

/** The page runs many methods in one request, and its HTML needs room too. */
export async function reportOnUpload(
  context: Context,
  caller: Caller,
  upload: Upload,
): Promise<Report> {
  const { job, cost, budget, spend } = await accept(context, caller, upload);
  await spend(cost.cpuMs + REPORT_MS_PER_FORECAST * job.set.size);
  return reportOf(job, { ...budget, cpuMs: Math.min(budget.cpuMs, cost.cpuMs + REPORT_CPU_MS) });
}
