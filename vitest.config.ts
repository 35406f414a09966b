import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { defineConfig } from "vitest/config";

const workerd = cloudflareTest({
  wrangler: { configPath: "wrangler.toml" },
  remoteBindings: false,
  miniflare: { bindings: { MIGRATIONS: await readD1Migrations("migrations") } },
});

export default defineConfig({
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      // Pure code, which is also the npm library.
      {
        extends: true,
        test: {
          name: "domain",
          include: ["test/domain/**/*.test.ts"],
          setupFiles: "test/support/seed.ts",
          isolate: false,
        },
      },
      // The Worker inside workerd, with real D1, KV, Durable Objects and Queues.
      {
        extends: true,
        plugins: [workerd],
        test: {
          name: "worker",
          include: ["test/worker/**/*.test.ts"],
          setupFiles: ["test/support/seed.ts", "test/support/worker-setup.ts"],
        },
      },
      // The built bundle behind the self-hosted server.
      { extends: true, test: { name: "server", include: ["test/server/**/*.test.ts"] } },
    ],
  },
});
