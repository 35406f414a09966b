import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { scoreForecasts } from "../../../src/forecasting/scoring/methods.ts";
import { readForecasts } from "../../../src/forecasting/scoring/readers/read.ts";
import { isoDay } from "../../../src/shared/calendar.ts";

const day = (number) => `2026-03-${String(number).padStart(2, "0")} 00:00:00+00:00`;
const list = (values) => `[${values.join(", ")}]`;
const across = (valueAt) => list(Array.from({ length: 201 }, (_, step) => valueAt(step / 200)));
const csv = (rows) => Papa.unparse(rows, { columns: [...new Set(rows.flatMap(Object.keys))] });

describe("a Metaculus download", () => {
  const question = (id, type, resolution, more) => ({
    "Question ID": id,
    "Question Type": type,
    Categories: "['Weather', 'Sport']",
    "Open Time": day(1),
    "CP Reveal Time": day(5),
    "Scheduled Close Time": day(21),
    "Actual Close Time": day(11),
    Resolution: resolution,
    "Include Bots in Aggregates": "False",
    "Question Weight": "0.5",
    ...more,
  });
  const forecast = (id, name, more) => ({
    "Question ID": id,
    "Forecaster ID": name.length,
    "Forecaster Username": name,
    "Is Bot": name.endsWith("bot") ? "True" : "False",
    "Start Time": "2026-03-02 10:00:00.123456+00:00",
    "Probability Yes Per Category": "",
    ...more,
  });
  const questions = csv([
    question(1, "binary", "yes"),
    question(2, "multiple_choice", "None", { "MC Options (All)": `['A, B', "It's C", 'None ']` }),
    question(3, "numeric", "above_upper_bound", {
      "Open Upper Bound": "True",
      "Continuous Range": across((share) => 5 + 10 * 100 ** share),
    }),
    question(4, "discrete", "2", { "Continuous Range": across((share) => 4 * share - 0.5) }),
    question(5, "date", day(16), {
      "Continuous Range": list(
        [1, 11, 21].map(
          (date) => `datetime.datetime(2026, 3, ${date}, 0, 0, tzinfo=datetime.timezone.utc)`,
        ),
      ),
    }),
    question(6, "binary", "annulled"),
  ]);
  const aggregate = forecast(1, "recency_weighted", {
    "Forecaster ID": "",
    "Probability Yes": 0.5,
  });
  const forecasts = csv([
    aggregate,
    forecast(1, "heron", { "Probability Yes": 0.8, "End Time": day(9) }),
    forecast(1, "pike-bot", { "Probability Yes": 0.3 }),
    forecast(2, "heron", { "Probability Yes Per Category": "[0.2, None, 0.8]" }),
    forecast(3, "heron", { "Continuous CDF": across((share) => 0.9 * share) }),
    forecast(4, "heron", { "Continuous CDF": "[0.0, 0.1, 0.3, 0.9, 1.0]" }),
    forecast(5, "heron", { "Continuous CDF": across((share) => share) }),
    forecast(6, "heron", { "Probability Yes": 0.5 }),
  ]);
  const keyFactors = "Key Factor ID,Post ID,Question ID,Type,Author Username\n1,1,1,driver,heron";
  const links = "Link ID,Question 1 ID,Question 2 ID,Link Type\n1,1,2,causal";
  const zip = zipSync({
    "README.md": strToU8("# About"),
    "forecast_data.csv": strToU8(forecasts),
    "question_data.csv": strToU8(questions),
    "comment_data.csv": strToU8("not,a\ntable,of,forecasts"),
    "key_factor_data.csv": strToU8(keyFactors),
    "question_link_data.csv": strToU8(links),
  });

  it("gives every type of question, without the aggregates", () => {
    const { set, warnings } = readForecasts([{ content: zip }]);
    expect(set.forecasters).toEqual([{ name: "heron" }, { name: "pike-bot" }]);
    expect(set.questions).toMatchObject([
      { correct: [1], weight: 0.5, category: "Weather", spotTime: Date.UTC(2026, 2, 5) },
      { options: ["A, B", "It's C", "None"], correct: [2] },
      {
        scale: { min: 15, max: 1005, zeroPoint: expect.closeTo(5, 6), openUpper: true },
        correct: [201],
      },
      { scale: { steps: 4, zeroPoint: undefined }, correct: [3] },
      { correct: [150] },
      { resolved: false },
    ]);
    expect([...set.values.slice(0, 5)]).toEqual([0.8, 0.3, 0.2, Number.NaN, 0.8]);
    expect([...set.outsideCrowd.slice(0, 2)]).toEqual([0, 1]);
    expect(set.end[0]).toBe(Date.UTC(2026, 2, 9));
    expect(warnings).toEqual([expect.stringContaining("aggregates")]);
    const unpacked = [forecasts, keyFactors, questions, links].map((content) => ({ content }));
    expect(readForecasts(unpacked).set).toEqual(set);
  });

  describe("with a range of dates, which is cut to the day", () => {
    const read = ({ min, max }, resolution, more) => {
      const range = across((share) => `'${isoDay(min + share * (max - min))}'`);
      const files = [
        csv([question(1, "date", resolution, { "Continuous Range": range })]),
        csv([forecast(1, "heron", { "Continuous CDF": across((share) => share ** 2), ...more })]),
      ];
      return readForecasts(files.map((content) => ({ content }))).set.questions[0];
    };

    it("does not take an odd number of days for a logarithmic scale", () => {
      const scale = { min: Date.UTC(2026, 2, 1), max: Date.UTC(2026, 2, 26) };
      expect(read(scale, "2026-03-14 01:00:00+00:00")).toMatchObject({
        scale: { zeroPoint: undefined },
        correct: [105],
      });
    });

    it.each([
      ["2026-03-11 13:00:00+00:00", 101],
      ["2026-03-21 11:00:00+00:00", 200],
    ])("scores %s in the bucket that the site did", (resolution, bucket) => {
      const scale = { min: Date.UTC(2026, 2, 1, 12), max: Date.UTC(2026, 2, 21, 12) };
      const scored = (bucket / 200) ** 2 - ((bucket - 1) / 200) ** 2;
      const { correct } = read(scale, resolution, { "Probability of Resolution": scored });
      expect(correct).toEqual([bucket]);
    });
  });

  it("says what is missing", () => {
    expect(() => readForecasts([{ content: forecasts }])).toThrow(/question_data.csv/);
    expect(() => readForecasts([{ content: questions }, { content: csv([aggregate]) }])).toThrow(
      /no individual forecasts/,
    );
  });
});

describe("ForecastBench", () => {
  const file = (fields) => ({
    content: JSON.stringify({ forecast_due_date: "2026-03-01", ...fields }),
  });
  const market = { id: "m1", source: "manifold", resolution_date: null };
  const week = { id: "d1", source: "fred", resolution_date: "2026-03-08" };
  const month = { ...week, resolution_date: "2026-03-31" };
  const forecastSet = (organization, model, entries) =>
    file({ organization, model, forecasts: entries.map((entry) => ({ forecast: 0.5, ...entry })) });

  it("joins forecast sets with resolutions, prices and release dates", () => {
    const { set, warnings } = readForecasts([
      forecastSet("Lab", "heron", [market, week, month, { ...week, id: ["d1", "d2"] }]),
      forecastSet("ForecastBench", "Always 0.5", [market, week]),
      file({
        resolutions: [
          { ...market, resolution_date: "2026-03-08", resolved: false, resolved_to: 0.7 },
          { ...market, resolution_date: "2026-03-20", resolved: true, resolved_to: 1 },
          { ...week, resolved: true, resolved_to: 0 },
        ],
      }),
      file({
        questions: [
          { ...market, freeze_datetime_value: "0.65" },
          { ...week, freeze_datetime_value: "310" },
        ],
      }),
      { content: "model,release_date\nheron,2025-11-01\nabsent,2025-12-01" },
    ]);
    expect(set.forecasters).toEqual([
      { name: "heron", releaseTime: Date.UTC(2025, 10, 1) },
      { name: "Always 0.5", benchmark: true },
    ]);
    expect(set.questions).toMatchObject([
      {
        outcome: 1,
        marketPrice: 0.65,
        dueTime: Date.UTC(2026, 2, 1),
        resolveTime: Date.UTC(2026, 2, 20),
      },
      { outcome: 0, source: "fred" },
      { resolved: false },
    ]);
    expect(warnings).toEqual([
      expect.stringContaining("combination"),
      expect.stringContaining("freeze"),
    ]);
  });

  it("takes a Kalshi question for a market, whose forecasts have no horizon", () => {
    const kalshi = { ...market, source: "kalshi" };
    const { set } = readForecasts([
      forecastSet("Lab", "heron", [kalshi]),
      file({
        resolutions: [{ ...kalshi, resolution_date: "2026-03-20", resolved: true, resolved_to: 1 }],
      }),
    ]);
    expect(scoreForecasts(set, "difficulty_adjusted_brier").leaderboard).toMatchObject([
      { n_market: 1, n_dataset: 0 },
    ]);
  });

  it("reads a processed set by itself, and each person in a survey", () => {
    const done = { ...market, resolved: true, resolved_to: 0, market_value_on_due_date: 0.2 };
    const { set } = readForecasts([
      forecastSet("ForecastBench", "Public", [
        { ...done, user_id: "u1" },
        { ...done, user_id: "u2", imputed: true },
      ]),
    ]);
    expect(set.forecasters).toEqual([{ name: "u1" }, { name: "u2" }]);
    expect([set.questions[0].marketPrice, ...set.imputed]).toEqual([0.2, 0, 1]);
  });
});

it("a JSON body describes multiple-choice, continuous and timed questions", () => {
  const content = readFileSync("examples/forecasts-timed.json", "utf8");
  expect(readForecasts([{ content }]).set.questions).toMatchObject([
    { type: "binary", outcome: 1, openTime: Date.UTC(2026, 2, 1) },
    { type: "multiple_choice", correct: [1] },
    { type: "continuous", width: 5, correct: [3] },
  ]);
  const body = JSON.parse(content);
  body.rows[4].probabilities.pop();
  expect(() => readForecasts([{ content: JSON.stringify(body) }])).toThrow(
    /rows\[4\].*needs 3 probabilities/,
  );
});
