import { existsSync, writeFileSync } from "node:fs";
import { FEATURE_NAMES } from "../../src/markets/review/risk/features.ts";
import { featureVector, fitRisk } from "./learners.ts";
import { predict, totalWeight } from "./logistic.ts";
import { loadMarkets } from "./markets.ts";

const WEIGHTS_FILE = "src/markets/review/risk/weights.ts";
/** The share of clean templates that score below each level. */
const LEVEL_SHARES = { medium: 0.6, high: 0.85 };

const [data] = process.argv.slice(2);
if (!data || !existsSync(data)) {
  console.error("Usage: npm run fit-risk -- DATA\ndocs/measurements.md describes the DATA folder.");
  process.exit(2);
}

const markets = loadMarkets(data).filter(({ platform }) => platform === "polymarket");
const fit = fitRisk(markets);
const clean = markets
  .filter(({ troubled }) => !troubled)
  .map((market) => ({ weight: market.weight, score: predict(fit, featureVector(market)) }))
  .sort((a, b) => a.score - b.score);

function scoreAbove(share: number): number {
  let remaining = share * totalWeight(clean);
  for (const { weight, score } of clean) {
    remaining -= weight;
    if (remaining < 0) return score;
  }
  return 1;
}

const rounded = (value = 0): number => Number(value.toFixed(2));

const source = `// Written by \`npm run fit-risk\`. Change the features and fit again, instead of editing it.
import type { RiskModel } from "./features.ts";

export const RISK_MODEL: RiskModel = {
  intercept: ${rounded(fit.intercept)},
  weights: {
${FEATURE_NAMES.map((name, at) => `    ${name}: ${rounded(fit.weights[at])},`).join("\n")}
  },
  levels: { medium: ${rounded(scoreAbove(LEVEL_SHARES.medium))}, high: ${rounded(scoreAbove(LEVEL_SHARES.high))} },
};
`;
writeFileSync(WEIGHTS_FILE, source);
console.log(`Fitted on ${markets.length} markets, and wrote ${WEIGHTS_FILE}.`);
