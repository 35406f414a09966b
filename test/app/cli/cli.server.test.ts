import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { createClient, planListing } from "../../../src/index.ts";
import {
  SAMPLE_FINAL,
  SAMPLE_LISTING,
  SAMPLE_PRICE_LISTING,
} from "../../../src/markets/samples/definitions.ts";
import { draftOf, scripted } from "../../support/drafting.ts";
import { levelListing, polymarketPayload } from "../../support/listings.ts";
import { ODD_CLAUSE } from "../../support/plans.ts";
import { loopbackSite, temporaryFolder } from "../../support/server.ts";

const KEY = "test-admin";
const SAMPLE_ID = "97ab680fa23c9f3beb248f7c0e51121a";
const FETCHING = ["serve", "rate", "review", "plan", "resolve", "draft"];

function start(args, { input = "", env } = {}) {
  const fetches = FETCHING.includes(args[0]) && !args.includes("--server") && !env?.ASSAY_SERVER;
  const flags = fetches ? ["--offline"] : [];
  const child = spawn(process.execPath, ["src/app/cli/bin.js", ...args, ...flags], {
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output))
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  child.stdin.end(typeof input === "string" ? input : JSON.stringify(input));
  return { child, output, done: once(child, "close").then(([code]) => ({ code, ...output })) };
}

const assay = (args, options) => start(args, options).done;
const documents = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

it("plan shows a plan, or exits with 1 and the clauses in its way", async () => {
  expect(await assay(["plan"], { input: SAMPLE_FINAL })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/exact +It settles on the winner.*\nPlan\n.*"rank"/s),
  });
  const prompt = `${SAMPLE_FINAL.prompt} ${ODD_CLAUSE}`;
  expect(await assay(["plan"], { input: { ...SAMPLE_FINAL, prompt } })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`unparsed  “${ODD_CLAUSE}”`),
    stderr: expect.stringContaining("has no exact plan"),
  });
  expect((await assay(["plan"], { input: { ...SAMPLE_FINAL, settlement_plan: 1 } })).code).toBe(2);
});

describe("plan, given a listing", () => {
  const EXAMPLE = "examples/kelp-listing.json";
  const listing = levelListing();

  it("pipes the example's definition to a verdict and a rating", async () => {
    const { code, stdout: input } = await assay(["plan", EXAMPLE, "--definition"]);
    expect([code, JSON.parse(input)]).toEqual([0, planListing(SAMPLE_PRICE_LISTING).definition]);
    expect(await assay(["resolve"], { input })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Resolved +Yes.*\$5\.12/s),
    });
    const [rating] = documents(await assay(["rate", "--json"], { input }));
    expect(rating.settlement.method).toBe("exact");
  });

  it.each([
    ["JSON", listing],
    [
      "YAML",
      Object.entries(listing)
        .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
        .join("\n"),
    ],
    ["pasted text", `${listing.title}\n${listing.rules}`],
    ["a platform's payload", polymarketPayload(listing)],
  ])("shows the address of the data for %s", async (_, input) => {
    expect(await assay(["plan"], { input })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/exact .*source +https:\/\/data-api\.binance\.vision.*Notes/s),
    });
  });

  it("pipes nothing where no definition can be made, and says why", async () => {
    const { code, stdout, stderr } = await assay(["plan", "--definition"], {
      input: SAMPLE_LISTING,
    });
    expect([code > 0, stdout.trim()]).toEqual([true, ""]);
    expect(stderr).toContain("no usable source");
  });
});

describe("against assay serve", () => {
  const data = mkdtempSync(join(tmpdir(), "assay-test-"));
  let serving;
  let server;
  const remote = (args, input) =>
    assay(args, { input, env: { ASSAY_SERVER: server, ASSAY_KEY: KEY } });
  const post = async (path, body) => {
    const init = { method: "POST", headers: { "x-api-key": KEY }, body: JSON.stringify(body) };
    return `${await (await fetch(server + path, init)).text()}\n`;
  };

  beforeAll(async () => {
    serving = start(["serve", "--port", "0", "--data", data], { env: { ADMIN_TOKEN: KEY } });
    await Promise.race([once(serving.child.stdout, "data"), serving.done]);
    expect(serving.output.stdout, serving.output.stderr).toContain("listening");
    server = /http:\S+/.exec(serving.output.stdout)[0];
  });
  afterAll(async () => {
    serving.child.kill();
    await serving.done;
    rmSync(data, { recursive: true, force: true });
  });

  it("--json prints the API's very bytes, with or without the server", async () => {
    const bad = { ...SAMPLE_FINAL, min_agreement: 9 };
    expect((await assay(["rate", "--json"], { input: bad })).stdout).toBe(
      await post("/v0/ratings/markets", bad),
    );
    expect((await assay(["review", "--json"], { input: SAMPLE_LISTING })).stdout).toBe(
      await post("/v0/reviews", SAMPLE_LISTING),
    );
    const payload = {
      id: "m1",
      question: "Will it rain?",
      outcomeType: "BINARY",
      mechanism: "cpmm-1",
      creatorUsername: "a",
    };
    const imported = await post("/v0/imports", { payload });
    expect(imported).toContain('"platform":"manifold"');
    expect((await assay(["review", "--json"], { input: payload })).stdout).toBe(imported);
    expect(await assay(["rate"], { input: payload })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("No definition"),
    });
  });

  it("gates on the grade, and still shows a rating whose source failed", async () => {
    const { code, stdout, stderr } = await remote([
      "rate",
      "examples/three-grades.jsonl",
      "--min-grade",
      "aa",
    ]);
    expect(code).toBe(1);
    expect(stdout).toContain("PAYWALL");
    expect(stderr).toMatch(/jsonl:2: \w+ is below Aa\.\n.*jsonl:3: a source failed a gate/);
    expect(stderr).toContain("1 passed, 2 fell short, 0 failed");
  });

  it("previews without publishing, and gates on whether it will settle", async () => {
    const args = ["rate", "--preview", "--require-settleable"];
    const sound = await remote([...args, "--json"], { ...SAMPLE_FINAL, min_agreement: 5 });
    expect([sound.code, (await remote(["rate", documents(sound)[0].id])).code]).toEqual([0, 2]);
    const over = { ...SAMPLE_FINAL, resolution_end: "2026-11-17T00:00:00Z" };
    const { code, stdout, stderr } = await remote(args, over);
    expect([code, stderr]).toEqual([1, expect.stringContaining("will not settle.")]);
    expect(stdout).toMatch(/Will not settle\..*proven +https:\/\/coastgazette/s);
    expect(stdout).not.toContain("all but certain");
  });

  it("shows the parts of a capped score, and then its ceiling", async () => {
    const early = {
      ...SAMPLE_FINAL,
      resolution_start: "2026-11-01T00:00:00Z",
      resolution_end: "2026-11-03T00:00:00Z",
    };
    const { code, stdout } = await remote(["rate", "--preview", "--min-grade", "A"], early);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /Total +([\d.]+) of 100\n\nCeiling\n +The criteria add up to \1, .*at most 9 /s,
    );
  });

  it("shows how each grade has done", async () => {
    expect((await remote(["performance"])).stdout).toMatch(/\nCa( +0){5} +none has closed/);
    expect(documents(await remote(["performance", "--json"]))[0].bands).toHaveLength(9);
  });

  it("fails a bad entry alone, in its place", async () => {
    const result = await remote(
      ["rate", "-", "missing.json", "examples/attendance.yaml", "--json"],
      [{ prompt: 1 }, SAMPLE_FINAL],
    );
    expect(documents(result).map(({ error }) => error?.code)).toEqual([
      "INVALID_REQUEST",
      undefined,
      "INVALID_REQUEST",
      undefined,
    ]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("stdin[0]: prompt:") });
  });

  it("previews a resolution, and finds a stored one by its id", async () => {
    expect((await remote(["resolve", "examples/attendance.yaml"])).stdout).toContain(
      "Resolved  18412",
    );
    await remote(["rate"], SAMPLE_FINAL);
    await vi.waitFor(
      async () =>
        expect((await remote(["resolve", SAMPLE_ID])).stdout).toContain(
          "Resolved  Lakeside Rovers",
        ),
      60_000,
    );
    expect((await remote(["resolve", "0".repeat(32)])).code).toBe(2);
    expect((await remote(["rate", "--key", "wrong"], SAMPLE_FINAL)).code).toBe(3);
  });

  it("shows a rating's settlement, which plan gives alike for its file and its id", async () => {
    expect((await remote(["rate"], SAMPLE_FINAL)).stdout).toMatch(
      /Settlement\n +exact +It settles on/,
    );
    const { settlement } = JSON.parse(await post("/v0/ratings/markets", SAMPLE_FINAL));
    const ofFile = await assay(["plan", "examples/cup-final.json", "--json"]);
    const { method, summary, plan } = settlement;
    expect([ofFile.code, documents(ofFile)]).toMatchObject([0, [{ method, summary, plan }]]);
    expect(documents(await remote(["plan", SAMPLE_ID, "--json"]))).toEqual([settlement]);
  });

  it("answers every call of the library's client", async () => {
    const client = createClient({ server, key: KEY });
    const { id } = await client.rate(SAMPLE_FINAL);
    const batch = await client.submitBatch([SAMPLE_FINAL]);
    expect((await client.getBatch(batch.id)).total).toBe(1);
    expect((await client.getHistory(id, { limit: 1 })).ratings).toHaveLength(1);
    expect((await client.listRatings({ limit: 1 })).ratings).toHaveLength(1);
    expect((await client.reviewBatch([SAMPLE_LISTING])).reviews).toEqual([
      await client.review(SAMPLE_LISTING),
    ]);
    expect(await client.planListing(SAMPLE_PRICE_LISTING)).toEqual(
      planListing(SAMPLE_PRICE_LISTING),
    );
    expect((await client.getSource("new.example")).successful_resolutions).toBe(0);
    expect(await client.listSources()).toHaveProperty("sources");
  });
});

describe("with no server", () => {
  it("rates in a runtime of its own, past any rate limit", async () => {
    const result = await assay(
      ["rate", "examples/cup-final.json", "examples/attendance.yaml", "--json"],
      { env: { RATE_LIMIT_PER_MINUTE: "1" } },
    );
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(documents(result)[0].id).toBe(SAMPLE_ID);
  });

  it("leaves quietly and cleanly when interrupted", async () => {
    const site = await loopbackSite(() => {});
    const TMPDIR = temporaryFolder();
    const { child, done } = start(["rate"], {
      input: { ...SAMPLE_FINAL, source_urls: [site.url], min_agreement: 1 },
      env: { TMPDIR, ALLOW_PRIVATE_SOURCES: "true" },
    });
    onTestFinished(() => void child.kill());
    await vi.waitFor(() => expect(site.paths).not.toEqual([]), 90_000);
    child.kill("SIGINT");
    expect(await done).toEqual({ code: 130, stdout: "", stderr: "" });
    expect(readdirSync(TMPDIR).filter((name) => /^(?:miniflare|assay)/.test(name))).toEqual([]);
  });

  it("fails a high grade from before there were ceilings, if a blocker stands", async () => {
    const [rating] = documents(await assay(["rate", "--json"], { input: SAMPLE_FINAL }));
    const findings = [
      { severity: "blocker", code: "OLD", message: "It is flawed.", fix: "Mend it." },
    ];
    const { url } = await loopbackSite((_, response) =>
      response.end(JSON.stringify({ ...rating, findings })),
    );
    const gate = (grade) => assay(["rate", SAMPLE_ID, "--server", url, "--min-grade", grade]);
    expect(await gate("A")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("a blocker"),
    });
    expect((await gate("B")).code).toBe(0);
  });

  it("leaves quietly when its reader does", async () => {
    const { child, done } = start(["review", "examples/ferry.txt"]);
    child.stdout.destroy();
    expect(await done).toMatchObject({ code: 141, stderr: "" });
  });

  it.each([
    [["--version"], 0, manifest.version],
    [["review", "examples/ferry.txt"], 0, "SUBJECTIVE_TERM"],
    [["review", "examples/ferry.txt", "--fail-on", "major"], 1, "at major or worse"],
    [["rate", "examples/ferry.txt"], 2, "use assay review"],
    [["rate", "--min-grade", "AAA+"], 2, "Use one of Aaa"],
    [["resolve", SAMPLE_ID], 2, "--server"],
    [["performance"], 2, "--server"],
    [["rate", "--offline", "--server", "http://127.0.0.1:1"], 2, "cannot stop another server"],
    [["backtest", "--offline", "--symbol", "BTCUSDT"], 2, "--prices: is missing"],
  ])("%j exits with %i", async (args, code, text) => {
    const result = await assay(args);
    expect(result.code).toBe(code);
    expect(result.stdout + result.stderr).toContain(text);
  });

  it("colours only when asked, and passes no control character on", async () => {
    const input = { title: "Will \u001b]0;x\u0007it\u009b2J be a \u202esuccess\r?" };
    const unsafe = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;
    const shown = async (env, ...args) => (await assay(["review", ...args], { input, env })).stdout;
    expect(await shown({ CI: "true" })).not.toMatch(unsafe);
    expect(await shown({}, "--json")).not.toMatch(unsafe);
    expect(await shown({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toMatch(unsafe);
    expect(await shown({ FORCE_COLOR: "1" })).toContain("\u001b[1mWill it be a success");
  });
});

it("waits out a rate limit, and says so", async () => {
  const site = await loopbackSite((_request, response) => {
    if (site.paths.length > 1) response.end('{"findings":[]}');
    else response.writeHead(429, { "retry-after": "1" }).end();
  });
  expect(await assay(["review", "examples/ferry.txt", "--json", "--server", site.url])).toEqual({
    code: 0,
    stdout: '{"findings":[]}\n',
    stderr: "Rate limited; trying again in 1 s.\n",
  });
});

describe("assay draft", () => {
  it("mends a market with no model, and a second pass finds nothing", async () => {
    const input = { ...SAMPLE_FINAL, min_agreement: 1 };
    const [{ mended }] = documents(await assay(["draft", "--json"], { input }));
    expect(mended.min_agreement).toBeGreaterThan(2);
    expect(documents(await assay(["draft", "--json"], { input: mended }))).toMatchObject([
      { changes: [] },
    ]);
  });

  it.each([
    [["examples/cup-final.json", "--export", "fortytwo"], /--export: is for drafting from an idea/],
    [["my market.yaml"], /my market.yaml: is not a file/],
    [["Who wins?", "--request", "none.json"], /none.json: is not a file/],
  ])("refuses %j", async (args, message) => {
    const { code, stderr } = await assay(["draft", ...args]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it("drafts from an idea, and accepts only a whole record back", async () => {
    const answer = scripted({ draft: () => draft });
    const site = await loopbackSite(async (request, response) => {
      if (request.method === "GET")
        return response.end("Northport meet Southbay in the Glacier Cup final on 6 March 2027.");
      const content = JSON.stringify(answer((await json(request)).response_format.json_schema));
      response.end(JSON.stringify({ choices: [{ message: { content } }] }));
    });
    const draft = draftOf({
      end: "2099-03-06T23:59:59Z",
      source_urls: [`${site.url}/2027-03-06/final`],
    });
    const env = { MODEL_BASE_URL: site.url, ALLOW_PRIVATE_SOURCES: "true" };
    // An idea with no spaces in it, straight after a source.
    const args = ["--source", draft.source_urls[0], "谁会赢得冰川杯？", "--target", "C", "--json"];
    const drafted = await assay(["draft", ...args], { env });
    const [run] = documents(drafted);
    expect([drafted.code, run.status], drafted.stderr).toEqual([0, "finalised"]);
    expect((await assay(["draft", "--check"], { input: run })).code).toBe(0);
    expect((await assay(["draft", "--check"], { input: { ...run, stages: 3 } })).code).toBe(2);
  });
});
