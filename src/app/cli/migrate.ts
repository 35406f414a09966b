import type { Miniflare } from "miniflare";
import type { Migration } from "./deployment.ts";

/** Applies each new migration in one batch, recorded in the table that wrangler itself uses. */
export async function migrate(
  miniflare: Miniflare,
  migrations: readonly Migration[],
): Promise<void> {
  const db = await miniflare.getD1Database("DB");
  await db.exec(
    "create table if not exists d1_migrations (id integer primary key autoincrement, name text unique, applied_at timestamp default current_timestamp not null)",
  );
  const applied = (await db.prepare("select name from d1_migrations").raw<[string]>()).flat();
  for (const { name, statements } of migrations) {
    if (applied.includes(name)) continue;
    await db.batch([
      ...statements.map((statement) => db.prepare(statement)),
      db.prepare("insert into d1_migrations (name) values (?)").bind(name),
    ]);
  }
}
