import { resolve } from "node:path";
import { Command } from "commander";
import { print, printable } from "../output/terminal.ts";

const HELP = `
To restore, serve the copy: assay serve --data <folder>

Examples:
  assay backup backups/monday
  assay backup /mnt/backups/assay-1 --data /var/lib/assay`;

export const backup = new Command("backup")
  .summary("copy a self-hosted service's data")
  .description("Copy the database, the blocklist and the admin token, even while the service runs.")
  .argument("<folder>", "where to put the copy; it must not exist yet")
  .option("--data <folder>", "where data is kept", ".assay")
  .addHelpText("after", HELP)
  .action(async (folder: string, { data }: { data: string }) => {
    // Loaded late, so that the other commands start without SQLite.
    const { backUp } = await import("../backup.ts");
    backUp(resolve(data), resolve(folder));
    await print([`Backed up to ${printable(resolve(folder))}`]);
  });
