import { describe, expect, it } from "vitest";
import { get, post } from "../../support/api.ts";

const HEADER = "forecaster,question,probability,outcome";
const CSV = `${HEADER}\nheron,q1,0.75,1\nheron,q2,0.25,0\nvole,q1,0.5,1\n`;
const ROWS = [
  { forecaster: "heron", question: "q1", probability: 0.75, outcome: 1 },
  { forecaster: "heron", question: "q2", probability: 0.25, outcome: 0 },
  { forecaster: "vole", question: "q1", probability: 0.5, outcome: 1 },
];
const LEADERBOARD = [
  { rank: 1, forecaster: "heron", score: 0.0625, count: 2 },
  { rank: 2, forecaster: "vole", score: 0.25, count: 1 },
];

function form(files, fields = {}) {
  const data = new FormData();
  for (const [name, text] of Object.entries(files)) data.append("files", new File([text], name));
  for (const [name, value] of Object.entries(fields)) data.append(name, value);
  return data;
}

/** Every forecaster gives the same answer to every question. */
function matrix(forecasters, questions) {
  const ids = Array.from({ length: questions }, (_, at) => `q${at}`);
  const rows = Array.from({ length: forecasters }, (_, at) => `f${at}${",.5".repeat(questions)}`);
  return form({
    "matrix.csv": [`forecaster,${ids}`, ...rows].join("\n"),
    "outcomes.csv": ["question,outcome", ...ids.map((id) => `${id},1`)].join("\n"),
  });
}

describe("POST /v0/scores", () => {
  it.each([
    ["CSV", CSV, "text/csv"],
    ["CSV as curl sends it", CSV, "application/x-www-form-urlencoded"],
    ["a bare array", ROWS, "text/csv"],
    ["rows", { rows: ROWS }, "application/json"],
    ["CSV within JSON", { csv: CSV }, "application/json"],
  ])("takes %s", async (_, body, type) => {
    const reply = await post("/v0/scores?method=brier", body, {
      headers: { "content-type": type },
    });
    expect(reply.body).toMatchObject({ method: "brier", leaderboard: LEADERBOARD, warnings: [] });
  });

  it("takes several files as a form, and names the one at fault", async () => {
    const files = {
      "m.csv": "name,q1,q2\nheron,75,25\nvole,50,",
      "o.csv": "id,outcome\nq1,yes\nq2,no",
    };
    expect((await post("/v0/scores", form(files, { scale: "percent" }))).body).toMatchObject({
      leaderboard: LEADERBOARD,
      warnings: [],
    });
    const { status, body } = await post("/v0/scores?scale=fraction", form(files));
    expect([status, body.error.details[0]]).toEqual([
      400,
      expect.stringMatching(/^m.csv, row 2, column "q1": /),
    ]);
  });

  it("takes options from the query or the body, and the query wins", async () => {
    const body = { method: "log", options: { bootstrap: 50, scale: "sum" }, rows: ROWS };
    const [first] = (await post("/v0/scores?method=brier&symmetric=false", body)).body.leaderboard;
    expect(first).toMatchObject({ score: 0.125, interval: [0.125, 0.125] });
  });

  it.each([
    ["?method=nonesuch", CSV, /^method: .*brier/],
    ["?bootstrap=many", CSV, /^bootstrap: /],
    ["?botstrap=5", CSV, /^botstrap: no such option/],
    ["?encoding=runes", CSV, /^encoding: /],
    ["", "", /^body: is empty/],
    ["", "{", /^body: is not valid JSON/],
    ["", { rows: [] }, /^rows: is missing or empty/],
    ["", `${CSV}vole,q2,70,0`, /^row 5: probability "70"/],
  ])("refuses %s %#", async (query, body, message) => {
    const reply = await post(`/v0/scores${query}`, body);
    expect([reply.status, reply.body.error.message]).toEqual([400, expect.stringMatching(message)]);
  });

  it("exports CSV in which no name is a formula", async () => {
    const names = ["=1+1", "+1", "-1", "@a", 'a;=1,"b"'];
    const rows = names.map((forecaster) => ({ ...ROWS[2], forecaster }));
    const { text, headers } = await post("/v0/scores?method=log&format=csv", rows);
    expect(headers.get("content-type")).toMatch(/^text\/csv/);
    expect(text.trim().split("\r\n").slice(1).sort()).toEqual(
      ["'=1+1", "'+1", "'-1", "'@a", `"a;'=1,""b"""`]
        .map((name) => `1,${name},${Math.log(0.5)},1`)
        .sort(),
    );
  });

  it.each([
    ["bytes", "", () => new Uint8Array(17 * 2 ** 20)],
    ["JSON values", "", () => `[${"{},".repeat(700_000)}{}]`],
    ["forecasts", "", () => matrix(1000, 301)],
    ["processor time", "?bootstrap=100000", () => matrix(400, 100)],
  ])("refuses too many %s, and points to the command", async (_, query, make) => {
    const { status, body } = await post(`/v0/scores${query}`, make());
    expect([status, body.error.message]).toEqual([413, expect.stringContaining("assay score")]);
  });

  it("counts only heavy jobs against the costly limit", async () => {
    const options = { address: "192.0.2.77", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    const heavy = CSV + " ".repeat(2 ** 20);
    const statuses = [];
    for (const body of [CSV, heavy, CSV, heavy])
      statuses.push((await post("/v0/scores", body, options)).status);
    expect(statuses).toEqual([200, 200, 200, 429]);
  });
});

it("GET /v0/scores/methods lists each method with its options", async () => {
  const { methods } = (await get("/v0/scores/methods")).body;
  expect(methods[0]).toMatchObject({
    key: "brier",
    direction: "lower",
    options: { bootstrap: { default: 0 } },
  });
});
