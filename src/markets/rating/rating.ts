import * as z from "zod";
import type { ErrorBody } from "../../shared/refusal.ts";
import { definitionFields } from "../definition/definition.ts";
import { type Settlement, type SettlementMethod, settlementSchema } from "../plans/settlement.ts";
import { findingSchema } from "../review/finding.ts";
import { bandSchema, gradeSchema } from "./bands.ts";

/** Changes whenever the same observations would be scored differently. */
export const RATING_VERSION = "1.1.0";

const score = z.number().min(0).max(100);
const status = z.enum(["pass", "warning", "fail", "not_run"]);
const time = z.iso.datetime();

const checkSchema = z.object({
  code: z.string(),
  target: z.string().optional(),
  status,
  detail: z.string().optional(),
});

const evidenceSchema = z.union([
  z.object({ checks: z.array(checkSchema) }),
  z.object({
    reasoning: z.string(),
    score_breakdown: z.array(z.object({ url: z.string(), score })).optional(),
  }),
]);

const criterionFields = {
  key: z.string(),
  name: z.string(),
  criterion_type: z.enum(["gate", "score"]),
  evaluation: z.enum(["static", "llm"]),
  weight: z.number().optional(),
};

export const criterionDefinitionSchema = z
  .object({ ...criterionFields, description: z.string() })
  .meta({ id: "CriterionDefinition" });

const criterionRatingSchema = z
  .object({
    ...criterionFields,
    score: score.optional(),
    weighted_score: score.optional(),
    uncapped_score: score.optional().describe("The score before a ceiling scaled it."),
    status,
    summary: z.string(),
    evidence: evidenceSchema.optional(),
  })
  .meta({ id: "CriterionRating" });

const warningSchema = z.object({ code: z.string(), message: z.string() }).meta({ id: "Warning" });

const capSchema = z
  .object({
    code: z.string(),
    ceiling: score.describe("The most that final_score can be while this flaw stands."),
    message: z.string(),
  })
  .meta({ id: "Cap" });

const improvementSchema = z
  .object({
    criterion: z.string(),
    action: z.string(),
    points: z.number().describe("What this change alone would add to final_score, under the caps."),
  })
  .meta({ id: "Improvement" });

const headlineFields = {
  id: z.string().describe("The first 32 hex digits of market_hash."),
  market_hash: z.string().describe("SHA-256 of the canonical definition."),
  rating_version: z.string(),
  rated_at: time,
  final_score: score,
};

export const ratingSchema = z
  .object({
    ...headlineFields,
    uncapped_score: score.describe("What final_score would be with no ceiling."),
    caps: z.array(capSchema).describe("The lowest ceiling first."),
    rating_band: bandSchema,
    criteria: z.array(criterionRatingSchema),
    market_definition: definitionFields,
    settlement: settlementSchema,
    warnings: z.array(warningSchema),
    findings: z.array(findingSchema),
    improvements: z
      .array(improvementSchema)
      .describe("Those that lift a cap, then the best first."),
    watch: z
      .object({ since: time, reason: z.string() })
      .optional()
      .describe("Present while a source has failed but the grade still stands."),
  })
  .meta({ id: "MarketDefinitionRatingResponse" });

export const ratingEntrySchema = z
  .object({ ...headlineFields, prompt: z.string(), rating: gradeSchema })
  .meta({ id: "LatestRatingEntry" });

export type Check = z.infer<typeof checkSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type CriterionDefinition = z.infer<typeof criterionDefinitionSchema>;
export type CriterionRating = z.infer<typeof criterionRatingSchema>;
export type Warning = z.infer<typeof warningSchema>;
export type Cap = z.infer<typeof capSchema>;
export type Improvement = z.infer<typeof improvementSchema>;
export type Rating = z.infer<typeof ratingSchema>;
/** Release 0.1.0 stored no settlement, and set no ceilings. */
export type StoredRating = Omit<Rating, "settlement" | "caps" | "uncapped_score"> &
  Partial<Pick<Rating, "caps" | "uncapped_score">> & {
    settlement?: Settlement | SettlementMethod;
  };
export type RatingEntry = z.infer<typeof ratingEntrySchema>;

/** Each URL that failed a gate, with its cause. Empty for a passing rating. */
export function gateFailures({ criteria }: Pick<Rating, "criteria">): string[] {
  return criteria
    .filter((criterion) => criterion.criterion_type === "gate")
    .flatMap(({ evidence }) => (evidence && "checks" in evidence ? evidence.checks : []))
    .filter((check) => check.status === "fail")
    .map((check) => `${check.target}: ${check.detail} [${check.code}]`);
}

export function gateError(rating: Rating): ErrorBody | undefined {
  const details = gateFailures(rating);
  const message =
    "A source failed a gate, so this rating is 0. Replace each URL in details and rate again.";
  return details.length > 0 ? { code: "GATE_FAILED", message, details } : undefined;
}

export const withoutEvidence = (rating: Rating): Rating => ({
  ...rating,
  criteria: rating.criteria.map(({ evidence: _evidence, ...criterion }) => criterion),
});
