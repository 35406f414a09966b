import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { afterAll, beforeAll, expect, it } from "vitest";
import { buildWorker } from "../../../src/app/cli/bundle.ts";
import { startRuntime } from "../../../src/app/cli/runtime.ts";
import { TOOLS } from "../../../src/app/mcp/tools.ts";
import {
  SAMPLE_FINAL,
  SAMPLE_LISTING,
  SAMPLE_PRICE_LISTING,
} from "../../../src/markets/samples/definitions.ts";
import * as made from "../../support/payloads.ts";

let runtime;
beforeAll(async () => {
  const outbound = () => new Response(null, { status: 404 });
  runtime = await startRuntime({
    script: await buildWorker(),
    outbound,
    settings: { ADMIN_TOKEN: "admin", RATE_LIMIT_PER_MINUTE: "2" },
  });
});
afterAll(() => runtime.dispose());

async function connect(headers) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StreamableHTTPClientTransport(new URL("/mcp", await runtime.ready), {
      requestInit: { headers },
    }),
  );
  return Object.assign(client, {
    use: async (name, input) =>
      (await client.callTool({ name, arguments: input })).structuredContent,
  });
}

it("the official client lists the tools, each with a whole schema, and calls them", async () => {
  const client = await connect({ authorization: "Bearer admin" });
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(TOOLS.map(({ name }) => name));
  expect(tools[0].inputSchema.required).toContain("source_urls");
  expect(JSON.stringify(tools)).not.toContain("$ref");
  const { id, caps, settlement } = await client.use("preview_rating", SAMPLE_FINAL);
  expect([caps, settlement.settleable]).toEqual([[], "yes"]);
  expect((await client.use("get_rating", { id })).error.code).toBe("NOT_FOUND");
  expect((await client.use("get_rating_performance", {})).bands).toHaveLength(9);
  const rating = await client.use("rate_market", SAMPLE_FINAL);
  expect(rating.settlement.method).toBe("exact");
  expect(await client.use("get_rating", { id: rating.id })).toEqual(rating);
  expect((await client.use("get_resolution", { id: rating.id })).status).toBe("scheduled");
  expect((await client.use("preview_resolution", SAMPLE_FINAL)).value).toBe("Lakeside Rovers");
  expect((await client.use("review_listing", SAMPLE_LISTING)).findings.length).toBeGreaterThan(2);
  const { definition } = await client.use("plan_listing", SAMPLE_PRICE_LISTING);
  expect((await client.use("preview_resolution", definition)).value).toBe("Yes");
  expect((await client.use("import_market", { payload: made.gamma() })).markets[0].platform).toBe(
    "polymarket",
  );
});

it("a tool's errors are the API's, and its rate limit is shared with the API", async () => {
  const client = await connect();
  expect(
    await client.callTool({
      name: "rate_market",
      arguments: { ...SAMPLE_FINAL, min_agreement: 9 },
    }),
  ).toMatchObject({
    isError: true,
    structuredContent: { error: { code: "INVALID_REQUEST" } },
  });
  await expect(client.callTool({ name: "delete_everything" })).rejects.toThrow("no such tool");
  await fetch(new URL("/v0/ratings/markets", await runtime.ready), {
    method: "POST",
    body: JSON.stringify(SAMPLE_FINAL),
  });
  expect((await client.use("rate_market", SAMPLE_FINAL)).error).toBeUndefined();
  expect((await client.use("preview_resolution", SAMPLE_FINAL)).error.code).toBe("RATE_LIMITED");
});
