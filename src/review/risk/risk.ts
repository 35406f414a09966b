import * as z from "zod";
import type { Finding } from "../finding.ts";
import type { Reading } from "../reading.ts";

export const riskSchema = z
  .object({
    score: z.number().min(0).max(1).describe("Higher is riskier. A ranking, not a probability."),
    level: z.enum(["low", "medium", "high"]),
    drivers: z.array(z.string()).describe("What raises the score, strongest first."),
  })
  .meta({ id: "DisputeRisk" });

export function disputeRisk(
  _reading: Reading,
  findings: readonly Finding[],
): z.infer<typeof riskSchema> {
  const score = findings.length / 24;
  return { score, level: "low", drivers: findings.map(({ message }) => message) };
}
