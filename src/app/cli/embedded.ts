import { buildWorker } from "#worker";
import { isRoutine } from "../../infra/log.ts";
import { randomHex } from "../../shared/digest.ts";
import { type Client, createClient } from "../client/client.ts";
import { startCron } from "./cron.ts";
import { createOutbound } from "./outbound.ts";
import { notify } from "./output/terminal.ts";
import { startRuntime } from "./runtime.ts";
import { readSettings } from "./settings.ts";

/**
 * The service for one command. It keeps nothing, and ends with this process. Only drafts need jobs to
 * run: a resolution in the background would spend model calls on a result that is thrown away.
 */
export async function startEmbedded(runsJobs: boolean, offline?: boolean): Promise<Client> {
  const { given, checked } = readSettings(process.env);
  // The admin has no rate limit.
  const key = randomHex(24);
  const runtime = await startRuntime({
    script: await buildWorker(),
    settings: { ...given, ADMIN_TOKEN: key },
    outbound: createOutbound(checked, { offline }),
    runsJobs,
    log: (line) => isRoutine(line) || notify(line),
  });
  if (runsJobs) await startCron(runtime);
  return createClient({ server: (await runtime.ready).origin, key });
}
