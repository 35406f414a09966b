import { cpSync, existsSync, globSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { invalid } from "../../shared/refusal.ts";
import { tokenFile } from "./admin-token.ts";
import { DatabaseSync } from "./sqlite.ts";

// Miniflare's layout. Rate-limit windows and cached replies are not worth keeping.
const DATABASES = "d1/*/*.sqlite";
const KV_INDEXES = "kv/*/*.sqlite";
const KV_VALUES = "kv/BLOCKLIST/blobs";

const BUSY_TIMEOUT_MS = 10_000;
const BLOCKLIST_TRIES = 5;

/** One read transaction, so the copy is of one instant and writers do not wait. */
function snapshot(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  const database = new DatabaseSync(from, { readOnly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    database.prepare("vacuum into ?").run(to);
  } finally {
    database.close();
  }
}

function valueFilesOf(index: string): string[] {
  const database = new DatabaseSync(index, { readOnly: true });
  try {
    if (!database.prepare("select 1 from sqlite_schema where name = '_mf_entries'").get())
      return [];
    const entries = database.prepare("select blob_id from _mf_entries").all();
    return entries.map(({ blob_id }) => join(KV_VALUES, String(blob_id)));
  } finally {
    database.close();
  }
}

/** Each value is a file that an edit deletes, so a copy that an edit overtakes starts again. */
function copyBlocklist(from: string, to: string, tries = BLOCKLIST_TRIES): void {
  try {
    for (const index of globSync(KV_INDEXES, { cwd: from })) {
      snapshot(join(from, index), join(to, index));
      for (const file of valueFilesOf(join(to, index))) cpSync(join(from, file), join(to, file));
    }
  } catch (error) {
    if (Object(error).code !== "ENOENT" || tries === 1) throw error;
    rmSync(join(to, "kv"), { recursive: true });
    copyBlocklist(from, to, tries - 1);
  }
}

/** Copies a data folder, in use or not, to a new one that can be served as it is. */
export function backUp(dataFolder: string, target: string): void {
  const databases = globSync(DATABASES, { cwd: dataFolder });
  if (databases.length === 0)
    throw invalid([`${dataFolder} holds no Assay data. Name the data folder with --data.`]);
  if (existsSync(target)) throw invalid([`${target} already exists. Name a new folder.`]);
  mkdirSync(dirname(target), { recursive: true });
  // Only its owner can read it, and it takes its name only when it is whole.
  const partial = mkdtempSync(join(dirname(target), `${basename(target)}.partial-`));
  try {
    for (const file of databases) snapshot(join(dataFolder, file), join(partial, file));
    copyBlocklist(dataFolder, partial);
    const token = tokenFile(dataFolder);
    if (existsSync(token)) cpSync(token, tokenFile(partial));
    renameSync(partial, target);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}
