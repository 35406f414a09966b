import { creatorDiscretion } from "../../review/rules/creator-discretion.ts";
import { subjectiveTerm } from "../../review/rules/subjective-term.ts";
import { CEILINGS } from "../ceiling.ts";
import { capFindings } from "./from-findings.ts";

const OF_OPINION = [subjectiveTerm.code, creatorDiscretion.code];

/** A minor finding leaves only borderline cases to opinion. */
export const opinion = capFindings(
  CEILINGS.disputable,
  ({ code, severity }) => OF_OPINION.includes(code) && severity !== "minor",
);
