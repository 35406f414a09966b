import { readFileSync } from "node:fs";
import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { defineConfig } from "vitest/config";

const workerd = cloudflareTest({
  main: "src/worker.ts",
  wrangler: { configPath: "wrangler.toml" },
  remoteBindings: false,
  miniflare: { bindings: { MIGRATIONS: await readD1Migrations("migrations") } },
});

/** Inlines the website's assets, as the Worker's bundler does for their import attributes. */
const assets = {
  name: "assets",
  enforce: "pre",
  async resolveId(source, importer) {
    if (!/\.(?:css|client\.js|png|woff2)$/.test(source)) return undefined;
    return `\0asset:${(await this.resolve(source, importer)).id}.inlined`;
  },
  load(id) {
    const file = /^\0asset:(.*)\.inlined$/.exec(id)?.[1];
    if (!file) return undefined;
    const isText = /\.(?:css|js)$/.test(file);
    const content = JSON.stringify(readFileSync(file, isText ? "utf8" : "base64"));
    return `export default ${isText ? content : `Uint8Array.fromBase64(${content})`};`;
  },
};

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    silent: "passed-only",
    projects: [
      // Pure code, which is also the npm library.
      {
        extends: true,
        test: {
          name: "pure",
          include: ["test/**/*.test.ts"],
          exclude: ["test/**/*.{worker,server,browser}.test.ts"],
          setupFiles: "test/support/seed.ts",
          isolate: false,
          sequence: { groupOrder: 1 },
        },
      },
      // The Worker inside workerd, with real D1, KV, Durable Objects and Queues.
      {
        extends: true,
        plugins: [assets, workerd],
        test: {
          name: "worker",
          include: ["test/**/*.worker.test.ts"],
          isolate: false,
          sequence: { groupOrder: 1 },
          setupFiles: ["test/support/seed.ts", "test/support/worker-setup.ts"],
        },
      },
      // The built bundle behind the self-hosted server. These often wait on real timers, so more run
      // at once, and they go first, while the rest of CI can use the idle cores.
      {
        extends: true,
        test: {
          name: "server",
          include: ["test/**/*.server.test.ts"],
          maxWorkers: 4,
          sequence: { groupOrder: 0 },
        },
      },
    ],
  },
});
