import { type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database, Statement } from "./database.ts";

/** Rows of one table in one pass; fewer where each takes hundreds of others with it. */
export const EXPIRY_PAGE = { plain: 1000, cascading: 5 };

/** Deletes a page of one feature's finished records from before `cutoff`, found by index. */
export type Expiry = (db: Database, cutoff: number, now: number) => Statement[];

/** Deletes the first of a table's rows that `rows`, a FROM clause, yields. */
export const deletePage = (
  db: Database,
  table: SQLiteTable,
  rows: SQL,
  limit = EXPIRY_PAGE.plain,
): Statement =>
  db.delete(table).where(sql`rowid in (select ${table}.rowid from ${rows} limit ${limit})`);
