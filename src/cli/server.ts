import { randomBytes } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { SAMPLE_HOSTS } from "../sources/samples.ts";
import { startCron } from "./cron.ts";
import { type FrontDoorOptions, openFrontDoor } from "./front-door.ts";
import { createOutbound } from "./outbound.ts";
import { startRuntime } from "./runtime.ts";
import { readSettings } from "./settings.ts";

export interface ServerOptions extends FrontDoorOptions {
  script: string;
  dataFolder: string;
  environment: NodeJS.ProcessEnv;
}

export interface LocalServer {
  url: string;
  /** Undefined where the operator supplied one, which is theirs to know. */
  generatedToken?: string;
  stop(): Promise<void>;
}

/** Made once and kept beside the data, so that scripts survive a restart. */
async function localAdminToken(dataFolder: string): Promise<string> {
  const file = join(dataFolder, "admin-token");
  const kept = (await readFile(file, "utf8").catch(() => "")).trim();
  if (kept) return kept;
  const token = randomBytes(24).toString("hex");
  await writeFile(file, token, { mode: 0o600 });
  return token;
}

/** The whole service on this machine. */
export async function startServer({
  script,
  dataFolder,
  environment,
  ...door
}: ServerOptions): Promise<LocalServer> {
  const { given, checked } = readSettings(environment);
  await mkdir(dataFolder, { recursive: true });
  const generatedToken = checked.ADMIN_TOKEN ? undefined : await localAdminToken(dataFolder);
  const HISTORY_EXEMPT_PROVIDERS = [...SAMPLE_HOSTS, ...checked.HISTORY_EXEMPT_PROVIDERS].join();
  const settings = {
    ...given,
    HISTORY_EXEMPT_PROVIDERS,
    ...(generatedToken && { ADMIN_TOKEN: generatedToken }),
  };
  const runtime = await startRuntime({
    script,
    settings,
    dataFolder,
    outbound: createOutbound(checked),
  });
  const server = await openFrontDoor(await runtime.ready, door).catch(
    async (cause: NodeJS.ErrnoException) => {
      await runtime.dispose();
      throw cause.code === "EADDRINUSE"
        ? new Error(`Port ${door.port} is in use. Choose another with --port.`)
        : cause;
    },
  );
  const stopCron = await startCron(runtime);
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${door.host.includes(":") ? `[${door.host}]` : door.host}:${port}`,
    generatedToken,
    async stop() {
      stopCron();
      server.close().closeAllConnections();
      await runtime.dispose();
    },
  };
}
