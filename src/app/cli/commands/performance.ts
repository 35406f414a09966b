import { Command } from "commander";
import { serverOption } from "../options.ts";
import { renderPerformance } from "../output/performance.ts";
import { print, printableJson } from "../output/terminal.ts";
import { serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay performance --server http://127.0.0.1:8787
  assay performance --server https://assay.example --json | jq '.bands[0]'`;

export const performance = new Command("performance")
  .summary("show how each grade's markets ended")
  .description("Show how many of a server's markets resolved, by the grade that each had before.")
  .addOption(serverOption("the server whose record to show").makeOptionMandatory())
  .option("--json", "print the API's JSON")
  .addHelpText("after", HELP)
  .action(async (options: { server: string; json?: boolean }) => {
    if (!options.server) performance.error("error: --server needs the address of a server");
    const record = await serviceOf(options)((client) => client.getPerformance());
    await print(options.json ? [printableJson(record)] : renderPerformance(record));
  });
