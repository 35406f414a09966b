import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Miniflare } from "miniflare";
import type { Script } from "../../src/app/cli/deployment.ts";
import { JOB_KINDS } from "../../src/infra/database/schema.ts";
import { FAKE_MODEL_SETTINGS } from "../support/fake-model.ts";
import { onStage, type Stage } from "./stage.ts";
import { type Story, TIMES, tellStory, useModel } from "./story.ts";

type Row = Record<string, unknown>;
export type Replies = Record<string, unknown>;

/** A service's stored data at one instant, and what the service made of it. */
export interface Fixture {
  story: Story;
  times: { recorded: number; later: number[] };
  tables: Record<string, Row[]>;
  blocklist: { name: string; value: string; metadata: unknown }[];
  replies: Replies;
  /** The statuses in those replies once the pending work is done. */
  statusesLater: Replies;
}

/** `aborts` exists to refuse every row, and the others are not ours. */
const TABLES = `select name from sqlite_schema where type = 'table'
  and name not in ('aborts', 'd1_migrations') and name not glob 'sqlite_*' and name not glob '_cf_*'`;

export async function readTables(runtime: Miniflare): Promise<Fixture["tables"]> {
  const db = await runtime.getD1Database("DB");
  const tables: Fixture["tables"] = {};
  for (const [name] of await db.prepare(TABLES).raw<[string]>())
    tables[name] = (await db.prepare(`select * from "${name}"`).all<Row>()).results;
  return tables;
}

async function readBlocklist(runtime: Miniflare): Promise<Fixture["blocklist"]> {
  const kv = await runtime.getKVNamespace("BLOCKLIST");
  const entries: Fixture["blocklist"] = [];
  for (const { name, metadata } of (await kv.list()).keys)
    entries.push({ name, metadata, value: String(await kv.get(name)) });
  return entries;
}

/** A refusal is given as its message. */
export async function readReplies({ call }: Stage, story: Story): Promise<Replies> {
  const replies: Replies = {};
  for (const path of [...story.paths, ...story.adminPaths]) {
    const key = story.paths.includes(path) ? story.key : undefined;
    replies[path] = await call("GET", path, undefined, key).catch((error: Error) => error.message);
  }
  return replies;
}

/** Only these, since a later release may rightly grade or word new work otherwise. */
function statusesOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(statusesOf).filter(Boolean);
  if (typeof value !== "object" || !value) return undefined;
  if ("status" in value) return { status: value.status };
  const lists = Object.entries(value)
    .map(([key, part]) => [key, statusesOf(part)] as const)
    .filter(([, part]) => Object.keys(part ?? {}).length > 0);
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

async function record(script: Script, dataFolder: string): Promise<Fixture> {
  const { start, recorded, later } = TIMES;
  const story = await onStage({ script, dataFolder, time: start }, tellStory);
  const options = { script, dataFolder, time: recorded };
  story.paths.push(...(await onStage({ ...options, settings: FAKE_MODEL_SETTINGS }, useModel)));
  return onStage(options, async (stage) => {
    const tables = await readTables(stage.runtime);
    const blocklist = await readBlocklist(stage.runtime);
    const replies = await readReplies(stage, story);
    for (const time of later) await stage.workAt(time);
    const statusesLater = Object(statusesOf(await readReplies(stage, story)));
    return { story, times: { recorded, later }, tables, blocklist, replies, statusesLater };
  });
}

/** Uses the API under today's schema, and keeps what it stored and what it answered. */
export async function recordFixture(script: Script): Promise<Fixture> {
  const dataFolder = await mkdtemp(join(tmpdir(), "assay-release-"));
  const fixture = await record(script, dataFolder).finally(() =>
    rm(dataFolder, { recursive: true, force: true }),
  );
  const problems = [
    ...Object.entries(fixture.tables).flatMap(([name, rows]) =>
      rows.length === 0 ? `The table ${name} has no row.` : [],
    ),
    ...JOB_KINDS.flatMap((kind) =>
      fixture.tables.jobs?.some((job) => job.kind === kind) ? [] : `No ${kind} job is pending.`,
    ),
    ...Object.values(fixture.replies).filter((reply) => typeof reply === "string"),
  ];
  if (problems.length > 0)
    throw new Error(`${problems.join("\n")}\nMend scripts/release/story.ts.`);
  return fixture;
}

/** Writes the data into empty storage that has the schema of its release. */
export async function loadFixture(
  runtime: Miniflare,
  fixture: Pick<Fixture, "tables" | "blocklist">,
): Promise<void> {
  const db = await runtime.getD1Database("DB");
  const inserts = Object.entries(fixture.tables).flatMap(([table, rows]) =>
    rows.map((row) => {
      const columns = Object.keys(row).map((name) => `"${name}"`);
      return db
        .prepare(`insert into "${table}" (${columns}) values (${columns.map(() => "?")})`)
        .bind(...Object.values(row));
    }),
  );
  await db.batch([db.prepare("pragma defer_foreign_keys = true"), ...inserts]);
  const kv = await runtime.getKVNamespace("BLOCKLIST");
  for (const { name, value, metadata } of fixture.blocklist)
    await kv.put(name, value, { metadata });
}
