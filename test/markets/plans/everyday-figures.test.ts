import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { readFacts } from "../../../src/markets/formats/read-facts.ts";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { evaluate } from "../../../src/markets/plans/evaluate/evaluate.ts";
import { pdfTable } from "../../support/pdf.ts";
import { table } from "../formats/structured/reading.ts";

const NEAR = Date.UTC(2027, 2, 1);
const LATER = Date.UTC(2029, 0, 1);
const NONE = "no answer";

async function documentOf(body) {
  if (body instanceof Uint8Array) return (await parseSource(body, "application/pdf")).document;
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const type = /^[<[{]| {2}/.test(text) ? "" : "text/csv";
  return (await parseSource(new TextEncoder().encode(text), type)).document;
}

function answerIn(document, prompt) {
  const { plan } = compileText(prompt, /^(?:Did|Was|Will)/.test(prompt) ? ["Yes", "No"] : [], NEAR);
  const { facts } = readFacts({ url: "https://figures.example/data", document });
  const result = plan && evaluate(plan, facts, LATER);
  return result?.status === "answer" ? result.value : NONE;
}

const answer = async (prompt, body) => answerIn(await documentOf(body), prompt);
const page = (title, body) => `<html lang="en"><h1>${title}</h1>${body}</html>`;

function asks(name, body, cases) {
  describe(name, () => {
    it.each(cases)("%s gives %s", async (prompt, expected) => {
      expect(await answer(prompt, body)).toBe(expected);
    });
  });
}

const PRICES = [
  { date: "2027-03-03", open: 40, high: 43, low: 39, close: 41.2, volume: 800 },
  { date: "2027-03-04", open: 43, high: 44, low: 41, close: 42.7, volume: 900 },
  { date: "2027-03-05", open: 42.9, high: 45, low: 41.5, close: 42.1, volume: 700 },
];
const CLOSE = "What did Orvane close at on 4 March 2027?";

asks("a share's prices", { company: "Orvane", currency: "USD", data: PRICES }, [
  ["Please tell me the closing price of Orvane on 4 March 2027.", 42.7],
  ["Opening price of Orvane on 4 March 2027?", 43],
  ["Where did Orvane stock finish on 4 March 2027?", 42.7],
  ["How many Orvane shares changed hands on 4 March 2027?", 900],
  ["Did Orvane close lower on 5 March 2027 than the day before?", "Yes"],
  ["Did Orvane close higher on 4 March 2027 than it opened?", "No"],
  ["Did Orvane open higher on 5 March 2027 than the previous day's close?", "Yes"],
  ["Did Orvane open higher on 5 March 2027 than the previous day?", NONE],
  ["Did Orvane trade above $44.50 on 5 March 2027?", "Yes"],
  ["On how many days from 3 to 5 March 2027 did Orvane close above $42?", 2],
  ["Did Orvane hit $45 from 3 to 5 March 2027? Both days count, and any trade counts.", "Yes"],
  ["Did Orvane hit $45 from 3 to 5 March 2027? Both days count, and no Friday does.", NONE],
  ["What was Orvane's 52-week high on 4 March 2027?", NONE],
]);

const weather = (latitude, longitude) => ({
  latitude,
  longitude,
  timezone: "Europe/Lisbon",
  daily_units: { temperature_2m_min: "°C", wind_gusts_10m_max: "km/h" },
  daily: {
    time: ["2027-01-10", "2027-01-11"],
    temperature_2m_min: [4, -1.5],
    wind_gusts_10m_max: [50, 83],
  },
});

asks("the weather at a city's coordinates", weather(38.72, -9.14), [
  ["How cold did it get in Lisbon on 11 January 2027, in Celsius?", -1.5],
  ["How cold did it get in Porto on 11 January 2027, in Celsius?", NONE],
  ["How hot did it get in Lisbon on 11 January 2027, in Celsius?", NONE],
  ["Did the temperature in Lisbon drop below freezing on 11 January 2027?", "Yes"],
  ["Did Lisbon see a gust above 60 mph on 11 January 2027?", "No"],
  ["Number of days with a low below 0°C in Lisbon from 10 to 11 January 2027?", 1],
]);

asks("the weather thirty kilometres away", weather(38.8, -9.48), [
  ["How cold did it get in Lisbon on 11 January 2027, in Celsius?", NONE],
]);

asks("the weather in a larger city's namesake", weather(42.98, -81.25), [
  ["How cold did it get in London on 11 January 2027, in Celsius?", NONE],
  ["How cold did it get in London, Ontario on 11 January 2027, in Celsius?", -1.5],
]);

const payrolls = [
  { year: "2027", period: "M04", value: "160420" },
  { year: "2027", period: "M03", value: "160300" },
];

asks("payrolls", { Results: { series: [{ seriesID: "CES0000000001", data: payrolls }] } }, [
  ["What was US total nonfarm employment in April 2027, in thousands?", 160420],
  ["Did US nonfarm payrolls rise by over 100,000 in April 2027 from the month before?", "Yes"],
  ["Did US nonfarm payrolls rise by over 100,000 in April 2027 from a year earlier?", NONE],
  ["Will US nonfarm payrolls be above 150,000 in April 2027?", NONE],
]);

asks(
  "rates by country",
  "country,month,unemployment_rate\nSpain,2027-02,10.4\nSpain,2027-03,10.2",
  [
    ["What was the Spanish unemployment rate in March 2027?", 10.2],
    ["What was the Italian unemployment rate in March 2027?", NONE],
    ["Did Spain's unemployment rate go up in March 2027 compared with the previous month?", "No"],
  ],
);

const TOWN = [1, 2, 3].map((month) => `Tessel,2027-0${month},${month}00,5000${month}`);

asks("flows and levels", ["city,month,visitors,population", ...TOWN].join("\n"), [
  ["How many people visited Tessel in Q1 2027?", 600],
  ["How many visitors did Tessel have in the quarter ended 31 March 2027?", 600],
  ["How many visitors did Tessel have in the quarter ended 15 March 2027?", NONE],
  ["How many visitors did Tessel have in 2027?", NONE],
  ["What was Tessel's total population in Q1 2027?", NONE],
]);

const SO_FAR = table("Month|Visitors", "January 2027|5", "February 2027|11", "March 2027|18");

asks("running totals", page("Tessel visitors, year to date", SO_FAR), [
  ["How many visitors did Tessel have in Q1 2027?", NONE],
]);

const YIELDS = table("Date|2 Yr|10 Yr", "2027-03-03|3.9|4.2", "2027-03-04|3.8|4.1");

asks("yields by tenor", page("Norland bond yields (%)", YIELDS), [
  ["What was Norland's 10-year bond yield on 4 March 2027?", 4.1],
  ["What was Norland's 5-year bond yield on 4 March 2027?", NONE],
]);

const tabs = (chosen) =>
  ["Domestic", "Worldwide"].map(
    (name) => `<a role="tab" aria-selected="${name === chosen}" href="#">${name}</a>`,
  );
const TAKINGS = table("Date|Gross", "2027-03-03|$5,000", "2027-03-04|$6,000");

asks("a table under tabs", page("Lanternfish", `${tabs("Domestic").join(" ")}${TAKINGS}`), [
  ["How much did Lanternfish gross domestically on 4 March 2027?", 6000],
  ["How much did Lanternfish gross worldwide on 4 March 2027?", NONE],
]);

const log = (last) =>
  `Tessel weather\n\nDate        High (°C)  Low (°C)\n2027-03-03  9.0        1.5\n2027-03-04  ${last}\n`;

asks("a table set in spaces", log("7.5        2.0"), [
  ["What was the high in Tessel on 4 March 2027, in °C?", 7.5],
]);

asks("such a table with a gap", log("           2.0"), [
  ["What was the high in Tessel on 4 March 2027, in °C?", NONE],
]);

describe("a sentence", () => {
  it.each([
    [
      "What was Orvane's Q1 2027 profit in dollars?",
      "Orvane reported Q1 2027 profit of $8 million.",
      8e6,
    ],
    [
      "What was Orvane's Q1 2026 profit in dollars?",
      "Orvane reported Q1 2027 profit of $8 million.",
      NONE,
    ],
    [
      "How many vans did Orvane sell in May 2027?",
      "Orvane produced 900 vans and sold 800 in May 2027.",
      800,
    ],
    [
      "How much rain fell at Tessel on 4 March 2027, in mm?",
      "Tessel recorded 45 mm of rain on 4 March 2027.",
      45,
    ],
  ])("answers %s from %s with %s", async (prompt, sentence, expected) => {
    expect(await answer(prompt, page("News", `<p>${sentence}</p>`))).toBe(expected);
  });
});

describe("what stands beside the rows", () => {
  const csv = "date,close\n2027-03-03,41.2\n2027-03-04,42.7\n\n";

  it("takes a bare file for the market's subject only if it credits nobody else", async () => {
    expect(await answer(CLOSE, `${csv}Source: Orvane`)).toBe(42.7);
    expect(await answer(CLOSE, `${csv}Source: Halden Mining`)).toBe(NONE);
  });

  it.each([
    [{ success: true, error: null }, 42.7],
    [{ success: false }, NONE],
    [{ ok: false }, NONE],
    [{ error: { code: 429, message: "Too many requests" } }, NONE],
  ])("reads a reply with %j as %s", async (fields, expected) => {
    expect(await answer(CLOSE, { ...fields, company: "Orvane", data: PRICES })).toBe(expected);
  });
});

describe("a PDF whose dates could be in either order", () => {
  const rows = [
    ["Date", "Close"],
    ["03/04/2027", "41.2"],
    ["06/04/2027", "42.7"],
  ];

  it.each([
    ["2027-04-07", 42.7],
    ["2027-12-01", NONE],
    ["2027-04-01", NONE],
    [undefined, NONE],
  ])("made on %s gives %s", async (created, expected) => {
    const document = { ...(await documentOf(pdfTable("Orvane", rows))), created };
    expect(answerIn(document, "What did Orvane close at on 6 April 2027?")).toBe(expected);
  });
});
