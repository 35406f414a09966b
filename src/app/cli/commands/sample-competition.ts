import { resolve } from "node:path";
import { Command, Option } from "commander";
import { isRoutine } from "../../../infra/log.ts";
import { invalid } from "../../../shared/refusal.ts";
import { request } from "../../client/request.ts";
import { keptAdminToken } from "../admin-token.ts";
import { offlineOption, refuseOfflineWithServer, serverOption } from "../options.ts";
import { renderSample } from "../output/sample.ts";
import { notify, print, showProgress } from "../output/terminal.ts";
import { playSample, type Service } from "../sample/play.ts";
import { parsePort } from "./serve.ts";

const HELP = `
It uses the service on this machine if one is running. Otherwise it starts one, and leaves
it running so that the page can be seen.

Examples:
  assay sample-competition
  assay sample-competition --server https://assay.example.org --key "$ADMIN_TOKEN"`;

interface Options {
  server?: string;
  key?: string;
  port: number;
  data: string;
  offline?: boolean;
}

const HOST = "127.0.0.1";
const PROBE_MS = 5000;

/** Asked without a token, so that no other program on the port is ever sent one. */
const isAssay = (url: string): Promise<boolean> =>
  request<object>(`${url}/v0/competitions?limit=1`, { signal: AbortSignal.timeout(PROBE_MS) }).then(
    (reply) => "competitions" in reply,
    () => false,
  );

async function serviceFor({
  server,
  key,
  port,
  data,
  offline,
}: Options): Promise<Service & { stop?(): Promise<void> }> {
  if (server) {
    if (!key) throw invalid(["--key: is missing; give that server's admin token"]);
    return { url: server.replace(/\/+$/, ""), adminToken: key };
  }
  const environment = process.env;
  const dataFolder = resolve(data);
  // Loaded late, so that the other commands start without Miniflare.
  const { startServer } = await import("../server.ts");
  const url = `http://${HOST}:${port}`;
  if (port > 0 && (await isAssay(url))) {
    const adminToken = key || environment.ADMIN_TOKEN || (await keptAdminToken(dataFolder));
    if (!adminToken)
      throw invalid([
        `--key: is missing; give the admin token of the service at ${url}, or its --data folder`,
      ]);
    return { url, adminToken };
  }
  const script = await (await import("#worker")).buildWorker();
  const started = await startServer({
    script,
    environment,
    host: HOST,
    port,
    dataFolder,
    trustProxy: false,
    offline,
    // A line for every request and job would bury the result.
    log: (line) => isRoutine(line) || notify(line),
  });
  return { ...started, adminToken: started.generatedToken ?? environment.ADMIN_TOKEN ?? "" };
}

export const sampleCompetition = new Command("sample-competition")
  .summary("run an invented competition, to a leaderboard and a checkpoint")
  .description(
    "Rate invented markets, have scripted entrants forecast them, resolve and score them, and share out a checkpoint. It needs no network.",
  )
  .addOption(serverOption("use this server"))
  .addOption(new Option("--key <token>", "that server's admin token").env("ASSAY_KEY"))
  .option("--port <number>", "of the service on this machine", parsePort, 8787)
  .option("--data <folder>", "where that service keeps its data", ".assay")
  .addOption(offlineOption())
  .hook("preAction", refuseOfflineWithServer)
  .addHelpText("after", HELP)
  .action(async (options: Options) => {
    showProgress("Starting");
    const service = await serviceFor(options);
    const played = await playSample(service, showProgress).catch(async (error: unknown) => {
      await service.stop?.();
      throw error;
    });
    await print([
      ...renderSample(played),
      ...(service.stop ? ["Assay is serving it until you press Ctrl-C."] : []),
    ]);
  });
