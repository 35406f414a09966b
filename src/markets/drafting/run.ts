import * as z from "zod";
import { definitionFields } from "../definition/definition.ts";
import { mendedDefinitionSchema, mendedListingSchema } from "../mending/mend.ts";
import { gradeSchema } from "../rating/bands.ts";
import { ratingSchema } from "../rating/rating.ts";
import { reviewSchema } from "../review/review.ts";
import { aggregationSchema, ballotSchema, remark } from "./ballots.ts";
import { claimSchema, entailmentSchema, verificationSchema } from "./claims.ts";
import { draftSchema } from "./draft.ts";
import { fortyTwoSchema, polypumpSchema } from "./exports.ts";
import { draftRequestSchema } from "./request.ts";
import { routingSchema } from "./routing.ts";

const time = z.iso.datetime();
const usageSchema = z.object({ calls: z.int(), input_tokens: z.int(), output_tokens: z.int() });

export const riskSchema = z.object({ reasoning: remark, level: z.enum(["low", "medium", "high"]) });

const assessmentSchema = z.object({
  /** What stops the draft from being rated: a bad URL, or a source that could not be read. */
  faults: z.array(z.string()),
  readable: z.array(z.string()),
  grade: gradeSchema,
  ...ratingSchema.pick({ final_score: true, findings: true, improvements: true }).shape,
  // Absent where the draft has no definition, and in runs from before there were ceilings.
  ...ratingSchema.pick({ uncapped_score: true, caps: true, settlement: true }).partial().shape,
  review: reviewSchema,
});

/** A field is absent until its stage has run, and null if that stage failed or was skipped. */
const roundSchema = z.object({
  draft: draftSchema,
  claims: z.array(claimSchema).nullish(),
  entailments: z.record(z.string(), entailmentSchema).nullish(),
  assessment: assessmentSchema.optional(),
  verifications: z.array(verificationSchema).optional(),
  routing: routingSchema.optional(),
  ballots: z.array(ballotSchema.nullable()),
  aggregation: aggregationSchema.nullish(),
  risk: riskSchema.nullish(),
  blocked_by: z.array(z.string()).optional().describe("Empty if the gate passed."),
});

const stageSchema = z.object({
  round: z.int(),
  name: z.string(),
  status: z.enum(["done", "retrying", "failed"]),
  model: z.string().optional(),
  error: z.string().optional(),
  usage: usageSchema,
  finished_at: time,
});

const exportsSchema = z.object({
  caliber: definitionFields,
  fortytwo: fortyTwoSchema,
  polypump: polypumpSchema,
  afp: z.array(z.looseObject({})).nullable().describe("Null unless the request gave afp."),
});

export const runSchema = z
  .object({
    id: z.string(),
    status: z.enum(["queued", "running", "finalised", "blocked", "failed", "mended"]),
    reason: z.string().optional(),
    created_at: time,
    request: draftRequestSchema,
    references: z
      .array(
        z.object({ url: z.string(), excerpt: z.string().optional(), error: z.string().optional() }),
      )
      .optional(),
    feedback: z.array(z.object({ after_round: z.int(), text: z.string() })),
    stages: z.array(stageSchema),
    rounds: z.array(roundSchema),
    best_round: z.int().optional().describe("Counted from 1."),
    reached_target: z.boolean().optional(),
    title: z.string().optional().describe("The best draft's title, shortened if need be."),
    exports: exportsSchema.optional(),
    mend: z.union([mendedDefinitionSchema, mendedListingSchema]).optional(),
    usage: usageSchema,
  })
  .superRefine(({ status, rounds, best_round = 0, exports, stages, usage }, context) => {
    const passed = rounds[best_round - 1]?.blocked_by?.length === 0;
    if (
      (status === "finalised") !== (exports !== undefined) ||
      (status === "finalised" && !passed)
    ) {
      context.addIssue({
        code: "custom",
        path: ["status"],
        message: "only a run whose best round passed the gate is finalised and has exports",
      });
    }
    if (JSON.stringify(totalUsage(stages)) !== JSON.stringify(usage)) {
      context.addIssue({
        code: "custom",
        path: ["usage"],
        message: "is not the sum of the stages' usage",
      });
    }
  })
  .meta({ id: "DraftRun" });

export type Usage = z.infer<typeof usageSchema>;
export type DraftRound = z.infer<typeof roundSchema>;
export type DraftAssessment = z.infer<typeof assessmentSchema>;
export type Run = z.infer<typeof runSchema>;

export function totalUsage(stages: readonly { usage: Usage }[]): Usage {
  const sum = (name: keyof Usage): number =>
    stages.reduce((total, { usage }) => total + usage[name], 0);
  return {
    calls: sum("calls"),
    input_tokens: sum("input_tokens"),
    output_tokens: sum("output_tokens"),
  };
}

export const isFinished = ({ status }: Pick<Run, "status">): boolean =>
  status !== "queued" && status !== "running";

/** As near to now as the record knows. Feedback can reopen a run long after it began. */
export const latestTimeOf = ({ stages, created_at }: Run): string =>
  stages.at(-1)?.finished_at ?? created_at;
