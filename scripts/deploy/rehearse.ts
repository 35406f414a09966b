import type { Script } from "../../src/app/cli/deployment.ts";
import { startRuntime } from "../../src/app/cli/runtime.ts";

/** Starts the built Worker on an empty, migrated database, with no way out, and asks for its health. */
export async function rehearse(script: Script): Promise<void> {
  const outbound = (): Response => new Response(null, { status: 502 });
  const runtime = await startRuntime({ script, settings: {}, outbound, log: () => {} });
  try {
    const response = await fetch(new URL("/health", await runtime.ready));
    if (!response.ok)
      throw new Error(`/health answered ${response.status}: ${await response.text()}`);
  } finally {
    await runtime.dispose();
  }
}
