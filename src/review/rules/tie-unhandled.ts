import { isCatchAll, isDraw } from "../../market/outcomes.ts";
import { anyOf } from "../../text/strings.ts";
import { isHeadToHead } from "../contest.ts";
import { findPhrase, quoteOf } from "../reading.ts";
import type { Rule } from "../rule.ts";

const COVERS_TIES = anyOf([
  /tie[ds]?|tie-?break\w{0,3}|tying|draws?|drawn|level|dead[- ]heat|equal(?:ly)?|same (?:number|score|amount|total)|shared?|joint(?:ly)?|split|co-winners?|(?:multiple|several|more than one|two or more) \w{3,12}|alphabetical(?:ly)?/,
]);
const PLAYED_TO_A_WINNER = anyOf([
  /finals?|play-?offs?|knock-?out|advanc(?:e[ds]?|ing)|qualif(?:y|ies)|overtime|extra time|penalties|shoot-?out|series|super bowl|election|run-?off|primary/,
  /nba|wnba|nhl|mlb|ncaa\w?|basketball|baseball|tennis|atp|wta|volleyball|e-?sports|open|wimbledon/,
]);
const REGULAR_TIME = anyOf([
  /(?:90|ninety) minutes|regula(?:r|tion) time|normal time|full[- ]time/,
]);
const CAN_BE_DRAWN = anyOf([
  /football|soccer|premier league|la ?liga|bundesliga|serie a|ligue 1|mls|eredivisie|league (?:match|game)|group (?:stage|match|game)|friendly|derby|fc|cricket|test match|chess|rugby|handball|boxing|match|fixture/,
]);
const BY_COUNT = anyOf(
  [
    /(?:the )?most (?!recent|valuable|likely|popular)\w{3,15}|the fewest \w{3,15}|top (?:goal)?scorer|more \w{3,15}(?= ?[:,?]| in | at )/,
  ],
  "gi",
);
/** Counts so large, or measures so fine, that a tie is not a practical risk. */
const NEVER_TIED =
  /votes|money|revenue|views|streams|subscribers|users|sales|followers|expensive|searched|watched|streamed/i;

export const tieUnhandled: Rule = {
  code: "TIE_UNHANDLED",
  rubric: "edge_cases_covered",
  summary:
    "The contest can end level, and neither the outcomes nor the rules say what happens then.",
  check(reading) {
    const { title, text, outcomes, kind } = reading;
    if (kind === "ranges" || outcomes.some(isDraw) || COVERS_TIES.test(text)) return undefined;
    const drawable =
      REGULAR_TIME.test(text) || (CAN_BE_DRAWN.test(text) && !PLAYED_TO_A_WINNER.test(text));
    const defaultsToNo = kind === "binary" && /\b(?:otherwise|any other|else)\b/i.test(text);
    if (drawable && isHeadToHead(reading) && !defaultsToNo && !outcomes.some(isCatchAll)) {
      return {
        severity: kind === "binary" ? "minor" : "major",
        message: "The match can be drawn, and nothing says how a draw resolves.",
        quote: quoteOf(title),
        fix: kind === "binary" ? 'Add: "A draw resolves No."' : 'Add the outcome "Draw".',
      };
    }
    const count = findPhrase([title], BY_COUNT, (found) => !NEVER_TIED.test(found.text));
    if (!count || kind === "open") return undefined;
    return {
      severity: "minor",
      message: `Two can tie for "${count.text}", and nothing says who wins then.`,
      quote: count.text,
      fix: "Name a tie-break, or say how a tie resolves.",
    };
  },
};
