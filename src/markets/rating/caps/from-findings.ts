import type { Plan } from "../../plans/plan.ts";
import type { Finding } from "../../review/finding.ts";
import { type CapRule, without } from "../ceiling.ts";
import { criterionPricing } from "../criteria.ts";

/** A rule that sets a ceiling for each finding of a kind, under the finding's own code. */
export const capFindings =
  (ceiling: number, isOfKind: (finding: Finding, plan: Plan | null) => boolean): CapRule =>
  ({ findings, plan }) =>
    findings
      .filter((finding) => isOfKind(finding, plan))
      .map((finding) => ({
        code: finding.code,
        ceiling,
        message: finding.message,
        criterion: criterionPricing(finding),
        action: finding.fix,
        change: without(findings, finding),
      }));
