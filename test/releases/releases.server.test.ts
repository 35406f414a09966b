import { beforeAll, describe, expect, it } from "vitest";
import { apiBreaks } from "../../scripts/release/api-breaks.ts";
import { dataLosses } from "../../scripts/release/data-losses.ts";
import { publicNames } from "../../scripts/release/names.ts";
import { migrationHashes, readRelease, releasedVersions } from "../../scripts/release/record.ts";
import { onStage } from "../../scripts/release/stage.ts";
import { verdictChanges } from "../../scripts/release/verdict-changes.ts";
import { buildWorker, readDeployment } from "../../src/app/cli/bundle.ts";

let script;
let migrations;
let document;
beforeAll(async () => {
  [script, { migrations }] = await Promise.all([buildWorker(), readDeployment()]);
  document = await onStage({ script, time: Date.now() }, ({ call }) =>
    call("GET", "/openapi.json"),
  );
});

describe.each(releasedVersions())("release %s", (version) => {
  it("keeps its HTTP API", () => {
    expect([...apiBreaks(readRelease(version, "openapi"), document)]).toEqual([]);
  });

  it("keeps its exports, commands, flags, settings and tools", () => {
    const now = publicNames();
    const lost = Object.entries(readRelease(version, "names")).flatMap(([kind, names]) =>
      names.filter((name) => !now[kind].includes(name)).map((name) => `${kind}: ${name}`),
    );
    expect(lost).toEqual([]);
  });

  it("keeps its migrations unchanged, and first", () => {
    const released = Object.entries(readRelease(version, "migrations"));
    expect(Object.entries(migrationHashes()).slice(0, released.length)).toEqual(released);
  });

  it("has data in every table, which opens after later migrations and whose jobs run", async () => {
    const tables = Object.entries(readRelease(version, "data").tables);
    expect(tables.filter(([, rows]) => rows.length === 0)).toEqual([]);
    expect(await dataLosses(version, script, migrations)).toEqual([]);
  });

  it("has scheduled and half-resolved markets, which come to the same values", async () => {
    const left = readRelease(version, "verdicts").tables.resolutions;
    expect(new Set(left.map(({ status }) => status))).toEqual(new Set(["scheduled", "resolving"]));
    expect(await verdictChanges(version, script, migrations)).toEqual([]);
  });
});

describe("a later migration", () => {
  const lossesAfter = (...statements) =>
    dataLosses(releasedVersions()[0], script, [...migrations, { name: "later.sql", statements }]);

  it("may add to the schema", async () => {
    expect(await lossesAfter("alter table markets add column thrown_away text")).toEqual([]);
  });

  it("is caught losing rows, values or pending work", async () => {
    const losses = await lossesAfter(
      "delete from counted_prompts",
      "update api_keys set name = ''",
      "update jobs set ref = 'lost' where kind = 'rate'",
    );
    expect(losses).toEqual([
      "The table counted_prompts lost rows.",
      '/v0/keys keys[0] name: was "venue", is ""',
      expect.stringMatching(/^later .*batches.* status: was "done", is "queued"$/),
    ]);
  });

  it("is caught changing who is paid", async () => {
    const statements = [
      `update markets set definition = replace(definition, 'close above 103', 'close above 102')`,
    ];
    const later = [...migrations, { name: "later.sql", statements }];
    expect(await verdictChanges(releasedVersions()[0], script, later)).toEqual([
      expect.stringMatching(/^close-above scheduled: was .*"value":"No".*, is .*"value":"Yes"/),
      expect.stringMatching(/^close-above resolving: was .*"value":"No".*, is .*"value":"Yes"/),
    ]);
  });
});
