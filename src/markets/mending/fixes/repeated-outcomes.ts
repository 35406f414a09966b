import { fold, squeeze } from "../../../shared/text/strings.ts";
import { outcomesOverlap } from "../../review/rules/outcomes-overlap.ts";
import type { OutcomeFix } from "../outcome-fix.ts";

/** Only punctuation beside letters is ignored: in "1.5", "-5" and "A-" it carries the meaning. */
const spellingOf = (outcome: string): string =>
  squeeze(fold(outcome).replace(/(?<=\p{L})(?:[.,]|-(?=\p{L}))/gu, " ")).replace(/^the /, "");

/** Of two spellings, "Lyon" is likelier to be meant than "LYON" or "lyon". */
const isMixedCase = (label: string): boolean => /\p{Lu}/u.test(label) && /\p{Ll}/u.test(label);

export const repeatedOutcomes: OutcomeFix = {
  code: outcomesOverlap.code,
  propose({ reading }) {
    const groups = [...Map.groupBy(reading.outcomes, spellingOf).values()];
    if (groups.length === reading.outcomes.length) return undefined;
    return {
      outcomes: groups.flatMap((labels) => labels.find(isMixedCase) ?? labels.slice(0, 1)),
      reason: "An outcome was listed more than once, so two could have won.",
    };
  },
};
