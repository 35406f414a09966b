// Rewrites a file from `wrangler d1 export` so that `wrangler d1 execute` takes it.
import { openSync, readFileSync, writeFileSync } from "node:fs";
import { Command } from "commander";
import { DatabaseSync } from "../../src/app/cli/sqlite.ts";
import { statementsOf } from "./statements.ts";

const [from = "", to = ""] = new Command("npm run importable --")
  .argument("<export>", "a file from `wrangler d1 export`")
  .argument("<output>", "the file to write; it must not exist yet")
  .parse().args;

try {
  // With no name, the database is a temporary file.
  const database = new DatabaseSync("", { enableForeignKeyConstraints: false });
  database.exec(readFileSync(from, "utf8"));
  const output = openSync(to, "wx", 0o600);
  for (const statement of statementsOf(database)) writeFileSync(output, `${statement};\n`);
} catch (error) {
  console.error(`Could not rewrite ${from}: ${Object(error).message}`);
  process.exitCode = 1;
}
