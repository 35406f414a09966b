// Builds what the npm package ships into dist/. Node strips no types inside node_modules.
import { rm, writeFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { buildWorker, readDeployment } from "../../src/app/cli/bundle.ts";
import { declareTypes } from "./declare-types.ts";
import { noticesOf } from "./notices.ts";

/** Early versions of Node 20 cannot import JSON, so data files are copied in. The Worker's notices cover them. */
const inlineJson: Plugin = {
  name: "inline-json",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[\w@].*\.json$/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    })),
};

/** Our own code in one piece, importing only what `isAvailable` where it will run. */
async function bundle(
  options: BuildOptions,
  isAvailable: (name: string) => boolean,
): Promise<void> {
  const { metafile } = await build({
    ...options,
    bundle: true,
    packages: "external",
    plugins: [inlineJson],
    format: "esm",
    target: "node20",
    metafile: true,
  });
  const missing = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .find(({ external, path }) => external && !isAvailable(path));
  if (missing) throw new Error(`An installed copy could not import ${missing.path}.`);
}

const isDependency = (name: string): boolean => name in manifest.dependencies;

for (const path of manifest.files.filter((each) => each.startsWith("dist/")))
  await rm(path, { recursive: true, force: true });

const [worker, deployment] = await Promise.all([
  buildWorker(),
  readDeployment(),
  declareTypes(),
  bundle(
    {
      entryPoints: ["src/index.ts"],
      outdir: "dist",
      platform: "neutral",
      inject: ["scripts/package/group-by.ts"],
    },
    (name) => isDependency(name) && name !== "miniflare",
  ),
  bundle(
    {
      entryPoints: ["src/app/cli/bin.js"],
      outdir: "dist/cli",
      platform: "node",
      conditions: ["packaged"],
      // Keeps Miniflare unloaded until a command needs it.
      splitting: true,
    },
    (name) => isDependency(name) || isBuiltin(name),
  ),
]);
await writeFile("dist/cli/worker.json", JSON.stringify(worker));
await writeFile("dist/cli/worker.LICENSES.txt", await noticesOf(Object.values(worker).join("\n")));
await writeFile("dist/cli/deployment.json", JSON.stringify(deployment));
