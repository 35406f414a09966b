import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

export const PROJECT_ROOT = join(import.meta.dirname, "../..");
export const WRANGLER_CONFIG = join(PROJECT_ROOT, "wrangler.toml");

/** The Worker exactly as `wrangler deploy` would upload it. */
export async function buildWorker(): Promise<string> {
  const wrangler = join(
    createRequire(import.meta.url).resolve("wrangler/package.json"),
    "../bin/wrangler.js",
  );
  const outdir = await mkdtemp(join(tmpdir(), "assay-build-"));
  try {
    await promisify(execFile)(process.execPath, [
      wrangler,
      "deploy",
      "--dry-run",
      "--config",
      WRANGLER_CONFIG,
      "--outdir",
      outdir,
    ]);
    return await readFile(join(outdir, "worker.js"), "utf8");
  } finally {
    await rm(outdir, { recursive: true, force: true });
  }
}
