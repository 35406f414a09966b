// Wrangler runs this before it deploys, serves or checks the Worker.
import { join } from "node:path";
import { buildWorker, writeWorker } from "../src/app/cli/bundle.ts";

await writeWorker(await buildWorker(), join(import.meta.dirname, "../dist/worker"));
