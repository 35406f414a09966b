import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { withClock } from "../../../scripts/support/clock.ts";
import { buildWorker } from "../../../src/app/cli/bundle.ts";
import { lockDataFolder } from "../../../src/app/cli/data-lock.ts";
import { startServer } from "../../../src/app/cli/server.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";
import { temporaryFolder } from "../../support/server.ts";

let script;
beforeAll(async () => {
  script = await buildWorker();
});

const backup = (...args) =>
  promisify(execFile)(process.execPath, ["src/app/cli/main.ts", "backup", ...args]).catch((e) => e);

async function serve(dataFolder, worker = script) {
  const listening = { host: "127.0.0.1", port: 0, trustProxy: false, offline: true };
  const server = await startServer({ script: worker, dataFolder, environment: {}, ...listening });
  let stopped;
  const stop = () => (stopped ??= server.stop());
  onTestFinished(stop);
  async function call(method, path, body, key = server.generatedToken) {
    const init = { method, headers: { "x-api-key": key }, body: JSON.stringify(body) };
    const response = await fetch(`${server.url}/v0${path}`, init);
    expect(response.ok, `${method} ${path}: ${response.status}`).toBe(true);
    return response.json();
  }
  return { call, stop, token: server.generatedToken };
}

describe("assay backup", () => {
  it("copies a service that is being written to, and the copy carries on its work", async () => {
    const [data, copy] = [temporaryFolder(), join(temporaryFolder(), "nightly/one")];
    const live = await serve(data);
    const { key } = await live.call("POST", "/keys", { name: "kept" });
    await live.call("PUT", "/blocklist/rumours.example");
    const opens = Date.now() + 3_600_000;
    const resolution_start = new Date(opens).toISOString();
    const rating = await live.call("POST", "/ratings/markets", {
      ...SAMPLE_FINAL,
      resolution_start,
    });
    const market = `/ratings/markets/${rating.id}`;

    let result;
    backup(copy, "--data", data).then((ended) => (result = ended));
    for (let turn = 0; !result && turn < 500; turn++) {
      await live.call("POST", "/keys", { name: `during ${turn}` });
      await live.call("PUT", "/blocklist/busy.example");
    }
    await vi.waitFor(() => expect(result).toBeDefined(), 60_000);
    expect(result).toEqual({ stdout: `Backed up to ${copy}\n`, stderr: "" });
    expect((await live.call("GET", `${market}/resolution`)).status).toBe("scheduled");
    await live.stop();

    const restored = await serve(copy, withClock(script, opens));
    expect(restored.token).toBe(live.token);
    expect((await restored.call("GET", `${market}/history`)).ratings.at(-1)).toMatchObject(rating);
    await restored.call("GET", "/webhooks", undefined, key);
    const blocked = {
      ...SAMPLE_FINAL,
      source_urls: ["https://rumours.example/"],
      min_agreement: 1,
    };
    expect(JSON.stringify(await restored.call("POST", "/resolutions/preview", blocked))).toMatch(
      /blocklist/i,
    );
    await vi.waitFor(
      async () =>
        expect(await restored.call("GET", `${market}/resolution`)).toMatchObject({
          status: "resolved",
          value: "Lakeside Rovers",
        }),
      { timeout: 60_000, interval: 500 },
    );

    const before = readdirSync(data);
    expect(await backup(data, "--data", copy)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("exists"),
    });
    expect(readdirSync(data)).toEqual(before);
  });

  it("refuses a folder that holds no data, and writes nothing", async () => {
    const folder = temporaryFolder();
    expect(await backup(join(folder, "copy"), "--data", join(folder, "mistyped"))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--data"),
    });
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("a data folder", () => {
  it("is refused to a second service until the first has ended, even by SIGKILL", async () => {
    const data = temporaryFolder();
    const holder = spawn(process.execPath, [
      "-e",
      `require("./src/app/cli/data-lock.ts").lockDataFolder(process.argv[1]); console.log(); process.stdin.resume()`,
      data,
    ]);
    onTestFinished(() => void holder.kill());
    await once(holder.stdout, "data");
    await expect(serve(data)).rejects.toThrow(`Another Assay is serving ${data}.`);
    holder.kill("SIGKILL");
    await once(holder, "exit");
    await serve(data);
    expect(() => lockDataFolder(data)).toThrow("Another Assay");
  });
});
