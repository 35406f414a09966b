import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { median, reportRatio } from "../support/report.ts";

const RUNS = 9;
const ROOT = join(import.meta.dirname, "../..");
const WRANGLER = join(ROOT, "node_modules/wrangler/bin/wrangler.js");

const wrangler = (cwd: string, ...args: string[]) =>
  promisify(execFile)(process.execPath, [WRANGLER, ...args], { cwd });

/** Builds a Worker once, and gives a function that profiles its start and gives the active milliseconds. */
async function profilerOf(project: string, bundle: string): Promise<() => Promise<number>> {
  await wrangler(project, "deploy", "--dry-run", "--outfile", bundle);
  return async () => {
    const { stdout } = await wrangler(
      project,
      "check",
      "startup",
      "--worker",
      bundle,
      "--outfile",
      `${bundle}.cpuprofile`,
    );
    return Number(/Active: ([\d.]+) ms/.exec(stdout)?.[1]);
  };
}

export async function benchStartup(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "assay-startup-"));
  try {
    const ours = await profilerOf(ROOT, join(folder, "ours"));
    const bare = await profilerOf(join(import.meta.dirname, "baseline"), join(folder, "bare"));
    const runs: [number, number][] = [];
    for (let run = 0; run < RUNS; run++) runs.push([await ours(), await bare()]);
    const [mine, theirs] = [
      median(runs.map(([time]) => time)),
      median(runs.map(([, time]) => time)),
    ];
    reportRatio(
      "start-up CPU, against a bare Hono, zod and drizzle Worker",
      mine / theirs,
      { atMost: 1.5 },
      `${mine} ms against ${theirs} ms`,
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}
