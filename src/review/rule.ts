import type { Finding } from "./finding.ts";
import type { Reading } from "./reading.ts";

export type RubricId =
  | "mece"
  | "objective_source"
  | "timing_unambiguous"
  | "manipulation_resistant"
  | "atomic_claims"
  | "edge_cases_covered";

export type Flaw = Omit<Finding, "code">;

/** A rule finds one kind of flaw, and awards no points. */
export interface Rule {
  code: string;
  rubric: RubricId;
  /** One sentence for the rule reference. */
  summary: string;
  /** The clearest instance of the flaw, if there is one. */
  check(reading: Reading): Flaw | undefined;
}

export function applyRules(rules: readonly Rule[], reading: Reading): Finding[] {
  return rules.flatMap(({ code, check }) => {
    const flaw = check(reading);
    return flaw ? { code, ...flaw } : [];
  });
}
