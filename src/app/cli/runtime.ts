import { join } from "node:path";
import {
  convertV4MiniflareOptions,
  Miniflare,
  Response as MiniflareResponse,
  type Request,
} from "miniflare";
import { readDeployment } from "#worker";
import { ENTRY, type Migration, type Script } from "./deployment.ts";
import { migrate } from "./migrate.ts";

/** Answers every request that the Worker sends. */
export type Outbound = (request: Request) => Response | Promise<Response>;

export interface RuntimeOptions {
  /** The built Worker. */
  script: Script;
  settings: Record<string, string>;
  outbound: Outbound;
  /** Where data is kept; without it, data lasts as long as the runtime. */
  dataFolder?: string;
  /** In place of all the migrations, for an earlier schema. */
  migrations?: readonly Migration[];
  /** False to leave queued work undone. */
  runsJobs?: boolean;
  /** Opens a debugger's port on loopback. */
  inspect?: boolean;
  /** Takes what the Worker logs, which otherwise goes to the console. */
  log?: (message: string) => void;
}

/** Waiting for a batch to fill saves invocations on Cloudflare. Here it would only slow each step of a job. */
const withoutBatchDelay = (consumers: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(consumers).map(([queue, consumer]) => [
      queue,
      { ...consumer, maxBatchTimeout: 0 },
    ]),
  );

/** Boots the Worker in workerd on a loopback port, with the bindings of wrangler.toml, migrated. */
export async function startRuntime({
  script,
  settings,
  outbound,
  dataFolder,
  migrations,
  runsJobs = true,
  inspect,
  log,
}: RuntimeOptions): Promise<Miniflare> {
  const { options, migrations: all } = await readDeployment();
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      inspectorPort: inspect ? 0 : undefined,
      handleStructuredLogs: log && (({ message }: { message: string }) => log(message)),
      resourcePersistencePath: dataFolder,
      workers: [
        {
          ...options,
          queueConsumers: runsJobs ? withoutBatchDelay(Object(options.queueConsumers)) : {},
          name: "assay",
          modulesRoot: import.meta.dirname,
          // The first is the entry.
          modules: Object.entries({ [ENTRY]: "", ...script }).map(([name, contents]) => ({
            type: "ESModule",
            path: join(import.meta.dirname, name),
            contents,
          })),
          bindings: { ...Object(options.bindings), ...settings },
          async outboundService(request: Request) {
            const { body, status, statusText, headers } = await outbound(request);
            return new MiniflareResponse(body, { status, statusText, headers: [...headers] });
          },
        },
      ],
    }),
  );
  try {
    await migrate(miniflare, migrations ?? all);
    return miniflare;
  } catch (error) {
    await miniflare.dispose();
    throw error;
  }
}
