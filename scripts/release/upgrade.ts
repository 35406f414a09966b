import type { Migration } from "../../src/app/cli/deployment.ts";
import { migrate } from "../../src/app/cli/migrate.ts";
import { type Fixture, loadFixture } from "./fixture.ts";
import { readRelease } from "./record.ts";
import { onStage, type Stage, type StageOptions } from "./stage.ts";

/** Loads a release's data under its own schema, upgrades it with `migrations`, and then acts. */
export function afterUpgrade<Result>(
  version: string,
  data: Pick<Fixture, "tables" | "blocklist">,
  { migrations, ...options }: StageOptions & { migrations: readonly Migration[] },
  act: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const released = readRelease(version, "migrations");
  const own = migrations.filter(({ name }) => name in released);
  return onStage({ ...options, migrations: own }, async (stage) => {
    await loadFixture(stage.runtime, data);
    await migrate(stage.runtime, migrations);
    return act(stage);
  });
}
