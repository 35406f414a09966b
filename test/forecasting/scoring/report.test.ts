import { expect, it } from "vitest";
import { lineChart } from "../../../src/forecasting/charts/line-chart.ts";
import { OWN_MACHINE } from "../../../src/forecasting/scoring/readers/read.ts";
import { prepareJob } from "../../../src/forecasting/scoring/report/job.ts";
import { renderReport } from "../../../src/forecasting/scoring/report/render.ts";
import { reportOf, UNLIMITED } from "../../../src/forecasting/scoring/report/report.ts";

const jobOf = (...rows) =>
  prepareJob(
    [{ name: "", text: ["forecaster,question,probability,outcome", ...rows].join("\n") }],
    {},
    OWN_MACHINE,
  );
const CONTEST = [
  "a,q1,0.75,1",
  "a,q2,0.75,0",
  "b,q1,0.25,1",
  "b,q2,0.25,0",
  "c,q1,0.75,1",
  "c,q2,0.25,0",
];

it("the calibration chart plots what happened against what was forecast", () => {
  const [everyone] = reportOf(jobOf(...CONTEST), UNLIMITED).charts[0].series;
  expect(everyone.points).toEqual([
    [0.25, 1 / 3],
    [0.75, 2 / 3],
  ]);
});

it("a report without a budget still ranks, and says what it left out", () => {
  const report = reportOf(jobOf(...CONTEST), { cpuMs: 0, bytes: 0 });
  expect([report.main.scores.leaderboard[0].forecaster, report.others]).toEqual(["c", []]);
  expect(renderReport(report)).toMatch(/Intervals would take too long here; run assay score/);
});

it("one forecast is enough for a report", () => {
  expect(renderReport(reportOf(jobOf("a,q,1,1"), UNLIMITED))).not.toMatch(/NaN|undefined|Infinity/);
});

it("a search reaches rows beyond those that are shown", () => {
  const html = renderReport(reportOf(jobOf(...CONTEST), UNLIMITED), { maxRows: 1, search: "B" });
  expect(html.match(/(?<=<th scope="row">)\w/g)).toEqual(["b"]);
});

it.each([
  [[]],
  [[[5, 5]]],
  [
    [
      [0, Number.NaN],
      [1e12, -1e-9],
      [2e12, Infinity],
      [3e12, 0],
    ],
  ],
])("a chart of %j has finite coordinates, and escapes its text", (points) => {
  for (const xIsTime of [false, true]) {
    const series = [
      { name: "<b>", points },
      { name: '"><b>', points },
    ];
    const html = lineChart({ title: '"><b>', xLabel: "<b>", yLabel: "<b>", series, xIsTime });
    expect(html).not.toMatch(/NaN|Infinity|<b>|style=/);
  }
});
