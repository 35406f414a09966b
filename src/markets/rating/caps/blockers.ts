import { CEILINGS } from "../ceiling.ts";
import { capFindings } from "./from-findings.ts";

export const blockers = capFindings(CEILINGS.disputable, ({ severity }) => severity === "blocker");
