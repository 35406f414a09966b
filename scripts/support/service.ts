import type { Miniflare } from "miniflare";
import { buildWorker } from "../../src/app/cli/bundle.ts";
import type { Script } from "../../src/app/cli/deployment.ts";
import { type Outbound, type RuntimeOptions, startRuntime } from "../../src/app/cli/runtime.ts";
import { isRoutine } from "../../src/infra/log.ts";

const ADMIN_TOKEN = "measuring";

export interface Service {
  runtime: Miniflare;
  /** Calls the API as the admin, who has no rate limit. With a body it is a POST. */
  call<Reply>(path: string, body?: unknown): Promise<Reply>;
}

export const noWeb: Outbound = () => new Response(null, { status: 404 });

let script: Promise<Script> | undefined;

/** Runs `measure` against the built Worker, on empty storage, with `outbound` as its whole web. */
export async function withService<Result>(
  {
    wrap,
    ...options
  }: Pick<RuntimeOptions, "outbound" | "runsJobs" | "inspect"> & {
    settings?: Record<string, string>;
    wrap?: (script: Script) => Script;
  },
  measure: (service: Service) => Promise<Result>,
): Promise<Result> {
  script ??= buildWorker();
  const settings = { ADMIN_TOKEN, ...options.settings };
  const runtime = await startRuntime({
    ...options,
    script: wrap?.(await script) ?? (await script),
    settings,
    log: (line) => isRoutine(line) || console.error(line),
  });
  const origin = await runtime.ready;
  async function call<Reply>(path: string, body?: unknown): Promise<Reply> {
    const response = await fetch(new URL(path, origin), {
      method: body === undefined ? "GET" : "POST",
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: JSON.stringify(body),
    });
    if (!response.ok && response.status !== 422)
      throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return (await response.json()) as Reply;
  }
  try {
    return await measure({ runtime, call });
  } finally {
    await runtime.dispose();
  }
}
