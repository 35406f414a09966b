import { creatorDiscretion } from "../../review/rules/creator-discretion.ts";
import { subjectiveTerm } from "../../review/rules/subjective-term.ts";
import { CEILINGS } from "../ceiling.ts";
import { capFindings } from "./from-findings.ts";

/** A minor finding leaves only borderline cases to opinion, and a loose word decides nothing where a plan measures. */
export const opinion = capFindings(CEILINGS.disputable, ({ code, severity }, plan) => {
  if (severity === "minor") return false;
  const isMeasured = plan !== null && (plan.family === "series" || plan.sides.length > 0);
  return code === creatorDiscretion.code || (code === subjectiveTerm.code && !isMeasured);
});
