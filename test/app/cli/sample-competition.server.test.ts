import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { loopbackSite, temporaryFolder } from "../../support/server.ts";

/** Settles when the command has printed its page's address, or has ended. */
async function sample(...args) {
  if (!args.includes("--server")) args.push("--offline");
  const child = spawn(process.execPath, ["src/app/cli/bin.js", "sample-competition", ...args], {
    env: { PATH: process.env.PATH },
  });
  const closed = once(child, "close").then(([code]) => code);
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  const output = { stdout: "", stderr: "" };
  const printed = Promise.withResolvers();
  for (const name of Object.keys(output))
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      if (/See it at \S+\n/.test(output.stdout)) printed.resolve();
    });
  await Promise.race([printed.promise, closed]);
  return { ...output, closed, page: /See it at (\S+)/.exec(output.stdout)?.[1] };
}

it("starts a service, runs to a checkpoint, and runs again on that service", {
  timeout: 300_000,
}, async () => {
  const data = temporaryFolder();
  const first = await sample("--port", "0", "--data", data);
  expect(first.stderr).toBe("");
  expect(first.stdout).toMatch(/^Leaderboard.*\n.*\n +1 +form-guide +0\.148 +12\n/);
  expect(first.stdout).toMatch(/half \(baseline\) +0\.250 +12/);
  expect(first.stdout).toContain("Ctrl-C");
  const shares = Array.from(first.stdout.matchAll(/% +(\d+)$/gm), ([, share]) => Number(share));
  expect(shares).toEqual([437_500_000, 187_500_000, 187_500_000, 187_500_000]);
  const html = await (await fetch(first.page)).text();
  for (const shown of ["form-guide", "0.148", "43.75%", "chart-line"])
    expect(html).toContain(shown);

  const { port, origin } = new URL(first.page);
  const second = await sample("--port", port, "--data", data);
  expect(await second.closed, second.stderr).toBe(0);
  expect(second.page).toContain(origin);
  expect(second.page).not.toBe(first.page);
  expect(second.stdout.split("Checkpoint")[0]).toBe(first.stdout.split("Checkpoint")[0]);

  const stranger = await sample("--port", port, "--data", temporaryFolder());
  expect([await stranger.closed, stranger.stderr]).toEqual([
    2,
    expect.stringContaining("--key: is missing"),
  ]);
});

it("asks for the admin token before it sends another server anything", async () => {
  const { url, paths } = await loopbackSite((_, response) => response.end());
  const { closed, stderr } = await sample("--server", url);
  expect([await closed, paths]).toEqual([2, []]);
  expect(stderr).toContain("admin token");
});
