import * as z from "zod";
import { sourceOutlookSchema } from "../rating/outlook/outlook.ts";
import { planSchema } from "./plan.ts";

export const settlementSchema = z
  .object({
    method: z
      .enum(["exact", "model", "none"])
      .describe("What reads the answer: code alone, a language model, or nothing."),
    settleable: z
      .enum(["yes", "doubtful", "no"])
      .describe("Whether the market will settle on this deployment: the field to gate on."),
    reason: z.string().describe("Why it is settleable, or may not be."),
    summary: z.string().describe("How the market will settle, in plain words."),
    plan: planSchema.nullable(),
    unparsed: z
      .array(z.object({ clause: z.string(), reason: z.string() }))
      .describe("The prompt's clauses that stand in the way of a plan."),
    sources: z
      .array(z.object({ url: z.string(), ...sourceOutlookSchema.shape }))
      .describe("Each source's outlook. Empty where the sources were not judged."),
  })
  .meta({ id: "Settlement" });

export type Settlement = z.infer<typeof settlementSchema>;

export type Settleable = Pick<Settlement, "settleable" | "reason">;

/** How the answer is read, which the definition alone decides. */
export type SettlementMethod = Omit<Settlement, keyof Settleable | "sources">;

/** For a listing of which no definition can be made. */
export const undefinedSettlement = (
  summary: string,
  { plan, unparsed }: Pick<Settlement, "plan" | "unparsed">,
): Settlement => ({
  method: "none",
  settleable: "no",
  reason: "It has no definition.",
  summary,
  plan,
  unparsed,
  sources: [],
});

/** The code of the finding that a definition's own plan is at odds with its prompt. */
export const PLAN_CONFLICT = "PLAN_CONTRADICTS_PROMPT";
