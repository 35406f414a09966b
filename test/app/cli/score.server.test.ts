import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const EXAMPLE = "examples/forecasts.csv";

const score = (args, input = "") =>
  spawnSync(process.execPath, ["src/app/cli/bin.js", "score", ...args], {
    input,
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });

it("assay score gives one leaderboard for a table, piped or named, and for its matrix", () => {
  const { stdout, status } = score([EXAMPLE, "--json", "-m", "womac"]);
  expect([status, JSON.parse(stdout).leaderboard.length]).toEqual([0, 4]);
  expect(score(["--json", "-m", "womac"], readFileSync(EXAMPLE)).stdout).toBe(stdout);
  const files = ["examples/forecasts-outcomes.csv", "examples/forecasts-matrix.csv"];
  expect(score([...files, "--json", "-m", "womac"]).stdout).toBe(stdout);
});

it.each([
  [[EXAMPLE, "-o", "bootstrap=100"], 0, /1 +heron +0\.0475 +6 +0\.\d+ to 0\.\d+/],
  [["examples/forecasts-timed.json", "--csv"], 0, /^rank,forecaster,score,count,coverage/],
  [["--list-methods"], 0, /womac/],
  [["--list-methods", "-m", "irt"], 0, /^irt .*fit variational \| mcmc; default "variational"/s],
  [["missing.csv"], 2, /missing.csv: there is no such file/],
  [[EXAMPLE, "-o", "level=2", "--json"], 2, /^\{"error":.*level/],
  [[EXAMPLE, "--html", EXAMPLE], 2, /one of the inputs/],
])("assay score %j exits with %i", (args, code, output) => {
  const { status, stdout, stderr } = score(args);
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(output)]);
});
