import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { OpenApi } from "./api-breaks.ts";
import type { Fixture } from "./fixture.ts";
import type { GoldenIds } from "./ids.ts";
import type { Verdicts } from "./verdicts.ts";

const ROOT = join(import.meta.dirname, "../..");
const RELEASES = join(ROOT, "test/releases");
const MIGRATIONS = join(ROOT, "migrations");

/** What a release promised. Each part is one file in test/releases/<version>, beside the library's types. */
export interface Release {
  openapi: OpenApi;
  names: Record<string, string[]>;
  /** The SHA-256 of each migration, by name. */
  migrations: Record<string, string>;
  data: Fixture;
  ids: GoldenIds;
  verdicts: Verdicts;
}

/** The depth at which a value stays on one line, which keeps files small and diffs readable. */
const LINE_DEPTH: Record<keyof Release, number> = {
  openapi: 3,
  names: 1,
  migrations: 1,
  data: 3,
  ids: 2,
  verdicts: 3,
};

function layOut(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== "object" || !value) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, part]) => `${isList ? "" : `${JSON.stringify(key)}:`}${layOut(part, depth - 1)}`,
  );
  return isList ? `[\n${lines.join(",\n")}]` : `{\n${lines.join(",\n")}}`;
}

export const libraryTypesOf = (version: string): string => join(RELEASES, version, "library.d.ts");

export const isRecorded = (version: string): boolean => existsSync(join(RELEASES, version));

export function writeRelease(version: string, release: Release, libraryTypes: string): void {
  mkdirSync(join(RELEASES, version), { recursive: true });
  for (const [part, depth] of Object.entries(LINE_DEPTH)) {
    const text = layOut(release[part as keyof Release], depth);
    writeFileSync(join(RELEASES, version, `${part}.json`), `${text}\n`);
  }
  writeFileSync(libraryTypesOf(version), libraryTypes);
}

export const releasedVersions = (): string[] =>
  readdirSync(RELEASES).filter((name) => /^\d/.test(name));

export const readRelease = <Part extends keyof Release>(
  version: string,
  part: Part,
): Release[Part] => JSON.parse(readFileSync(join(RELEASES, version, `${part}.json`), "utf8"));

export function migrationHashes(): Release["migrations"] {
  const names = readdirSync(MIGRATIONS).filter((name) => name.endsWith(".sql"));
  return Object.fromEntries(
    names.sort().map((name) => {
      // Git may check files out with Windows line ends.
      const sql = readFileSync(join(MIGRATIONS, name), "utf8").replaceAll("\r\n", "\n");
      return [name, createHash("sha256").update(sql).digest("hex")];
    }),
  );
}
