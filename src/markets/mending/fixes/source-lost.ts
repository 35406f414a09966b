import { noSourceFallback } from "../../review/rules/no-source-fallback.ts";
import { clauseFix, fallbackOutcomeOf, GRACE, resolvesTo } from "../clause.ts";

export const sourceLost = clauseFix(
  noSourceFallback.code,
  "Nothing said what happens if the source is lost.",
  (reading) =>
    resolvesTo(
      `the source is still unavailable or silent ${GRACE} after the answer is due`,
      fallbackOutcomeOf(reading),
    ),
);
