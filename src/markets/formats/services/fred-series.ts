// FRED's observations come without a title, a unit or a frequency, so the best known are listed.
import type { Label } from "../facts.ts";
import { labelsOf } from "./values.ts";

interface KnownSeries {
  title: string;
  /** Months in a period, or 0 for a day. */
  months: number;
  labels: Label[];
  unit?: string;
  exponent?: number;
}

const american = (
  measure: string,
  title: string,
  months: number,
  unit?: string,
  exponent?: number,
): KnownSeries => ({
  title,
  months,
  unit,
  exponent,
  labels: [...labelsOf("country", "United States"), ...labelsOf("measure", measure)],
});

const rate = (base: string, quote: string): KnownSeries => ({
  title: `${base}/${quote} spot exchange rate`,
  months: 0,
  unit: quote,
  labels: labelsOf("symbol", `${base}/${quote}`),
});

// biome-ignore format: a table
export const KNOWN_SERIES: Record<string, KnownSeries> = {
  UNRATE: american("unemployment rate", "Unemployment Rate, seasonally adjusted", 1, "%"),
  PAYEMS: american("nonfarm employment", "All Employees, Total Nonfarm, seasonally adjusted", 1, undefined, 3),
  CPIAUCSL: american("consumer price index", "Consumer Price Index for All Urban Consumers, seasonally adjusted", 1),
  CPIAUCNS: american("consumer price index", "Consumer Price Index for All Urban Consumers, not seasonally adjusted", 1),
  CPILFESL: american("core consumer price index", "Core Consumer Price Index, seasonally adjusted", 1),
  GDP: american("gross domestic product", "Gross Domestic Product, at an annual rate", 3, "USD", 9),
  GDPC1: american("real gross domestic product", "Real Gross Domestic Product, at an annual rate", 3, "USD", 9),
  FEDFUNDS: american("effective federal funds rate", "Federal Funds Effective Rate", 1, "%"),
  DFF: american("effective federal funds rate", "Federal Funds Effective Rate", 0, "%"),
  SOFR: american("secured overnight financing rate", "Secured Overnight Financing Rate", 0, "%"),
  DGS2: american("2-year Treasury yield", "2-Year Treasury Constant Maturity Yield", 0, "%"),
  DGS10: american("10-year Treasury yield", "10-Year Treasury Constant Maturity Yield", 0, "%"),
  DGS30: american("30-year Treasury yield", "30-Year Treasury Constant Maturity Yield", 0, "%"),
  DGS5: american("5-year Treasury yield", "5-Year Treasury Constant Maturity Yield", 0, "%"),
  MORTGAGE15US: american("15-year mortgage", "15-Year Mortgage: fixed, average rate", 0, "%"),
  MORTGAGE30US: american("30-year mortgage", "30-Year Mortgage: fixed, average rate", 0, "%"),
  CIVPART: american("labor force participation rate", "Labor Force Participation Rate, seasonally adjusted", 1, "%"),
  HOUST: american("housing starts", "Housing Starts, at an annual rate", 1, undefined, 3),
  DEXJPUS: rate("USD", "JPY"),
  DEXCAUS: rate("USD", "CAD"),
  DEXUSEU: rate("EUR", "USD"),
  DEXUSUK: rate("GBP", "USD"),
};

/** The BLS's own ids for series that FRED republishes. */
// biome-ignore format: a table
export const FRED_IDS: Record<string, string> = {
  LNS14000000: "UNRATE", LNS11300000: "CIVPART", CES0000000001: "PAYEMS",
  CUSR0000SA0: "CPIAUCSL", CUUR0000SA0: "CPIAUCNS", CUSR0000SA0L1E: "CPILFESL",
};
