import { createHash, randomUUID } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";

/** Changes whenever a file at or under one of the paths does. */
function stampOf(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const path of paths) {
    const inside = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [""];
    for (const file of inside.map((name) => join(path, String(name)))) {
      const { size, ctimeMs } = statSync(file);
      hash.update(`${file} ${size} ${ctimeMs}\n`);
    }
  }
  return hash.digest("hex");
}

/** What `make` gave last time, unless an input has changed. It spares a checkout three seconds at each start. */
export async function cached<Value>(
  file: string,
  inputs: readonly string[],
  make: () => Promise<Value>,
): Promise<Value> {
  const stamp = stampOf(inputs);
  const kept: { stamp: string; value: Value } | undefined = await readFile(file, "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
  if (kept?.stamp === stamp) return kept.value;
  const value = await make();
  // Renamed into place, since commands run side by side. A read-only checkout just builds each time.
  const draft = `${file}.${randomUUID()}`;
  await mkdir(join(file, ".."), { recursive: true })
    .then(() => writeFile(draft, JSON.stringify({ stamp, value })))
    .then(() => rename(draft, file))
    .catch(() => {});
  return value;
}
