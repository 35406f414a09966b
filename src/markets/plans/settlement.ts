import * as z from "zod";
import { planSchema } from "./plan.ts";

export const settlementSchema = z
  .object({
    method: z
      .enum(["exact", "model", "none"])
      .describe("What reads the answer: code alone, a language model, or nothing."),
    summary: z.string().describe("How the market will settle, in plain words."),
    plan: planSchema.nullable(),
    unparsed: z
      .array(z.object({ clause: z.string(), reason: z.string() }))
      .describe("The prompt's clauses that stand in the way of a plan."),
  })
  .meta({ id: "Settlement" });

export type Settlement = z.infer<typeof settlementSchema>;

/** The code of the finding that a definition's own plan is at odds with its prompt. */
export const PLAN_CONFLICT = "PLAN_CONTRADICTS_PROMPT";
