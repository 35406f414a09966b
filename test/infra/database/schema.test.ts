import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { DatabaseSync } from "../../../src/app/cli/sqlite.ts";

const drizzleKit = createRequire(import.meta.url)("drizzle-kit/api");

/** What SQLite makes of some statements, whatever the order in which columns were added. */
function structureOf(statements) {
  const database = new DatabaseSync(":memory:");
  for (const statement of statements) database.exec(statement);
  const ofTables = (columns, pragma) =>
    `select t.name as of_table, ${columns} from sqlite_schema t, ${pragma}(t.name) p order by 1, 2, 3`;
  return [
    ofTables(`p.name, p.type, "notnull", dflt_value, pk`, "pragma_table_info"),
    ofTables(`"from", "table", "to", on_update, on_delete`, "pragma_foreign_key_list"),
    "select name, sql from sqlite_schema where type = 'index' and sql not null order by name",
  ].map((query) => database.prepare(query).all());
}

it("the migrations give the columns, keys and indexes that the drizzle schema declares", async () => {
  const files = globSync("src/infra/database/*schema.ts").map((file) => import(resolve(file)));
  const declared = await drizzleKit.generateSQLiteMigration(
    await drizzleKit.generateSQLiteDrizzleJson({}),
    await drizzleKit.generateSQLiteDrizzleJson(Object.assign({}, ...(await Promise.all(files)))),
  );
  const migrations = globSync("migrations/*.sql").sort();
  expect(structureOf(migrations.map((file) => readFileSync(file, "utf8")))).toEqual(
    structureOf(declared),
  );
});
