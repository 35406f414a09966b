import type { Flaw } from "../rule.ts";

export const mismatch = (severity: Flaw["severity"], asked: string, tested: string): Flaw => ({
  severity,
  message: `The title says "${asked}", but the rules test "${tested}".`,
  quote: tested,
  fix: "Decide which is meant, and say the same in the title and the rules.",
});
