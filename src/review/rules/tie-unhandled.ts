import { isCatchAll, isDraw } from "../../market/outcomes.ts";
import { anyOf } from "../../text/strings.ts";
import { isHeadToHead } from "../contest.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, quoteOf } from "../sentence.ts";

const COVERS_TIES = anyOf([
  /tie[ds]?|tie-?break\w{0,3}|tying|draws?|drawn|(?<!(?:sea|water|price) )level|dead[- ]heat|equal(?:ly)?|same (?:number|score|amount|total)|shared?|joint(?:ly)?|split|deadlock(?:ed)?|stalemate|unchanged|flat|identical|neither|50-50|strictly|outright|co-winners?|(?:multiple|several|more than one|two or more) \w{3,12}|alphabetical(?:ly)?|goal difference|countback|separates?|coin (?:toss|flip)|the same|(?:they|scores|totals|counts) match|no winner|all square|honou?rs even|if both|as many/,
]);
const PLAYED_TO_A_WINNER = anyOf([
  /finals?(?! (?:score|whistle|result))|play-?offs?|knock-?out|advanc(?:e[ds]?|ing)|qualif(?:y|ies)|overtime|extra time|penalties|shoot-?out|series|super bowl|election|run-?off|primary/,
  /nba|wnba|nhl|mlb|ncaa\w?|basketball|baseball|tennis|atp|wta|volleyball|e-?sports|(?:us|french|australian) open|wimbledon/,
]);
const REGULAR_TIME = anyOf([
  /(?:90|ninety) minutes|regula(?:r|tion) time|normal time|full[- ]time|final whistle/,
]);
const TIE_BREAK_COUNTS =
  /\b(?:including|includes|and|plus|then) (?:any )?(?:extra time|overtime|penalt)/i;
const CAN_BE_DRAWN = anyOf([
  /football|soccer|premier league|la ?liga|bundesliga|serie a|ligue 1|mls|eredivisie|league (?:match|game)|group (?:stage|match|game)|friendly|derby|fc|cricket|test match|chess|rugby|handball|boxing|bout|fight|nfl|hockey|match|fixture|game|score/,
]);
const BY_COUNT = anyOf(
  [
    /(?:the )?most (?!recent|likely|popular|\w{2,12}(?:ive|ful|ous|able|ible|ial|ant|ent)\b|iconic|dramatic|(?:excit|interest|surpris|disappoint|entertain|promis|deserv)ing|talented|improved)\w{3,15}|the fewest \w{3,15}|top (?:goal)?scorer|(?:more|fewer) \w{3,15}(?: \w{3,15})?(?= ?[:,?]| in | at | on | than [A-Z])/,
    /(?:the )?(?:highest|lowest|best|higher|lower) (?:\w{3,10} )?(?:score|rating|total|tally|count|number|percentage)|medal table|(?:leading|top) (?:\w{3,10}[ -])?(?:scorer|taker)|up or down|higher or lower|golden boot/,
  ],
  "gi",
);
const VOTED_AWARD = anyOf([/oscar|academy award|grammy|emmy|golden globe|jury prize/], "gi");
/** Counts so large, or measures so fine, that a tie is not a practical risk. */
const NEVER_TIED =
  /money|units|revenue|views|streams|subscribers|users|sales|followers|expensive|searched|watched|streamed/i;

export const tieUnhandled: Rule = {
  code: "TIE_UNHANDLED",
  rubric: "edge_cases_covered",
  summary:
    "The contest can end level, and neither the outcomes nor the rules say what happens then.",
  check(reading) {
    const { title, text, outcomes, kind } = reading;
    if (kind === "ranges" || outcomes.some(isDraw) || COVERS_TIES.test(text)) return undefined;
    const drawable =
      (REGULAR_TIME.test(text) && !TIE_BREAK_COUNTS.test(text)) ||
      (CAN_BE_DRAWN.test(text) && !PLAYED_TO_A_WINNER.test(text));
    const defaultsToNo = kind === "binary" && /\b(?:otherwise|any other|else)\b/i.test(text);
    if (drawable && isHeadToHead(reading) && !defaultsToNo && !outcomes.some(isCatchAll)) {
      return {
        severity: kind === "binary" ? "minor" : "major",
        message: "The match can be drawn, and nothing says how a draw resolves.",
        quote: quoteOf(title),
        fix: kind === "binary" ? 'Add: "A draw resolves No."' : 'Add the outcome "Draw".',
      };
    }
    const count = findPhrase(
      [title],
      BY_COUNT,
      (found) => !NEVER_TIED.test(found.text) && (kind !== "binary" || !/votes/.test(found.text)),
    );
    const award = kind === "choice" ? findPhrase([title], VOTED_AWARD) : undefined;
    const shared = count ?? award;
    if (!shared || kind === "open" || (defaultsToNo && /^(?:more|fewer)/i.test(shared.text)))
      return undefined;
    return {
      severity: "minor",
      message: `Two can tie for "${shared.text}", and nothing says who wins then.`,
      quote: shared.text,
      fix: "Name a tie-break, or say how a tie resolves.",
    };
  },
};
