// One invented market, in each platform's wire format.

export const SOURCE = "https://weather.example/port-ash";
const TITLE = "Will the high in Port Ash pass 30 °C on July 15, 2027?";
export const RULES = `Yes if the day's high at ${SOURCE} is above 30 °C. Otherwise No.`;
const CLOSE = "2027-07-15T20:00:00Z";

export const gamma = (fields) => ({
  id: "101",
  conditionId: "0xabc",
  question: TITLE,
  description: RULES,
  outcomes: '["Yes", "No"]',
  outcomePrices: '["0.3", "0.7"]',
  clobTokenIds: '["90071992547409931", "2"]',
  endDate: CLOSE,
  active: true,
  closed: false,
  ...fields,
});

export const clob = (fields) => ({
  condition_id: "0xabc",
  question: TITLE,
  description: RULES,
  end_date_iso: CLOSE,
  tokens: [
    { token_id: "1", outcome: "Yes", price: 0.3 },
    { token_id: "2", outcome: "No", price: 0.7 },
  ],
  ...fields,
});

export const kalshi = (fields) => ({
  ticker: "KXASH-27JUL15-T30",
  event_ticker: "KXASH-27JUL15",
  title: TITLE,
  rules_primary: RULES,
  status: "active",
  close_time: CLOSE,
  expected_expiration_time: "2027-07-15T20:05:00Z",
  expiration_time: "2027-07-22T20:00:00Z",
  yes_bid_dollars: "0.2900",
  yes_ask_dollars: "0.3100",
  ...fields,
});

export const metaculus = (fields) => ({
  id: 5,
  title: TITLE,
  question: {
    id: 7,
    title: TITLE,
    type: "binary",
    resolution_criteria: RULES,
    scheduled_close_time: CLOSE,
    aggregations: { recency_weighted: { latest: { centers: [0.3] } } },
    ...fields,
  },
});

export const manifold = (fields) => ({
  id: "m1",
  question: TITLE,
  outcomeType: "BINARY",
  p: 0.9,
  probability: 0.3,
  closeTime: Date.parse(CLOSE),
  textDescription: "Yes if the gauge says so.",
  description: { content: [{ text: "the gauge", marks: [{ attrs: { href: SOURCE } }] }] },
  ...fields,
});

export const blockforecast = (fields) => ({
  id: 12,
  question: TITLE,
  resolutionCriteria: RULES,
  status: "open",
  yesPrice: 0.3,
  resolveDate: CLOSE,
  ...fields,
});

export const polypump = (fields) => ({
  id: "market_1",
  question: TITLE,
  details: RULES,
  status: "open",
  expireAt: CLOSE,
  odds: { Yes: 0.3, No: 0.7 },
  ...fields,
});

export const forecastbench = () => ({
  forecast_due_date: "2027-07-01",
  questions: [
    {
      id: "ash",
      source: "dbnomics",
      question: "Will Port Ash be hotter on {resolution_date} than on {forecast_due_date}?",
      resolution_criteria: `See ${SOURCE}.`,
      market_info_close_datetime: "N/A",
      freeze_datetime_value: "0.5",
      resolution_dates: ["2027-07-15", "2027-08-15"],
    },
  ],
});

export const afp = () => ({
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
    base_case: {
      condition: "What was the high on {observation.reference_date}?",
      fsp_resolution: "Twice that.",
    },
  },
  outcome_point: { observation: { reference_date: "2027-07-15" } },
});
