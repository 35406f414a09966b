import { getTableColumns, is, SQL, sql } from "drizzle-orm";
import type { BatchItem } from "drizzle-orm/batch";
import { type DrizzleD1Database, drizzle } from "drizzle-orm/d1";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { aborts } from "./schema.ts";

export type Database = DrizzleD1Database;

export const openDatabase = (binding: D1Database): Database => drizzle(binding);

type Values<Table extends SQLiteTable> = {
  [Column in keyof Table["$inferInsert"]]: Table["$inferInsert"][Column] | SQL;
};

/** A write that has been built but not run, so that it can join others in one batch. */
export type Statement = BatchItem<"sqlite">;

/** Runs statements as one transaction. D1 has no other kind, so each carries its own conditions. */
export async function commit(db: Database, [first, ...rest]: readonly Statement[]): Promise<void> {
  if (first) await db.batch([first, ...rest]);
}

const INTERRUPTED = /Network connection lost|\breset\b|transient/;

/**
 * For a batch that changes nothing a second time. D1 retries no write, and one that it drops would
 * waste the fetches and model calls behind it. An overloaded database is left alone.
 */
export const commitRepeatable = (db: Database, statements: readonly Statement[]): Promise<void> =>
  commit(db, statements).catch((error: unknown) => {
    if (!INTERRUPTED.test(`${error} ${Object(error).cause}`)) throw error;
    return commit(db, statements);
  });

/** Inserts a row for each that `source` (a FROM or WHERE clause) yields. Values may refer to its columns. */
export function insertFrom<Table extends SQLiteTable>(
  db: Database,
  table: Table,
  values: Values<Table>,
  source: SQL,
) {
  const given: Record<string, unknown> = values;
  const cells = Object.entries(getTableColumns(table)).map(([name, column]) => {
    const value = given[name] ?? column.default ?? null;
    return is(value, SQL) ? value : sql.param(value, column);
  });
  return db.insert(table).select(sql`select ${sql.join(cells, sql`, `)} ${source}`);
}

/** Makes its whole batch depend on a condition. `isAbort` recognises the error. */
export const abortUnless = (db: Database, condition: SQL): Statement =>
  insertFrom(db, aborts, {}, sql`where not (${condition})`);

export const isAbort = (error: unknown): boolean =>
  /batch_aborted/.test(`${error} ${Object(error).cause}`);

const MAX_CHUNK_CHARACTERS = 400_000;

/** Rows as JSON arrays for `json_each`, since a statement takes only 100 parameters, of 2 MB each. */
export function jsonChunks(rows: readonly unknown[]): string[] {
  const chunks: string[][] = [];
  let size = Infinity;
  for (const row of rows.map((each) => JSON.stringify(each))) {
    if (size + row.length > MAX_CHUNK_CHARACTERS) {
      chunks.push([]);
      size = 0;
    }
    chunks.at(-1)?.push(row);
    size += row.length;
  }
  return chunks.map((chunk) => `[${chunk.join(",")}]`);
}
