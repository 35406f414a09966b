// Provisions, migrates and deploys. Every step looks before it acts, so a failed run can be repeated.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { buildWorker, writeWorker } from "../../src/app/cli/bundle.ts";
import { ensureAdminToken } from "./admin-token.ts";
import { readConfig } from "./config.ts";
import { provision } from "./provision.ts";
import { upload } from "./upload.ts";
import { wranglerFor } from "./wrangler.ts";

async function deploy(folder: string, dryRun: boolean): Promise<void> {
  // First, so that code which does not build never leaves a migrated database behind.
  console.log("Building.");
  const script = await buildWorker();
  const config = {
    ...readConfig(),
    build: undefined,
    main: await writeWorker(script, join(folder, "worker")),
  };
  const configFile = join(folder, "wrangler.json");
  writeFileSync(configFile, JSON.stringify(config));
  const wrangler = wranglerFor(configFile);
  if (dryRun) {
    const built = await wrangler.ask(["deploy", "--dry-run"]);
    const { rehearse } = await import("./rehearse.ts");
    await rehearse(script);
    console.log(`${built}\nThe Worker builds, migrates and starts here. No account was contacted.`);
    return;
  }

  console.log("Provisioning.");
  writeFileSync(configFile, JSON.stringify(await provision(config, wrangler)));
  const [{ binding }] = config.d1_databases;
  await wrangler.show(["d1", "migrations", "apply", binding, "--remote", "--force"]);
  const addresses = await upload(wrangler, join(folder, "upload.jsonl"));
  console.log(`\nAssay is deployed at ${addresses.join(", ") || "the routes in your dashboard"}`);
  console.log(await ensureAdminToken(wrangler));
}

const { dryRun } = new Command("npm run deploy --")
  .description("Deploy Assay to a Cloudflare account, or upgrade it there.")
  .option("--dry-run", "check all that can be checked without an account")
  .parse()
  .opts<{ dryRun?: boolean }>();

const folder = mkdtempSync(join(tmpdir(), "assay-deploy-"));
try {
  // Without the `--`, npm keeps the flag for itself, and that must not become a real deploy.
  await deploy(folder, dryRun ?? process.env.npm_config_dry_run === "true");
} catch (error) {
  console.error(`${Object(error).message}\n\nMend that, and run the same command again.`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
