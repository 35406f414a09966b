// The real wrangler against a fake API on loopback. This is no evidence of how Cloudflare answers.
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { OFFLINE_TOOLS } from "../../src/app/cli/launcher.js";
import { fakeCloudflare } from "../support/cloudflare.ts";
import { temporaryFolder } from "../support/server.ts";

const MIGRATIONS = readdirSync("migrations").filter((name) => name.endsWith(".sql"));

/** A checkout whose only way to an account is the fake, with none of this machine's logins. */
async function checkout() {
  const { url, account } = await fakeCloudflare();
  const folder = temporaryFolder();
  for (const path of ["wrangler.toml", "migrations"])
    cpSync(path, join(folder, path), { recursive: true });
  const env = {
    ...OFFLINE_TOOLS,
    PATH: process.env.PATH,
    HOME: folder,
    // Wrangler starts some twenty times.
    NODE_COMPILE_CACHE: join(folder, "compiled"),
    CLOUDFLARE_API_BASE_URL: url,
    CLOUDFLARE_API_TOKEN: "fake",
    CLOUDFLARE_ACCOUNT_ID: "fake",
  };
  const deploy = (...args) =>
    new Promise((done) => {
      const command = [resolve("scripts/deploy/main.ts"), ...args];
      execFile(process.execPath, command, { cwd: folder, env }, (error, stdout, stderr) =>
        done({ code: error?.code ?? 0, output: stdout + stderr }),
      );
    });
  return { account, folder, deploy };
}

describe("npm run deploy", { timeout: 240_000 }, () => {
  it("finishes a first deploy that failed half-way, and then upgrades it", async () => {
    const { account, folder, deploy } = await checkout();
    account.refusesUploads = true;
    expect(await deploy()).toEqual({ code: 1, output: expect.stringContaining("was refused") });
    expect(account.namespaces).toHaveLength(1);

    account.refusesUploads = false;
    const first = await deploy();
    expect(first.code, first.output).toBe(0);
    expect(first.output).toContain("Assay is deployed at https://assay.example.workers.dev\n");
    const token = account.secrets.ADMIN_TOKEN;
    expect(first.output).toContain(`shown only this once: ${token}\n`);
    expect(account.crons).toEqual([{ cron: "* * * * *" }]);
    expect(
      account.queues.map((each) => [each.queue_name, each.consumers[0].dead_letter_queue]).sort(),
    ).toEqual([
      ["assay-bulk", "assay-dead"],
      ["assay-dead", undefined],
      ["assay-rounds", "assay-dead"],
      ["assay-timely", "assay-dead"],
    ]);

    writeFileSync(join(folder, "migrations/9999_later.sql"), "create table later (id text);");
    const second = await deploy();
    expect(second.code, second.output).toBe(0);
    expect(account.secrets).toEqual({ ADMIN_TOKEN: token });
    expect(second.output).not.toContain(token);
    expect(account.uploads.map(({ migrated }) => migrated)).toEqual([
      MIGRATIONS,
      [...MIGRATIONS, "9999_later.sql"],
    ]);
    for (const { bindings } of account.uploads) {
      const bound = (name) => bindings.find((each) => each.name === name);
      expect(account.databases).toEqual([{ name: "assay", uuid: bound("DB").id }]);
      expect(account.namespaces.map(({ id }) => id)).toEqual([bound("BLOCKLIST").namespace_id]);
    }
    expect(account.unknown).toEqual([]);
    expect(readFileSync(join(folder, "wrangler.toml"))).toEqual(readFileSync("wrangler.toml"));
  });

  it("touches no account in a dry run, or when a flag is mistyped", async () => {
    const { account, deploy } = await checkout();
    expect(await deploy("--dry-run")).toEqual({ code: 0, output: expect.stringMatching(/starts/) });
    expect(await deploy("--dryrun")).toEqual({ code: 1, output: expect.stringMatching(/unknown/) });
    expect([...account.databases, ...account.unknown]).toEqual([]);
  });
});
