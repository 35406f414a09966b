import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { offlineOption } from "../options.ts";
import { print, printable, showProgress } from "../output/terminal.ts";

const HELP = `
Settings such as ADMIN_TOKEN and MODEL_BASE_URL come from the environment.

Examples:
  assay serve
  assay serve --host 0.0.0.0 --port 8080 --data /var/lib/assay --trust-proxy`;

interface Options {
  host: string;
  port: number;
  data: string;
  trustProxy?: boolean;
  offline?: boolean;
}

export function parsePort(given: string): number {
  if (!/^\d+$/.test(given) || Number(given) > 65_535)
    throw new InvalidArgumentError("Use a number from 0 to 65535.");
  return Number(given);
}

export const serve = new Command("serve")
  .summary("run the whole service on this machine")
  .description("Run the website, the API, MCP and the resolver on this machine.")
  .option("--host <address>", "where to listen", "127.0.0.1")
  .option("--port <number>", "where to listen; 0 takes a free port", parsePort, 8787)
  .option("--data <folder>", "where data is kept", ".assay")
  .option("--trust-proxy", "take the client's address from the last X-Forwarded-For entry")
  .addOption(offlineOption())
  .addHelpText("after", HELP)
  .action(async ({ data, trustProxy = false, ...options }: Options) => {
    showProgress("Starting");
    // Loaded late, so that the other commands start without Miniflare.
    const [script, { startServer }] = await Promise.all([
      import("#worker").then(({ buildWorker }) => buildWorker()),
      import("../server.ts"),
    ]);
    const dataFolder = resolve(data);
    const environment = process.env;
    const server = await startServer({ ...options, script, environment, dataFolder, trustProxy });
    await print([
      `Assay is listening on ${server.url}`,
      `Admin token: ${server.generatedToken ?? "as set in ADMIN_TOKEN"}`,
      `Data: ${printable(dataFolder)}`,
    ]);
  });
