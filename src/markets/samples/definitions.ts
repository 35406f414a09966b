import type { Definition } from "../definition/definition.ts";
import { EXCHANGE_URL } from "./exchange.ts";

/** An invented market, whose sources Assay provides itself. */
export const SAMPLE_FINAL: Definition = {
  prompt: "Who won the Harbour Cup final on 14 November 2026?",
  answer_type: "string",
  expected_results: ["Lakeside Rovers", "Hillcrest United"],
  comparison_operator: "==",
  source_urls: [
    "https://harbourcup.example/2026/final",
    "https://coastgazette.example/sport/2026-11-14",
    "https://scorefeed.example/matches/2026-11-14.json",
    "https://cupstats.example/2026.csv",
    "https://portradio.example/bulletins/2026-11-14.txt",
  ],
  min_agreement: 4,
  resolution_start: "2026-11-15T00:00:00Z",
  resolution_end: "2036-11-15T00:00:00Z",
};

/** An invented listing with a few common flaws. */
export const SAMPLE_LISTING = {
  title: "Will the new Saltmarsh ferry be a success next year?",
  rules:
    "Resolves Yes if the ferry is widely considered a success by 6 pm on its first anniversary, according to a consensus of credible reporting.",
  outcomes: ["Yes", "No"],
};

/** An invented listing that settles exactly, on the sample exchange's candles. */
export const SAMPLE_PRICE_LISTING = {
  title: "Will KELP/USDT reach $5 in November?",
  rules:
    'This market will resolve to "Yes" if any 1 minute candle for KELP/USDT between November 1, 2026, 00:00 and November 30, 2026, 23:59 in the ET timezone has a final "High" price of $5.00 or higher. Otherwise, this market will resolve to "No".',
  outcomes: ["Yes", "No"],
  source_urls: [`${EXCHANGE_URL}?symbol=KELPUSDT&interval=1d`],
  close_time: "2026-12-01T05:00:00Z",
};

const [official = "", gazette = "", feed = "", statistics = "", radio = ""] =
  SAMPLE_FINAL.source_urls;

export const SAMPLE_DEFINITIONS: { key: string; label: string; definition: Definition }[] = [
  { key: "sound", label: "A cup final", definition: SAMPLE_FINAL },
  {
    key: "number",
    label: "A number",
    definition: {
      ...SAMPLE_FINAL,
      prompt: "What was the attendance at the Harbour Cup final on 14 November 2026?",
      answer_type: "number",
      expected_results: [15_000],
      comparison_operator: ">",
      source_urls: [official, `${feed}#$.matches[0].attendance`, statistics, radio],
      min_agreement: 3,
    },
  },
  {
    key: "flawed",
    label: "A flawed market",
    definition: {
      ...SAMPLE_FINAL,
      prompt: "Which team was the most impressive in the Harbour Cup last weekend?",
      expected_results: ["Lakeside Rovers", "Hillcrest United", "Ferry Athletic"],
      source_urls: [official, gazette, radio],
      min_agreement: 1,
    },
  },
  {
    key: "paywall",
    label: "A paywalled source",
    definition: {
      ...SAMPLE_FINAL,
      source_urls: [official, "https://tideledger.example/sport/harbour-cup"],
      min_agreement: 2,
    },
  },
];
