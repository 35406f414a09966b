import type { Range } from "../../text/ranges.ts";
import { wordsOf } from "../../text/words.ts";
import type { Reading } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";

const BOUNDARY_RULE =
  /\b(?:exactly (?:between|on)|(?:higher|lower|upper) (?:range|bracket|bucket|bound)|boundar(?:y|ies)|inclusive|exclusive)\b/i;
const LADDER =
  /\b(?:hit|reach|dip|each (?:option|answer|outcome)|independent(?:ly)?|all that apply)\b/i;

function overlappingRanges({ ranges, text }: Reading): Flaw | undefined {
  if (LADDER.test(text)) return undefined;
  let reach: Range | undefined;
  for (const next of ranges) {
    const crosses = reach && next.low.value < reach.high.value;
    const touches =
      reach && next.low.value === reach.high.value && next.low.inclusive && reach.high.inclusive;
    if (reach && (crosses || (touches && !BOUNDARY_RULE.test(text)))) {
      return {
        severity: crosses ? "blocker" : "major",
        message: `"${reach.label}" and "${next.label}" ${crosses ? "overlap" : `both include ${next.low.value}`}, so two outcomes can win.`,
        quote: next.label,
        fix: `End "${reach.label}" just below the value where "${next.label}" begins.`,
      };
    }
    if (!reach || next.high.value >= reach.high.value) reach = next;
  }
  return undefined;
}

function repeatedName({ outcomes }: Reading): Flaw | undefined {
  const seen = new Map<string, string>();
  for (const outcome of outcomes) {
    // Signs tell "A+" from "A", and "<5" from ">5".
    const words = wordsOf(outcome).filter((word) => word !== "the");
    const key =
      words.join(" ") +
      (outcome.match(/[<>=≤≥+#↑↓]|-(?=\d|$)|\p{Extended_Pictographic}/gu) ?? []).join("");
    const twin = seen.get(key);
    if (twin !== undefined && key) {
      return {
        severity: "blocker",
        message: `"${twin}" and "${outcome}" are the same outcome.`,
        quote: outcome,
        fix: `Remove "${outcome}".`,
      };
    }
    seen.set(key, outcome);
  }
  return undefined;
}

export const outcomesOverlap: Rule = {
  code: "OUTCOMES_OVERLAP",
  rubric: "mece",
  summary: "One result fits two outcomes: ranges overlap, or a name is listed twice.",
  check: (reading) =>
    repeatedName(reading) ?? (reading.kind === "ranges" ? overlappingRanges(reading) : undefined),
};
