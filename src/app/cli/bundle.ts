import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { cached } from "./build-cache.ts";
import { type Deployment, ENTRY, type Script } from "./deployment.ts";

const PROJECT_ROOT = join(import.meta.dirname, "../../..");
const WRANGLER_CONFIG = join(PROJECT_ROOT, "wrangler.toml");
const MIGRATIONS = join(PROJECT_ROOT, "migrations");
const LOCK = join(PROJECT_ROOT, "package-lock.json");
const CACHE = join(PROJECT_ROOT, "node_modules/.cache/assay");

/**
 * The Worker as it is deployed. Wrangler's own bundler makes one file, all of which every new isolate
 * must parse; split, a module costs nothing until it is imported.
 */
async function bundle(): Promise<Script> {
  const { outputFiles } = await build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ["src/worker.ts"],
    outdir: "dist/worker",
    outExtension: { ".js": ".mjs" },
    write: false,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2024",
    conditions: ["workerd", "worker", "browser"],
    external: ["cloudflare:*"],
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}

/** Replaces a folder with a script's modules, and gives the path of the first to run. */
export async function writeWorker(script: Script, folder: string): Promise<string> {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(script)) await writeFile(join(folder, name), text);
  return join(folder, ENTRY);
}

/** The bindings of wrangler.toml and the migrations, as plain data. */
async function readBindings(): Promise<Deployment> {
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

export const buildWorker = (): Promise<Script> =>
  cached(
    join(CACHE, "worker.json"),
    [LOCK, join(PROJECT_ROOT, "tsconfig.json"), join(PROJECT_ROOT, "src")],
    bundle,
  );

export const readDeployment = (): Promise<Deployment> =>
  cached(
    join(CACHE, "deployment.json"),
    [LOCK, import.meta.filename, WRANGLER_CONFIG, MIGRATIONS],
    readBindings,
  );
