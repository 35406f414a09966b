import { mkdir } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { SAMPLE_HOSTS } from "../../markets/samples/pages.ts";
import { localAdminToken } from "./admin-token.ts";
import { startCron } from "./cron.ts";
import { lockDataFolder } from "./data-lock.ts";
import type { Script } from "./deployment.ts";
import { createOutbound } from "./outbound.ts";
import { type ProxyOptions, startProxy } from "./proxy.ts";
import { type RuntimeOptions, startRuntime } from "./runtime.ts";
import { readSettings } from "./settings.ts";

export interface ServerOptions extends ProxyOptions {
  script: Script;
  dataFolder: string;
  environment: NodeJS.ProcessEnv;
  offline?: boolean;
  log?: RuntimeOptions["log"];
}

export interface LocalServer {
  url: string;
  /** Undefined where the operator supplied one, which is theirs to know. */
  generatedToken?: string;
  stop(): Promise<void>;
}

async function startUnlocked({
  script,
  dataFolder,
  environment,
  offline,
  log,
  ...listening
}: ServerOptions): Promise<LocalServer> {
  const { given, checked } = readSettings(environment);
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
    outbound: createOutbound(checked, { offline }),
    log,
  });
  const server = await startProxy(await runtime.ready, listening).catch(
    async (cause: NodeJS.ErrnoException) => {
      await runtime.dispose();
      throw cause.code === "EADDRINUSE"
        ? new Error(`Port ${listening.port} is in use. Choose another with --port.`)
        : cause;
    },
  );
  const stopCron = await startCron(runtime);
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${listening.host.includes(":") ? `[${listening.host}]` : listening.host}:${port}`,
    generatedToken,
    async stop() {
      stopCron();
      server.close().closeAllConnections();
      await runtime.dispose();
    },
  };
}

/** The whole service on this machine, alone on its data folder. */
export async function startServer(options: ServerOptions): Promise<LocalServer> {
  await mkdir(options.dataFolder, { recursive: true });
  const unlock = lockDataFolder(options.dataFolder);
  try {
    const server = await startUnlocked(options);
    return { ...server, stop: () => server.stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}
