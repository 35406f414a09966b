import { isDeepStrictEqual } from "node:util";
import type { Migration, Script } from "../../src/app/cli/deployment.ts";
import { readRelease } from "./record.ts";
import { afterUpgrade } from "./upgrade.ts";
import { settle, webOf } from "./verdicts.ts";

/** The markets that a release left open and that now end otherwise than it ended them. */
export function verdictChanges(
  version: string,
  script: Script,
  migrations: readonly Migration[],
): Promise<string[]> {
  const verdicts = readRelease(version, "verdicts");
  const outbound = webOf(verdicts.pages, () => true);
  const options = { script, migrations, outbound, time: verdicts.times.recorded };
  return afterUpgrade(version, { ...verdicts, blocklist: [] }, options, async (stage) => {
    const now = await settle(stage, verdicts);
    return Object.entries(verdicts.outcomes)
      .filter(([name, outcome]) => !isDeepStrictEqual(outcome, now[name]))
      .map(
        ([name, outcome]) =>
          `${name}: was ${JSON.stringify(outcome)}, is ${JSON.stringify(now[name])}`,
      );
  });
}
