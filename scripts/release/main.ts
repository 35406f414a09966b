// Records what this version promises, for the tests to hold every later one to. It publishes nothing.
import manifest from "../../package.json" with { type: "json" };
import { buildWorker } from "../../src/app/cli/bundle.ts";
import { type OpenApi, withoutProse } from "./api-breaks.ts";
import { recordFixture } from "./fixture.ts";
import { ID_INPUTS } from "./id-inputs.ts";
import { idsOf } from "./ids.ts";
import { rollUpLibraryTypes } from "./library-rollup.ts";
import { publicNames } from "./names.ts";
import { isRecorded, migrationHashes, writeRelease } from "./record.ts";
import { onStage } from "./stage.ts";
import { recordVerdicts } from "./verdicts.ts";

const { version } = manifest;
if (isRecorded(version)) {
  console.error(`${version} is recorded already. Raise the version in package.json.`);
  process.exit(1);
}

const script = await buildWorker();
const document = await onStage({ script, time: Date.now() }, ({ call }) =>
  call<OpenApi>("GET", "/openapi.json"),
);
const release = {
  openapi: withoutProse(document),
  names: publicNames(),
  migrations: migrationHashes(),
  data: await recordFixture(script),
  ids: await idsOf(ID_INPUTS),
  verdicts: await recordVerdicts(script),
};
writeRelease(version, release, await rollUpLibraryTypes());
console.log(`Wrote test/releases/${version}. Run the tests, commit it, and tag v${version}.`);
