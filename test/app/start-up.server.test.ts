import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";

let inputs;
beforeAll(async () => {
  const options = { bundle: true, write: false, metafile: true, packages: "external" };
  ({ inputs } = (
    await build({
      ...options,
      entryPoints: ["src/worker.ts"],
      format: "esm",
      outdir: "dist/unwritten",
    })
  ).metafile);
});

/** Every file that is loaded with one, before any of them runs. */
function loadedWith(entry) {
  const loaded = new Set([entry]);
  for (const file of loaded)
    for (const { path, kind, external } of inputs[file].imports)
      if (kind === "import-statement" && !external) loaded.add(path);
  return [...loaded];
}

it.each([
  "src/worker.ts",
  "src/app/api/routes/badges.ts",
  "src/app/api/routes/ratings.ts",
  "src/app/api/routes/resolutions.ts",
  "src/app/api/routes/reviews.ts",
  "src/app/api/routes/forecasting.ts",
  "src/app/web/site.tsx",
])("%s loads without the grammars and formats", (entry) => {
  expect(loadedWith(entry).filter((file) => /\/(?:grammars|formats)\//.test(file))).toEqual([]);
});

it("planning loads the grammars", () => {
  expect(loadedWith("src/markets/plans/planning.ts")).toContain(
    "src/markets/plans/grammars/series.ts",
  );
});
