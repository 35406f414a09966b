import { promptInjection } from "../../review/rules/prompt-injection.ts";
import { CEILINGS } from "../ceiling.ts";
import { capFindings } from "./from-findings.ts";

export const ordersToJudge = capFindings(
  CEILINGS.unresolvable,
  ({ code }) => code === promptInjection.code,
);
