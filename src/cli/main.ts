import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildWorker } from "./bundle.ts";
import { startServer } from "./server.ts";

try {
  const { values } = parseArgs({
    options: {
      host: { type: "string", default: "127.0.0.1" },
      port: { type: "string", default: "8787" },
      data: { type: "string", default: ".assay" },
      "trust-proxy": { type: "boolean", default: false },
    },
  });
  const port = Number(values.port);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new Error("--port must be a number from 0 to 65535.");
  const dataFolder = resolve(values.data);
  const server = await startServer({
    script: await buildWorker(),
    environment: process.env,
    host: values.host,
    port,
    dataFolder,
    trustProxy: values["trust-proxy"],
  });
  console.log(`Assay is listening on ${server.url}`);
  console.log(`Admin token: ${server.generatedToken ?? "as set in ADMIN_TOKEN"}`);
  console.log(`Data: ${dataFolder}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
