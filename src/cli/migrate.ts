import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Miniflare } from "miniflare";
import { unstable_splitSqlQuery } from "wrangler";
import { PROJECT_ROOT } from "./bundle.ts";

const FOLDER = join(PROJECT_ROOT, "migrations");

/** Applies each new migration in one batch, recorded in the table that wrangler itself uses. */
export async function migrate(miniflare: Miniflare): Promise<void> {
  const db = await miniflare.getD1Database("DB");
  await db.exec(
    "create table if not exists d1_migrations (id integer primary key autoincrement, name text unique, applied_at timestamp default current_timestamp not null)",
  );
  const applied = (await db.prepare("select name from d1_migrations").raw<[string]>()).flat();
  const pending = (await readdir(FOLDER)).filter(
    (name) => name.endsWith(".sql") && !applied.includes(name),
  );
  for (const name of pending.sort()) {
    const statements = unstable_splitSqlQuery(await readFile(join(FOLDER, name), "utf8"));
    await db.batch([
      ...statements.map((statement) => db.prepare(statement)),
      db.prepare("insert into d1_migrations (name) values (?)").bind(name),
    ]);
  }
}
