import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, beforeAll, beforeEach, expect, vi } from "vitest";
import { mail } from "./mail.ts";
import { fullScans } from "./query-plans.ts";
import { web } from "./web.ts";

// Files share a runtime, which loads the code once, so each begins by emptying every store.
beforeAll(async () => {
  await reset();
  await applyD1Migrations(env.DB, env.MIGRATIONS);
});

beforeEach(async () => {
  web.install();
  mail.held = [];
  const tables = await env.DB.prepare(
    "select name from sqlite_master where type = 'table' and name not glob '_cf*' and name not glob 'sqlite*' and name != 'd1_migrations'",
  ).raw();
  await env.DB.batch(tables.map(([table]) => env.DB.prepare(`delete from ${table}`)));
  const { keys } = await env.BLOCKLIST.list();
  await Promise.all(keys.map(({ name }) => env.BLOCKLIST.delete(name)));
});

afterEach(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  // Every query that any test causes is held to an index.
  expect(await fullScans()).toEqual([]);
});
