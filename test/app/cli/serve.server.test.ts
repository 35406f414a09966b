import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { buildWorker } from "../../../src/app/cli/bundle.ts";
import { startServer } from "../../../src/app/cli/server.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";
import { pdfTable } from "../../support/pdf.ts";
import { loopbackSite, temporaryFolder } from "../../support/server.ts";

let script;
beforeAll(async () => {
  script = await buildWorker();
});

async function serve(options = {}) {
  const dataFolder = options.dataFolder ?? temporaryFolder();
  const server = await startServer({
    script,
    host: "127.0.0.1",
    port: 0,
    trustProxy: false,
    environment: {},
    offline: true,
    dataFolder,
    ...options,
  });
  let stopped;
  const stop = () => {
    stopped ??= server.stop();
    return stopped;
  };
  onTestFinished(stop);
  const rate = (fields, headers) =>
    fetch(`${server.url}/v0/ratings/markets`, {
      method: "POST",
      headers,
      body: JSON.stringify({ ...SAMPLE_FINAL, ...fields }),
    });
  return { ...server, stop, rate };
}

describe("the self-hosted server", () => {
  it("rates the sample offline, and keeps the rating and its admin token across a restart", async () => {
    const dataFolder = temporaryFolder();
    const first = await serve({ dataFolder });
    const rating = await (await first.rate()).json();
    expect(rating.rating_band.rating).toMatch(/^Aa/);
    await first.stop();
    const second = await serve({ dataFolder });
    expect(
      (
        await (await fetch(`${second.url}/v0/ratings/markets/${rating.id}/history`)).json()
      ).ratings.at(-1),
    ).toMatchObject(rating);
    expect(
      (await fetch(`${second.url}/v0/keys`, { headers: { "x-api-key": first.generatedToken } }))
        .status,
    ).toBe(200);
  });

  it("resolves the sample through its own cron and queues, once, though restarted on the way", async () => {
    const dataFolder = temporaryFolder();
    const first = await serve({ dataFolder });
    const opens = Date.now() + 7000;
    const { id } = await (
      await first.rate({ resolution_start: new Date(opens).toISOString() })
    ).json();
    // By now the sweep has sent the message, which waits in memory for the window to open.
    await sleep(5500);
    await first.stop();
    const { url } = await serve({ dataFolder });
    const read = async (path) => (await fetch(url + path)).json();
    await vi.waitFor(
      async () =>
        expect(await read(`/v0/ratings/markets/${id}/resolution`)).toMatchObject({
          status: "resolved",
          value: "Lakeside Rovers",
          attempts: 1,
        }),
      { timeout: 60_000, interval: 250 },
    );
    expect((await read("/v0/sources/harbourcup.example")).successful_resolutions).toBe(1);
  });

  it.each([
    [false, [200, 429, 429]],
    [true, [200, 200, 429]],
  ])(
    "with trustProxy %s, believes only what it should about the client",
    async (trustProxy, expected) => {
      const { rate } = await serve({ trustProxy, environment: { RATE_LIMIT_PER_MINUTE: "1" } });
      const statuses = [];
      for (const [at, proxied] of ["192.0.2.1", "192.0.2.2", "192.0.2.2"].entries()) {
        const forged = `198.51.100.${at}`;
        statuses.push(
          (
            await rate(
              {},
              { "cf-connecting-ip": forged, "x-forwarded-for": `${forged}, ${proxied}` },
            )
          ).status,
        );
      }
      expect(statuses).toEqual(expected);
    },
  );

  it("refuses oversized bodies and Miniflare's own routes, and keeps serving", async () => {
    const { rate, url } = await serve();
    for (let turn = 0; turn < 5; turn++)
      expect((await rate({ prompt: "x".repeat(8_000_000) })).status).toBe(413);
    expect((await (await fetch(`${url}/cdn-cgi/platform-proxy`)).json()).error.code).toBe(
      "NOT_FOUND",
    );
    expect((await fetch(`${url}/openapi.yaml`)).status).toBe(200);
  });

  it("reads real servers, compressed or PDF, and hangs up on one that never ends", async () => {
    let hungUp = 0;
    const site = await loopbackSite(({ url }, response) => {
      if (url === "/gzip")
        response
          .writeHead(200, { "content-encoding": "gzip" })
          .end(gzipSync("<p>Lakeside Rovers won the final.</p>"));
      else if (url === "/pdf")
        response.end(
          pdfTable("Harbour Cup", [
            ["Team", "Goals"],
            ["Lakeside Rovers", "2"],
          ]),
        );
      else {
        const drip = setInterval(() => response.write(" "), 20);
        response.on("close", () => clearInterval(drip) ?? hungUp++);
      }
    });
    const { rate } = await serve({
      environment: { ALLOW_PRIVATE_SOURCES: "true", SOURCE_TIMEOUT_MS: "4000" },
    });
    const { rating } = await (
      await rate({
        source_urls: ["/drip", "/gzip", "/pdf"].map((path) => site.url + path),
        min_agreement: 2,
      })
    ).json();
    expect(rating.criteria[0].evidence.checks.map(({ detail }) => detail)).toEqual([
      "The source timed out after 4 s.",
      "Read as HTML.",
      "Read as PDF.",
    ]);
    await vi.waitFor(() => expect(hungUp).toBe(2), 60_000);
  });

  it("names a wrong setting and a port in use", async () => {
    await expect(serve({ environment: { MODEL_DAILY_CALLS: "-1" } })).rejects.toThrow(
      "MODEL_DAILY_CALLS",
    );
    await expect(serve({ port: (await loopbackSite(() => {})).port })).rejects.toThrow("is in use");
  });
});
