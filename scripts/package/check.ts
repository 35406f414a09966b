// Installs the package in an empty folder and uses it as its users would. It needs the registry.
// Without an argument it checks a fresh tarball; with one, whatever npm can install, such as a git URL.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import manifest from "../../package.json" with { type: "json" };
import { consumerSource } from "./consumer.ts";

const SHIPPED =
  /^(?:package\.json|README\.md|LICENSE|docs\/.+\.md|examples\/.+|src\/app\/web\/.+\.(?:css|client\.js)|dist\/(?:index\.js|cli\/.+|types\/.+\.d\.ts))$/;
const LIBRARY_WORKS = { samePlan: true, sameId: true, passes: true, findsFlaws: true, draws: true };

// The Node that started npm, which may be older than the one that runs this script.
const node = process.env.npm_node_execpath ?? process.execPath;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("ASSAY_"))),
  PATH: dirname(node) + delimiter + process.env.PATH,
};
const folder = await mkdtemp(join(tmpdir(), "assay-package-"));
const installed = join(folder, "node_modules", manifest.name);
const assay = join(folder, "node_modules/.bin/assay");

const run = async (command: string, args: string[], cwd = folder): Promise<string> =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();

async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const result = await work();
  console.log(`ok  ${name}`);
  return result;
}

async function pack(): Promise<string> {
  await run("npm", ["pack", "--pack-destination", folder], ".");
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

async function install(source: string): Promise<void> {
  await writeFile(join(folder, "package.json"), '{ "type": "module" }');
  await run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  const strays = (await readdir(installed, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(installed.length + 1))
    .filter((path) => !SHIPPED.test(path) && !path.startsWith("node_modules"));
  assert.deepEqual(strays, []);
  assert(!existsSync(join(folder, "node_modules/wrangler")), "wrangler was installed");
}

async function rateExample(): Promise<void> {
  assert.equal(await run(assay, ["--version"]), manifest.version);
  const example = join(installed, "examples/cup-final.json");
  const rating = JSON.parse(
    await run(assay, ["rate", example, "--offline", "--json", "--min-grade", "A"]),
  );
  assert.match(rating.rating_band.rating, /^Aa/);
}

async function compileConsumer(): Promise<void> {
  await writeFile(join(folder, "consumer.ts"), await consumerSource());
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "consumer.ts", "--strict"];
  await run(process.execPath, [
    ...tsc,
    "--module",
    "preserve",
    "--moduleResolution",
    "bundler",
    "--noEmit",
  ]);
  await run(process.execPath, [...tsc, "--module", "nodenext"]);
}

async function useInNode(server: string): Promise<void> {
  const script = `import("./consumer.js").then((m) => m.useLibrary("${server}")).then(JSON.stringify).then(console.log)`;
  assert.deepEqual(JSON.parse(await run(node, ["--eval", script])), LIBRARY_WORKS);
}

async function useInWorker(server: string): Promise<void> {
  const entryPoints = [join(folder, "consumer.js")];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  const script = outputFiles[0]?.text ?? "";
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      modules: true,
      script,
      compatibilityDate: "2026-12-01",
    }),
  );
  try {
    const reply = await worker.dispatchFetch("http://consumer/", { method: "POST", body: server });
    assert.deepEqual(await reply.json(), LIBRARY_WORKS);
  } finally {
    await worker.dispose();
  }
}

async function whileServing(use: (server: string) => Promise<void>): Promise<void> {
  const child = spawn(assay, ["serve", "--offline", "--port", "0"], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  try {
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
    const server = /http:\S+/.exec(line)?.[0];
    assert(server, "assay serve gave no address");
    await use(server);
  } finally {
    child.kill();
    await ended;
  }
}

try {
  const source = process.argv[2] ?? (await step("packs", pack));
  await step("installs only what it should", () => install(source));
  await step("assay rate", rateExample);
  await step("types, under bundler and nodenext resolution", compileConsumer);
  await whileServing(async (server) => {
    await step("assay serve", async () => assert.equal((await fetch(server)).status, 200));
    await step(`library in Node ${await run(node, ["--version"])}`, () => useInNode(server));
    await step("library in a Worker", () => useInWorker(server));
  });
} finally {
  await rm(folder, { recursive: true, force: true });
}
