import type { Migration, Script } from "../../src/app/cli/deployment.ts";
import { readReplies, readTables } from "./fixture.ts";
import { readRelease } from "./record.ts";
import { afterUpgrade } from "./upgrade.ts";

/** What `before` held and `now` does not. New fields and new items are no loss. */
function missing(before: unknown, now: unknown, at: string): string[] {
  if (Array.isArray(before) && Array.isArray(now)) {
    let next = 0;
    return before.flatMap((item, index) => {
      const place = now.findIndex((each, i) => i >= next && missing(item, each, at).length === 0);
      if (place < 0) return missing(item, now[next++], `${at}[${index}]`);
      next = place + 1;
      return [];
    });
  }
  if (before && now && typeof before === "object" && typeof now === "object")
    return Object.entries(before).flatMap(([key, part]) =>
      missing(part, Object(now)[key], `${at} ${key}`.trim()),
    );
  const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 200);
  return before === now ? [] : [`${at}: was ${shown(before)}, is ${shown(now)}`];
}

/** Loads a release's data under its own schema, upgrades it with `migrations`, and lists what was lost. */
export function dataLosses(
  version: string,
  script: Script,
  migrations: readonly Migration[],
): Promise<string[]> {
  const fixture = readRelease(version, "data");
  const options = { script, migrations, time: fixture.times.recorded };
  return afterUpgrade(version, fixture, options, async (stage) => {
    // Some tables show in no reply.
    const losses = Object.entries(await readTables(stage.runtime))
      .filter(([name, rows]) => rows.length < (fixture.tables[name]?.length ?? 0))
      .map(([name]) => `The table ${name} lost rows.`);
    losses.push(...missing(fixture.replies, await readReplies(stage, fixture.story), ""));
    for (const time of fixture.times.later) await stage.workAt(time);
    const later = await readReplies(stage, fixture.story);
    return [...losses, ...missing(fixture.statusesLater, later, "later")];
  });
}
