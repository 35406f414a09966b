import * as z from "zod";
import type { Finding } from "../finding.ts";
import type { ParsedListing } from "../reading.ts";
import { FEATURE_NAMES, FEATURES } from "./features.ts";
import { RISK_MODEL } from "./weights.ts";

export const riskSchema = z
  .object({
    score: z.number().min(0).max(1).describe("Higher is riskier. A ranking, not a probability."),
    level: z.enum(["low", "medium", "high"]),
    drivers: z.array(z.string()).describe("What raises the score, strongest first."),
  })
  .meta({ id: "DisputeRisk" });

/** A smaller push on the log-odds is not worth a reader's attention. */
const NOTABLE = 0.05;

export function disputeRisk(
  reading: ParsedListing,
  findings: readonly Finding[],
): z.infer<typeof riskSchema> {
  const { intercept, weights, levels } = RISK_MODEL;
  const pushes = FEATURE_NAMES.map((name) => ({
    driver: FEATURES[name].driver,
    push: weights[name] * FEATURES[name].measure(reading, findings),
  })).sort((a, b) => b.push - a.push);
  const logOdds = pushes.reduce((sum, { push }) => sum + push, intercept);
  const score = Math.round(1000 / (1 + Math.exp(-logOdds))) / 1000;
  return {
    score,
    level: score >= levels.high ? "high" : score >= levels.medium ? "medium" : "low",
    drivers: pushes.filter(({ push }) => push >= NOTABLE).map(({ driver }) => driver),
  };
}
