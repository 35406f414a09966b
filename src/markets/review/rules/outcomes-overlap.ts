import type { Range } from "../../../shared/text/ranges.ts";
import { wordsOf } from "../../../shared/text/words.ts";
import { neighbouringPeriods } from "../outcome-periods.ts";
import { scalesOf } from "../outcome-ranges.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import { sameEntrantAmong } from "../same-entrant.ts";

const BOUNDARY_RULE =
  /\b(?:exactly (?:between|on)|(?:higher|lower|upper) (?:range|bracket|bucket|bound)|boundar(?:y|ies)|inclusive|exclusive)\b/i;
const LADDER = /\b(?:hit|reach|dip)\b/i;
const SEVERAL_CAN_WIN =
  /\b(?:each (?:option|answer|outcome)|independently|all that apply|(?:several|multiple|more than one) (?:options?|answers?|outcomes?)|(?:earliest|narrowest|highest|most specific) (?:\w{3,10} )?(?:option|answer|outcome))\b/i;

function overlapIn(ranges: readonly Range[], settlesBoundaries: boolean): Flaw | undefined {
  let reach: Range | undefined;
  for (const next of ranges) {
    const crosses = reach && next.low.value < reach.high.value;
    const touches =
      reach && next.low.value === reach.high.value && next.low.inclusive && reach.high.inclusive;
    if (reach && (crosses || (touches && !settlesBoundaries))) {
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

function overlappingRanges({ ranges, text, kind }: ParsedListing): Flaw | undefined {
  const isOpen = ({ low, high }: Range): boolean => !Number.isFinite(high.value - low.value);
  // Among names, a number is likelier to be part of one, unless it has an open end.
  if (kind !== "ranges" && !ranges.some(isOpen)) return undefined;
  if (SEVERAL_CAN_WIN.test(text) || (ranges.every(isOpen) && LADDER.test(text))) return undefined;
  const settlesBoundaries = BOUNDARY_RULE.test(text);
  return scalesOf(ranges).flatMap((scale) => overlapIn(scale, settlesBoundaries) ?? [])[0];
}

function repeatedName({ outcomes }: ParsedListing): Flaw | undefined {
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

const twoWinners = (wider: string, narrower: string): Flaw => ({
  severity: "blocker",
  message: `A result that fits "${narrower}" can fit "${wider}" too, so two outcomes can win.`,
  quote: narrower,
  fix: `Reword "${wider}" so that it leaves out "${narrower}".`,
});

/** "Ferry" falls within "Ferry or Lakeside", and "Ferry by two goals" within "Ferry". */
function nestedOutcome({ outcomes, text }: ParsedListing): Flaw | undefined {
  if (SEVERAL_CAN_WIN.test(text)) return undefined;
  const listed = new Map(outcomes.map((outcome) => [outcome.toLowerCase(), outcome]));
  for (const [label, outcome] of listed) {
    const alternatives = label.split(" or ");
    const part = alternatives.length > 1 && alternatives.find((one) => listed.has(one));
    if (part) return twoWinners(outcome, listed.get(part) ?? part);
    const stem = listed.get(label.split(/ (?:by|on|in|after|with|of(?= \d)) /, 1)[0] ?? "");
    if (stem && stem !== outcome) return twoWinners(stem, outcome);
  }
  const pair = neighbouringPeriods(outcomes).find(([first, second]) => second.start < first.end);
  return pair && twoWinners(pair[1].label, pair[0].label);
}

function sameEntrant({ outcomes, kind, title }: ParsedListing): Flaw | undefined {
  // A title that sets the outcomes against each other says that they are two.
  if (kind !== "choice" || outcomes.every((each) => title.text.includes(each))) return undefined;
  const pair = sameEntrantAmong(outcomes);
  return (
    pair && {
      severity: "major",
      message: `"${pair.first}" and "${pair.second}" ${pair.isCertain ? "are names of" : "could mean"} the same entrant, so two outcomes can win.`,
      quote: pair.second,
      fix: "If they are one, keep one of them. If they are two, give each its full name.",
    }
  );
}

export const outcomesOverlap: Rule = {
  code: "OUTCOMES_OVERLAP",
  rubric: "mece",
  summary:
    "One result fits two outcomes: ranges or periods overlap, or one outcome repeats, contains or could mean another.",
  check: (reading) =>
    repeatedName(reading) ??
    overlappingRanges(reading) ??
    (reading.kind === "ranges" ? undefined : nestedOutcome(reading)) ??
    sameEntrant(reading),
};
