import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { readDeployment } from "../../src/app/cli/bundle.ts";

/** Runs `measure` against a baseline Worker with a database, in the same runtime as ours. */
export async function withBareWorker<Result>(
  script: string,
  measure: (runtime: Miniflare) => Promise<Result>,
): Promise<Result> {
  const compatibilityDate = String((await readDeployment()).options.compatibilityDate);
  const runtime = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      modules: true,
      script,
      compatibilityDate,
      d1Databases: ["DB"],
    }),
  );
  try {
    return await measure(runtime);
  } finally {
    await runtime.dispose();
  }
}
