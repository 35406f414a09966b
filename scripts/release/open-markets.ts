// Markets that a release leaves open, one for each way of reading an answer, and the pages that settle them.
import type { Definition } from "../../src/markets/definition/definition.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";

export interface PageBody {
  type: string;
  /** While the answer is not yet out. */
  before: string;
  after: string;
}

export interface OpenMarket {
  terms: Pick<Definition, "prompt" | "expected_results"> & Partial<Definition>;
  /** Two providers serve it, each under the market's name. Without it, the sources are the samples. */
  page?: PageBody;
  /** Follows each address. */
  pin?: string;
  /** What it must come to; null for unresolved. */
  value: string | number | null;
}

const YES_NO = ["Yes", "No"];

const csv = (head: string, last: string): PageBody => ({
  type: "text/csv",
  before: `${head}\n`,
  after: `${head}\n${last}\n`,
});

const json = (before: object, after: object): PageBody => ({
  type: "application/json",
  before: JSON.stringify(before),
  after: JSON.stringify(after),
});

const html = (title: string, before: string, after: string): PageBody => {
  const page = (body: string): string =>
    `<!doctype html><html lang="en"><title>${title}</title><main><h1>${title}</h1>${body}</main></html>`;
  return { type: "text/html", before: page(before), after: page(after) };
};

const MATCH = "the Estuary League match between Northquay and Westdock on 14 November 2026";

const matchReport = html(
  "Estuary League: Northquay v Westdock, 14 November 2026",
  "<p>Northquay will host Westdock in the Estuary League on 14 November 2026, at the Old Wharf.</p>",
  "<p>Westdock beat Northquay 3-1 in their Estuary League match on 14 November 2026.</p>",
);

const matchFeed = (home: number, away: number): PageBody => {
  const match = (status: string, scores: (number | null)[]): object => ({
    matches: [
      {
        competition: "Estuary League",
        date: "2026-11-14",
        status,
        home: { name: "Northquay", score: scores[0] },
        away: { name: "Westdock", score: scores[1] },
      },
    ],
  });
  return json(match("scheduled", [null, null]), match("finished", [home, away]));
};

const closes = csv(
  "date,symbol,open,close\n2026-11-11,FERY,99.10,101.40\n2026-11-12,FERY,101.40,104.20",
  "2026-11-13,FERY,104.20,102.75",
);

const weather = csv(
  "date,station,max temperature (°C),min temperature (°C)\n2026-11-13,Port Ash,9.5,2.1",
  "2026-11-14,Port Ash,11.4,-1.5",
);

const rates = [{ period: "2026-09", value: 4.1 }];
const ballot = (caption: string, votes: string[]): string =>
  `<table><caption>${caption}</caption><tr><th>Party</th><th>Votes</th></tr>${["Harbour Party", "Upland Union", "Green Quay"].map((party, at) => `<tr><td>${party}</td><td>${votes[at] ?? ""}</td></tr>`).join("")}</table>`;

export const OPEN_MARKETS: Record<string, OpenMarket> = {
  "sample-winner": { terms: SAMPLE_FINAL, value: "Lakeside Rovers" },
  "sample-yes": {
    terms: {
      ...SAMPLE_FINAL,
      prompt: "Will Lakeside Rovers win the Harbour Cup final on 14 November 2026?",
      expected_results: YES_NO,
    },
    value: "Yes",
  },
  "sample-attendance": {
    terms: {
      ...SAMPLE_FINAL,
      prompt: "What was the attendance at the Harbour Cup final on 14 November 2026?",
      expected_results: [15_000, 20_000],
      comparison_operator: ">",
    },
    value: 18_412,
  },
  "winner-in-prose": {
    terms: { prompt: `Who won ${MATCH}?`, expected_results: ["Northquay", "Westdock"] },
    page: matchReport,
    value: "Westdock",
  },
  "no-from-a-feed": {
    terms: {
      prompt: "Will Northquay beat Westdock in the Estuary League on 14 November 2026?",
      expected_results: YES_NO,
    },
    page: matchFeed(0, 2),
    value: "No",
  },
  draw: {
    terms: { prompt: `Who won ${MATCH}?`, expected_results: ["Northquay", "Westdock", "Draw"] },
    page: matchFeed(1, 1),
    value: "Draw",
  },
  close: {
    terms: {
      prompt: "What was the closing price of FERY on 13 November 2026?",
      expected_results: [100, 103],
      comparison_operator: ">=",
    },
    page: closes,
    value: 102.75,
  },
  "close-above": {
    terms: { prompt: "Will FERY close above 103 on 13 November 2026?", expected_results: YES_NO },
    page: closes,
    value: "No",
  },
  bracket: {
    terms: {
      prompt: "What was the maximum temperature in Port Ash on 14 November 2026, in °C?",
      expected_results: ["Below 10", "10 to 15", "Above 15"],
    },
    page: weather,
    value: "10 to 15",
  },
  "below-zero": {
    terms: {
      prompt: "What was the minimum temperature in Port Ash on 14 November 2026, in °C?",
      expected_results: [0],
      comparison_operator: "<",
    },
    page: weather,
    value: -1.5,
  },
  pinned: {
    terms: {
      prompt: "What was Saltmarsh's unemployment rate for October 2026?",
      expected_results: [4.3],
    },
    page: json(
      { series: "Saltmarsh unemployment rate", data: rates },
      {
        series: "Saltmarsh unemployment rate",
        data: [...rates, { period: "2026-10", value: 4.3 }],
      },
    ),
    pin: "#$.data[?@.period=='2026-10'].value",
    value: 4.3,
  },
  election: {
    terms: {
      prompt:
        "Which party won the most votes in the Saltmarsh council election on 12 November 2026?",
      expected_results: ["Harbour Party", "Upland Union", "Green Quay"],
    },
    page: html(
      "Saltmarsh council election, 12 November 2026",
      `<p>The votes of the Saltmarsh council election are still being counted in all twelve wards.</p>${ballot("Parties", [])}`,
      ballot("Final results", ["8,120", "9,455", "2,310"]),
    ),
    value: "Upland Union",
  },
  "never-published": {
    terms: {
      prompt: "What was the closing price of FERY on 14 November 2026?",
      expected_results: [100],
      comparison_operator: ">",
    },
    page: closes,
    value: null,
  },
};
