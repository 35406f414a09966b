import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { loadFixture, readTables } from "../../../scripts/release/fixture.ts";
import { readRelease, releasedVersions } from "../../../scripts/release/record.ts";
import { binaryOf } from "../../../src/app/cli/launcher.js";
import { startRuntime } from "../../../src/app/cli/runtime.ts";
import { temporaryFolder } from "../../support/server.ts";

const script = { "worker.mjs": "export default {}; export class RateLimiter {}" };

/** A folder with wrangler's local storage in it. */
function project() {
  const cwd = temporaryFolder();
  cpSync("wrangler.toml", join(cwd, "wrangler.toml"));
  const run = (...args) => promisify(execFile)(process.execPath, args, { cwd });
  return {
    cwd,
    run,
    d1: (...args) => run(binaryOf("wrangler", "wrangler"), "d1", ...args, "--local"),
    async tables(prepare) {
      const dataFolder = join(cwd, ".wrangler/state/v3");
      const runtime = await startRuntime({ script, settings: {}, dataFolder, runsJobs: false });
      try {
        await prepare?.(runtime);
        return await readTables(runtime);
      } finally {
        await runtime.dispose();
      }
    },
  };
}

it("a D1 export of every table imports whole once rewritten", { timeout: 180_000 }, async () => {
  const fixture = readRelease(releasedVersions().at(-1), "data");
  fixture.tables.drafts[0].run = JSON.stringify("it's; -- 🏆 ".repeat(20_000));
  fixture.tables.markets[0].prompt = "Who won?\r\nBe exact.";
  const [source, target] = [project(), project()];
  const before = await source.tables((runtime) => loadFixture(runtime, fixture));

  const exported = join(target.cwd, "export.sql");
  await source.d1("export", "DB", "--output", exported);
  await target.run(resolve("scripts/importable/main.ts"), exported, "import.sql");
  await target.d1("execute", "DB", "--file", "import.sql");
  expect(await target.tables()).toEqual(before);
});
