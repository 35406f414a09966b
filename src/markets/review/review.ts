import * as z from "zod";
import { type Finding, findingSchema, worstFirst } from "./finding.ts";
import type { Listing } from "./listing.ts";
import { readListing } from "./reading.ts";
import { disputeRisk, riskSchema } from "./risk/risk.ts";
import { applyRules, RUBRIC, type RubricId } from "./rule.ts";
import { RULES } from "./rules.ts";

const RUBRIC_IDS = Object.keys(RUBRIC) as RubricId[];

export const reviewSchema = z
  .object({
    findings: z.array(findingSchema).describe("Worst first, and at most one for each code."),
    rubric: z.array(z.object({ id: z.enum(RUBRIC_IDS), verdict: z.enum(["yes", "no", "unsure"]) })),
    dispute_risk: riskSchema,
  })
  .meta({ id: "Review" });

export type Review = z.infer<typeof reviewSchema>;

const RUBRIC_OF = new Map(RULES.map(({ code, rubric }) => [code, rubric]));

function verdictOn(id: RubricId, sorted: readonly Finding[]): "yes" | "no" | "unsure" {
  const worst = sorted.find(({ code }) => RUBRIC_OF.get(code) === id);
  if (!worst) return "yes";
  return worst.severity === "minor" ? "unsure" : "no";
}

export function reviewListing(listing: Listing): Review {
  const reading = readListing(listing);
  const findings = applyRules(RULES, reading).sort(worstFirst);
  return {
    findings,
    rubric: RUBRIC_IDS.map((id) => ({ id, verdict: verdictOn(id, findings) })),
    dispute_risk: disputeRisk(reading, findings),
  };
}
