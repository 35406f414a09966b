import { join } from "node:path";
import {
  convertV4MiniflareOptions,
  Miniflare,
  Response as MiniflareResponse,
  type Request,
} from "miniflare";
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from "wrangler";
import { PROJECT_ROOT, WRANGLER_CONFIG } from "./bundle.ts";
import { migrate } from "./migrate.ts";

/** Answers every request that the Worker sends. */
export type Outbound = (request: Request) => Response | Promise<Response>;

export interface RuntimeOptions {
  /** The built Worker. */
  script: string;
  settings: Record<string, string>;
  outbound: Outbound;
  /** Where data is kept; without it, data lasts as long as the runtime. */
  dataFolder?: string;
}

/** Boots the Worker in workerd on a loopback port, with the bindings of wrangler.toml, migrated. */
export async function startRuntime({
  script,
  settings,
  outbound,
  dataFolder,
}: RuntimeOptions): Promise<Miniflare> {
  // Workers AI exists only on Cloudflare.
  const config = { ...unstable_readConfig({ config: WRANGLER_CONFIG }), ai: undefined };
  const configured = unstable_getMiniflareWorkerOptions(config).workerOptions;
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      resourcePersistencePath: dataFolder,
      workers: [
        {
          ...configured,
          name: "assay",
          modulesRoot: PROJECT_ROOT,
          modules: [{ type: "ESModule", path: join(PROJECT_ROOT, "worker.js"), contents: script }],
          bindings: { ...Object(configured.bindings), ...settings },
          async outboundService(request: Request) {
            const { body, status, statusText, headers } = await outbound(request);
            return new MiniflareResponse(body, { status, statusText, headers: [...headers] });
          },
        },
      ],
    }),
  );
  try {
    await migrate(miniflare);
    return miniflare;
  } catch (error) {
    await miniflare.dispose();
    throw error;
  }
}
