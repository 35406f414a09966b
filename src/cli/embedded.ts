import { buildWorker } from "#worker";
import { type Client, createClient } from "../client/client.ts";
import { isRoutine } from "../services/log.ts";
import { randomHex } from "../text/digest.ts";
import { createOutbound } from "./outbound.ts";
import { notify } from "./output/terminal.ts";
import { startRuntime } from "./runtime.ts";
import { readSettings } from "./settings.ts";

/** The service for one command. It keeps nothing, and ends with this process. */
export async function startEmbedded(): Promise<Client> {
  const { given, checked } = readSettings(process.env);
  // The admin has no rate limit.
  const key = randomHex(24);
  const runtime = await startRuntime({
    script: await buildWorker(),
    settings: { ...given, ADMIN_TOKEN: key },
    outbound: createOutbound(checked),
    // A resolution in the background would spend model calls on a result that is thrown away.
    runsJobs: false,
    log: (line) => isRoutine(line) || notify(line),
  });
  return createClient({ server: (await runtime.ready).origin, key });
}
