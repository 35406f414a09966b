// Records what this version promises, for the tests to hold every later one to. It publishes nothing.
import { spawnSync } from "node:child_process";
import manifest from "../../package.json" with { type: "json" };
import { buildWorker } from "../../src/cli/bundle.ts";
import { type OpenApi, withoutProse } from "./api-breaks.ts";
import { recordFixture } from "./fixture.ts";
import { publicNames } from "./names.ts";
import { migrationHashes, writeRelease } from "./record.ts";
import { onStage } from "./stage.ts";

const { version } = manifest;
if (spawnSync("git", ["rev-parse", "--verify", `refs/tags/v${version}`]).status === 0) {
  console.error(
    `v${version} is tagged, so its record is final. Raise the version in package.json.`,
  );
  process.exit(1);
}

const script = await buildWorker();
const document = await onStage({ script, time: Date.now() }, ({ call }) =>
  call<OpenApi>("GET", "/openapi.json"),
);
writeRelease(version, {
  openapi: withoutProse(document),
  names: publicNames(),
  migrations: migrationHashes(),
  data: await recordFixture(script),
});
console.log(`Wrote test/releases/${version}. Run the tests, commit it, and tag v${version}.`);
