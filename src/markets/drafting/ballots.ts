import * as z from "zod";
import { RUBRIC, type RubricId } from "../review/rule.ts";

export const RUBRIC_IDS = Object.keys(RUBRIC) as RubricId[];

export const forEachItem = <Value extends z.ZodType>(value: Value) =>
  z.object(Object.fromEntries(RUBRIC_IDS.map((id) => [id, value])) as Record<RubricId, Value>);

export const remark = z.string().max(2000);

export const ballotSchema = z.object({
  prose: remark.describe("Your overall view, in a few sentences."),
  votes: forEachItem(z.object({ rationale: remark, verdict: z.enum(["yes", "no", "unsure"]) })),
  criticisms: z
    .array(
      z.object({
        claim_id: z.string().max(80).describe('A claim\'s id, or "global".'),
        severity: z.enum(["blocker", "major", "minor", "nit"]),
        rationale: remark,
      }),
    )
    .max(12),
});

export const decisionSchema = z.enum(["pass", "fail", "escalate"]);

export const aggregationSchema = z.object({
  protocol: z.enum(["majority", "unanimity", "judge"]).describe("The one that really decided."),
  decisions: forEachItem(decisionSchema),
  overall: z.enum(["pass", "fail", "needs_escalation"]),
  rationale: z.string().optional(),
});

export type Ballot = z.infer<typeof ballotSchema>;
export type Aggregation = z.infer<typeof aggregationSchema>;
type Decision = z.infer<typeof decisionSchema>;

function decide(verdicts: readonly string[], protocol: "majority" | "unanimity"): Decision {
  const [yes = 0, no = 0, unsure = 0] = ["yes", "no", "unsure"].map(
    (word) => verdicts.filter((verdict) => verdict === word).length,
  );
  if (protocol === "unanimity")
    return no > 0 ? "fail" : unsure > 0 || yes === 0 ? "escalate" : "pass";
  if (yes > Math.max(no, unsure)) return "pass";
  return no > Math.max(yes, unsure) ? "fail" : "escalate";
}

/** The whole always follows from the items, even a judge's. */
export function concluded(
  protocol: Aggregation["protocol"],
  decisions: Aggregation["decisions"],
  rationale?: string,
): Aggregation {
  const made: Decision[] = Object.values(decisions);
  return {
    protocol,
    decisions,
    rationale,
    overall: made.includes("fail")
      ? "fail"
      : made.includes("escalate")
        ? "needs_escalation"
        : "pass",
  };
}

export function aggregate(
  ballots: readonly Ballot[],
  protocol: "majority" | "unanimity",
): Aggregation {
  const decisions = RUBRIC_IDS.map((id) => [
    id,
    decide(
      ballots.map(({ votes }) => votes[id].verdict),
      protocol,
    ),
  ]);
  return concluded(protocol, Object.fromEntries(decisions));
}
