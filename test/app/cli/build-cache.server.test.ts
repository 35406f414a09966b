import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { cached } from "../../../src/app/cli/build-cache.ts";
import { temporaryFolder } from "../../support/server.ts";

it("builds again when an input is added, edited or removed, or the cache is damaged", async () => {
  const folder = temporaryFolder();
  const [cache, source] = [join(folder, "cache/built.json"), join(folder, "src")];
  mkdirSync(join(source, "deep"), { recursive: true });
  let builds = 0;
  const build = () => cached(cache, [source], async () => ++builds);
  expect([await build(), await build()]).toEqual([1, 1]);
  const file = join(source, "deep/a.ts");
  const changes = [
    () => writeFileSync(file, "a"),
    () => writeFileSync(file, "ab"),
    () => rmSync(file),
    () => writeFileSync(cache, "{"),
  ];
  for (const [at, change] of changes.entries()) {
    change();
    expect([await build(), await build()]).toEqual([at + 2, at + 2]);
  }
});
