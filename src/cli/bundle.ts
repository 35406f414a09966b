import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { mkdtemp, readdir, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Deployment } from "./deployment.ts";

const PROJECT_ROOT = join(import.meta.dirname, "../..");
const WRANGLER_CONFIG = join(PROJECT_ROOT, "wrangler.toml");
const MIGRATIONS = join(PROJECT_ROOT, "migrations");

/** The Worker exactly as `wrangler deploy` would upload it. */
export async function buildWorker(): Promise<string> {
  const wrangler = join(
    createRequire(import.meta.url).resolve("wrangler/package.json"),
    "../bin/wrangler.js",
  );
  const outdir = await mkdtemp(join(tmpdir(), "assay-build-"));
  const stop = new AbortController();
  const cleanUp = (): void => {
    stop.abort();
    rmSync(outdir, { recursive: true, force: true });
  };
  process.once("exit", cleanUp);
  try {
    await promisify(execFile)(
      process.execPath,
      [wrangler, "deploy", "--dry-run", "--config", WRANGLER_CONFIG, "--outdir", outdir],
      { signal: stop.signal },
    );
    return await readFile(join(outdir, "worker.js"), "utf8");
  } finally {
    process.off("exit", cleanUp);
    cleanUp();
  }
}

/** The bindings of wrangler.toml and the migrations, as plain data. */
export async function readDeployment(): Promise<Deployment> {
  const wrangler = await import("wrangler");
  // Workers AI exists only on Cloudflare.
  const config = { ...wrangler.unstable_readConfig({ config: WRANGLER_CONFIG }), ai: undefined };
  const { rootPath: _checkout, ...options } =
    wrangler.unstable_getMiniflareWorkerOptions(config).workerOptions;
  const names = (await readdir(MIGRATIONS)).filter((name) => name.endsWith(".sql")).sort();
  const migrations = names.map(async (name) => ({
    name,
    statements: wrangler.unstable_splitSqlQuery(await readFile(join(MIGRATIONS, name), "utf8")),
  }));
  return { options, migrations: await Promise.all(migrations) };
}
