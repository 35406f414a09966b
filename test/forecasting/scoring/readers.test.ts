import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { scoreForecasts } from "../../../src/forecasting/scoring/methods.ts";
import { openFiles } from "../../../src/forecasting/scoring/readers/files.ts";
import { readForecasts } from "../../../src/forecasting/scoring/readers/read.ts";

const HEADER = "forecaster,question,probability,outcome";
const CLEAN = `${HEADER}\nhéron,q1,0.9,1\nhéron,q2,0.25,0\nvole,q1,0.6,1\nvole,q2,0.5,0\n`;
const OUTCOMES = "question_id,question,outcome\nq1,Will it rain?,Yes\nq2,Will it snow?,No";

const read = (contents, options) =>
  readForecasts(
    [contents].flat().map((content) => ({ content })),
    options,
  );
const board = (contents, options) =>
  scoreForecasts(read(contents, options).set, "brier").leaderboard;
const withValues = (...values) =>
  [HEADER, ...values.map((value, at) => `a,q${at},${value},1`)].join("\n");
const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));
const inPercent = (suffix) => CLEAN.replace(/0\.\d+/g, (value) => `${value * 100}${suffix}`);
const records = CLEAN.trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","))
  .map(([Forecaster, question, p, outcome]) => ({
    Forecaster,
    question,
    p: Number(p),
    outcome: outcome === "1",
  }));

describe("the same forecasts give the same leaderboard", () => {
  it.each(
    Object.entries({
      "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
      "quoted decimal commas": CLEAN.replace(/0\.(\d+)/g, '"0,$1"'),
      tabs: CLEAN.replaceAll(",", "\t"),
      "percent signs": inPercent(" %"),
      "a whole table in percent": inPercent(""),
      "UTF-16 with a mark": utf16(`\ufeff${CLEAN}`),
      "UTF-16 without one": utf16(CLEAN),
      "a byte-order mark and CRLF": strToU8(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`),
      "title and blank rows": `Spring contest, by model, question and date\n,,,\n\n${CLEAN.replace("vole", "\n,,,\nvole")}`,
      "other headings": CLEAN.replace(HEADER, " User Name ,QUESTION_ID,Prob (0-1),Resolution"),
      "words for outcomes": CLEAN.replace(/,1\n/g, ",Yes\n").replace(/,0\n/g, ",FALSE\n"),
      "a table pasted twice": CLEAN + CLEAN.normalize("NFD"),
      "an unresolved question": `${CLEAN}vole,q3,0.5,\nvole,q4,0.5,annulled`,
      "JSON rows": JSON.stringify(records),
      "JSON under rows": JSON.stringify({ rows: records }),
      "JSON Lines": records.map((record) => JSON.stringify(record)).join("\n"),
      "JSON with Python's NaN": JSON.stringify([
        ...records.map((record) => ({ note: 'a \\" NaN, \\', ...record, price: null })),
        { Forecaster: "vole", question: "q3", p: 0.5, outcome: null },
      ]).replaceAll("null", "NaN"),
      "a Markdown table": CLEAN.replace("\n", "\n:--,---,--:,-\n")
        .replaceAll(",", " | ")
        .replace(/.+/g, "| $& |"),
      "a form's responses": [
        "Timestamp,What shall we call you?,q1,q2\n3/1/2026 9:00,héron,0.9,0.25\n3/2/2026 9:00,vole,0.6,0.5",
        OUTCOMES,
      ],
      "outcomes apart": [OUTCOMES, CLEAN.replace(/,\w+\n/g, "\n")],
      "a matrix": [
        ",Q1,Will it snow?,senior\nhéron,0.9,0.25,1\nvole,0.6,0.5,0\nwren,,NA,0",
        OUTCOMES,
      ],
      "a ZIP": zipSync({ "contest/a.csv": strToU8(CLEAN), "__MACOSX/._a.csv": new Uint8Array(9) }),
    }),
  )("%s", (_, contents) => expect(board(contents)).toEqual(board(CLEAN)));

  it("a code page, once it is named", () => {
    const bytes = new Uint8Array(Buffer.from(CLEAN, "latin1"));
    expect(() => read(bytes)).toThrow(/row 2: .* not valid UTF-8; .*encoding/);
    expect(board(bytes, { encoding: "windows-1252" })).toEqual(board(CLEAN));
  });
});

describe("1% is never confused with certainty", () => {
  it.each([
    [[0.2, 0.4, 70], /row 4: probability "70" is above 1/],
    [[20, 0.4, 70], /row 3: probability "0.4" could be a fraction or 0.4%/],
    [[20, 1, 70], /row 3: probability "1" could be a fraction or 1%/],
    [[1.5], /row 2: probability "1.5" is above 1/],
    [["20%", 1], /row 3: probability "1" has no percent sign/],
    [[0.2, 120], /row 3: .* out of range/],
    [[-0.2], /row 2: .* out of range/],
  ])("%j is refused", (values, message) =>
    expect(() => read(withValues(...values))).toThrow(message),
  );

  it("a scale that is given is obeyed in silence", () => {
    const { set, warnings } = read(withValues(1, 0.5, "4.3%"), { scale: "percent" });
    expect([[...set.values], warnings]).toEqual([[0.01, 0.005, 0.043], []]);
    expect(() => read(withValues(20), { scale: "fraction" })).toThrow(/row 2: .* from 0 to 1/);
  });

  it("a scale that is inferred is announced, with the first 1", () => {
    const { warnings } = read(withValues(1, ...Array(12).fill(40)));
    expect(warnings).toEqual([expect.stringMatching(/percentages.* 1 means 1%, as in row 2/)]);
  });
});

describe("bad input names its row and cause", () => {
  it.each([
    [`Title\n\n${CLEAN}\nvole,q1,0.7,1`, /row 9: duplicate forecast .* row 6/],
    [`${CLEAN}wren,q1,0.7,0`, /row 6: outcome 0 .* contradicts 1 in row 2/],
    [`${CLEAN}wren,q1,likely,1`, /row 6: probability "likely" is not a number/],
    [`${CLEAN}wren,q3,0.5,maybe`, /row 6: outcome "maybe"/],
    [`${CLEAN},q1,0.5,1`, /row 6: forecaster is empty/],
    [`${CLEAN}wren,q1,0,5,1`, /row 6: has 5 cells.*decimal comma/],
    [`${CLEAN}"wren,q1,0.5,1`, /row 6: has a quote/],
    [`${HEADER},time\na,q,0.5,1,01/02/2026`, /row 2: time .* put the year first/],
    [`${HEADER},time\na,q,0.5,1,2026-02-30`, /row 2: time/],
    [`${HEADER},Probability\na,q,0.5,1,0.2`, /row 1: has two columns for probability/],
    ["forecaster,question,odds,outcome\na,q,3,1", /row 1: has no probability column/],
    ["forecaster,q1,q2\na,0.5,0.5", /file of outcomes/],
    [JSON.stringify([...records, 7]), /row 5 \(rows\[4\]\): must be an object/],
    [HEADER, /has no forecasts/],
    [withValues(0.5).replace(/1$/, ""), /outcome: no question/],
    [gzipSync(strToU8(CLEAN)), /gzip; unpack it/],
    [zipSync({ "xl/workbook.xml": new Uint8Array(1) }), /save its sheet as CSV/],
    [zipSync({ "a.csv": strToU8(CLEAN) }).subarray(0, 60), /damaged/],
  ])("%#", (content, message) => expect(() => read(content)).toThrow(message));

  it("a ZIP is cut off as it inflates", () => {
    const content = zipSync({ "a.csv": new Uint8Array(2 ** 22) });
    expect(() => openFiles([{ content }], 2 ** 20)).toThrow(/more than 1 MiB.*assay score/);
  });
});

it("names that differ only in case are kept apart, with a warning", () => {
  expect(read(`${CLEAN}Vole,q1,0.5,1`).warnings).toEqual([
    expect.stringContaining('"vole" and "Vole"'),
  ]);
});

it("duplicates are dropped with a warning, and updates with times are kept", () => {
  const rows = ["a,q,0.5,1,2026-01-01", "a,q,0.5,1,2026-01-01", "a,q,0.7,1,2 Jan 2026 09:00"];
  const { set, warnings } = read([`${HEADER},time`, ...rows].join("\n"));
  expect([...set.time]).toEqual([Date.UTC(2026, 0, 1), Date.UTC(2026, 0, 2, 9)]);
  expect(warnings).toEqual([
    "Duplicate forecasts dropped: row 3.",
    "Times without a zone, read as UTC: row 4.",
  ]);
});

it("NaN in quotes is text", () => {
  const row = { forecaster: "NaN, the bread", question: "q", probability: 0.5, outcome: 1 };
  expect(board(JSON.stringify([row]))).toMatchObject([{ forecaster: row.forecaster }]);
});

it("a second response to a form is an update", () => {
  const responses = "Timestamp,Your name,q1\n2026-03-02 09:00,vole,0.9\n2026-03-01 09:00,vole,0.2";
  const { set } = read([responses, OUTCOMES]);
  expect(scoreForecasts(set, "brier", { repeats: "latest" }).leaderboard).toMatchObject([
    { forecaster: "vole", score: expect.closeTo(0.01), count: 1 },
  ]);
});
