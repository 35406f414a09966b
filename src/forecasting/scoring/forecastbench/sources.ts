/** The sources of ForecastBench's market questions. Every other source is a dataset. */
export const MARKET_SOURCES = new Set(["infer", "kalshi", "manifold", "metaculus", "polymarket"]);
