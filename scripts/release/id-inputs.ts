// One input for each step that makes a definition canonical, and for each platform's form of market.
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import type { IdInputs } from "./ids.ts";

const final = (fields: object): { input: object } => ({ input: { ...SAMPLE_FINAL, ...fields } });
const sources = (...source_urls: string[]) => final({ source_urls, min_agreement: 1 });
const numbers = (comparison_operator: string, ...expected_results: number[]) =>
  final({ answer_type: "number", comparison_operator, expected_results });

const definitions: IdInputs["definitions"] = {
  sample: final({}),
  "no operator": final({ comparison_operator: undefined }),
  "null operator": final({ comparison_operator: null }),
  "unknown field": final({ venue: "Port Ash" }),
  "capitals in a choice": final({ answer_type: " STRING " }),
  "padded prompt": final({ prompt: `\n ${SAMPLE_FINAL.prompt}\t` }),
  "inner white space": final({ prompt: "Who won\u00a0the  Harbour Cup?\r\nExtra time counts." }),
  "decomposed accents": final({ prompt: "Qui a gagne\u0301 ?", expected_results: ["Se\u0300te"] }),
  "other scripts": final({ prompt: '谁赢了 "港湾杯" 🏆?', expected_results: ["湖畔", "Холм"] }),
  "outcomes repeated and unsorted": final({
    expected_results: ["b", "Z", "é", "b", " a ", "10", "9"],
  }),
  "not equal": final({ comparison_operator: "!=" }),
  threshold: numbers(">", 15_000),
  "numbers in every notation": numbers("<=", 10, 9, -0.5, 1e21, 1e-7, 0.1 + 0.2, 10),
  "time with an offset": final({ resolution_start: "2026-11-14T19:00:00-05:00" }),
  "time in words": final({ resolution_start: "Sunday, 15 November 2026 at 1 am UTC+1" }),
  "time with a fraction": final({ resolution_start: "2026-11-15T00:00:00.250Z" }),
  "sources repeated and unsorted": sources(
    "https://b.example",
    "https://a.example/",
    "https://b.example/",
  ),
  "address as typed": sources(" HTTPS://Bücher.example:443/a b/../c?q=é&z=1#results "),
  "pinned path": sources(
    "https://a.example/f.json#%24.rows[?@.day=='x'].v",
    "https://a.example/f.json",
  ),
  "key in an address": sources("https://a.example/series?api_key=0123456789abcdef"),
};

const SOURCE = "https://weather.example/port-ash";
const TITLE = "Will the high in Port Ash pass 30 °C on July 15, 2027?";
const RULES = `Yes if the day's high at ${SOURCE} is above 30 °C. Otherwise No.`;
const CLOSE = "2027-07-15T20:00:00Z";

const gamma = (fields: object): object => ({
  id: "101",
  conditionId: "0xabc",
  question: TITLE,
  description: RULES,
  outcomes: '["Yes", "No"]',
  endDate: CLOSE,
  ...fields,
});

const manifold = (fields: object): object => ({
  id: "m1",
  question: TITLE,
  outcomeType: "BINARY",
  closeTime: Date.parse(CLOSE),
  textDescription: RULES,
  ...fields,
});

const metaculus = (fields: object): object => ({
  id: 5,
  title: TITLE,
  question: {
    id: 7,
    title: TITLE,
    type: "binary",
    resolution_criteria: RULES,
    scheduled_close_time: CLOSE,
    ...fields,
  },
});

const payloads: Record<string, object> = {
  polymarket: gamma({}),
  "polymarket, named sides": gamma({
    question: "Northquay vs. Westdock",
    description: "The winner of the match on July 16, 2027 at 7:30 PM ET.",
    resolutionSource: "https://estuaryleague.example/results",
    outcomes: '["Northquay", "Westdock"]',
  }),
  "polymarket, several links": gamma({
    description: `${RULES} See also https://gauge.example/ash and https://en.wikipedia.org/wiki/Ash.`,
  }),
  "polymarket, rules too long for a prompt": gamma({
    description: RULES + " The gauge is read on the hour.".repeat(135),
  }),
  "polymarket, an event": {
    id: "9",
    title: "Port Ash in July",
    markets: [gamma({}), gamma({ id: "102", question: TITLE.replace("30", "35") })],
  },
  "polymarket, order book": {
    condition_id: "0xabc",
    question: TITLE,
    description: RULES,
    end_date_iso: CLOSE,
    tokens: ["Yes", "No"].map((outcome, at) => ({ token_id: `${at + 1}`, outcome, price: 0.5 })),
  },
  kalshi: {
    ticker: "KXASH-27JUL15-T30",
    event_ticker: "KXASH-27JUL15",
    title: TITLE,
    rules_primary: RULES,
    rules_secondary: "The first report of the day counts.",
    status: "active",
    close_time: CLOSE,
    expected_expiration_time: "2027-07-17T14:00:00Z",
  },
  metaculus: metaculus({ fine_print: "Corrections are ignored." }),
  "metaculus, a choice": metaculus({ type: "multiple_choice", options: ["Hot", "Mild", "Cold"] }),
  manifold: manifold({}),
  "manifold, a choice": manifold({
    outcomeType: "MULTIPLE_CHOICE",
    shouldAnswersSumToOne: true,
    answers: ["Hot", "Mild"].map((text) => ({ id: text, text, probability: 0.5 })),
  }),
  blockforecast: {
    id: 12,
    question: TITLE,
    resolutionCriteria: RULES,
    status: "open",
    yesPrice: 0.3,
    resolveDate: CLOSE,
  },
  polypump: {
    id: "market_1",
    question: TITLE,
    details: RULES,
    status: "open",
    expireAt: CLOSE,
    odds: { Yes: 0.3, No: 0.7 },
  },
  forecastbench: {
    forecast_due_date: "2027-07-01",
    questions: [
      {
        id: "ash",
        source: "dbnomics",
        question: "Will Port Ash be hotter on {resolution_date} than on {forecast_due_date}?",
        resolution_criteria: `See ${SOURCE}.`,
        resolution_dates: ["2027-07-15", "2027-08-15"],
      },
    ],
  },
  afp: {
    product: {
      base: {
        metadata: { symbol: "ASH15N27", description: "Port Ash high" },
        oracleSpec: { fspAlpha: "2", fspBeta: 0 },
        startTime: 1_814_400_000,
      },
      expirySpec: { earliestFSPSubmissionTime: CLOSE },
      minPrice: 20,
      maxPrice: "50",
    },
    outcome_space: {
      fsp_type: "scalar",
      units: "°C",
      source_uri: SOURCE,
      base_case: { condition: "What was the high on 15 July 2027?", fsp_resolution: "Twice that." },
    },
    outcome_point: { observation: { reference_date: "2027-07-15" } },
  },
};

export const ID_INPUTS: IdInputs = {
  definitions,
  imports: Object.fromEntries(Object.entries(payloads).map(([name, input]) => [name, { input }])),
};
