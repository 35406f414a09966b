import { getTableColumns, is, SQL, sql } from "drizzle-orm";
import { type DrizzleD1Database, drizzle } from "drizzle-orm/d1";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";

export type Database = DrizzleD1Database;

export const openDatabase = (binding: D1Database): Database => drizzle(binding);

type Values<Table extends SQLiteTable> = {
  [Column in keyof Table["$inferInsert"]]: Table["$inferInsert"][Column] | SQL;
};

/**
 * One row for `insert().select()`, inserted only if `condition` holds. D1 has no interactive
 * transactions, so each statement of a batch carries its own guard.
 */
export function rowIf<Table extends SQLiteTable>(
  table: Table,
  values: Values<Table>,
  condition: SQL,
): SQL {
  const given: Record<string, unknown> = values;
  const cells = Object.entries(getTableColumns(table)).map(([name, column]) => {
    const value = given[name] ?? column.default ?? null;
    return is(value, SQL) ? value : sql.param(value, column);
  });
  return sql`select ${sql.join(cells, sql`, `)} where ${condition}`;
}
