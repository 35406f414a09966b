import type { Finding } from "./finding.ts";
import type { ParsedListing } from "./reading.ts";

/** What a "yes" on each rubric item means. */
export const RUBRIC = {
  mece: "Every plausible result fits one outcome, and only one.",
  objective_source: "A named public source decides, in terms that leave no room for opinion.",
  timing_unambiguous: "Every reader would put the deadline and the measurement at the same time.",
  manipulation_resistant: "Nobody with a stake can cheaply steer the result or its judge.",
  atomic_claims: "The title asks one thing, and the rules test that same thing.",
  edge_cases_covered:
    "A tie, a cancellation, a lost source and a revision each lead to an outcome.",
} as const;

export type RubricId = keyof typeof RUBRIC;

export type Flaw = Omit<Finding, "code">;

/** A rule finds one kind of flaw, and awards no points. */
export interface Rule {
  code: string;
  rubric: RubricId;
  /** One sentence for the rule reference. */
  summary: string;
  /** The clearest instance of the flaw, if there is one. */
  check(reading: ParsedListing): Flaw | undefined;
}

export function applyRules(rules: readonly Rule[], reading: ParsedListing): Finding[] {
  return rules.flatMap(({ code, check }) => {
    const flaw = check(reading);
    return flaw ? { code, ...flaw } : [];
  });
}
