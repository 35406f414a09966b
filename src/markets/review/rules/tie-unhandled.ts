import { anyOf } from "../../../shared/text/strings.ts";
import { isCatchAll, isDraw } from "../../definition/outcomes.ts";
import { isHeadToHead } from "../contest.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, quoteOf } from "../sentence.ts";

const A_TIE =
  /tie[ds]?|tying|draws?|drawn|dead[- ]heat|deadlock(?:ed)?|stalemate|all square|honou?rs even|(?:finish|end|are|is)(?:es|s)? even|(?<!(?:sea|water|price) )level/;
const EQUAL_FIGURES =
  /equal(?:ly)?|same (?:number|score|amount|total)|the same|identical|as many|unchanged|flat|(?:they|scores|totals|counts) match/;
const NO_SINGLE_WINNER =
  /shared?|joint(?:ly)?|split|neither|if both|no winner|(?:nobody|no one) wins|co-winners?|(?:multiple|several|more than one|two or more) \w{3,12}|50-50/;
const TIE_BREAK =
  /tie-?break\w{0,3}|strictly|outright|alphabetical(?:ly)?|goal difference|countback|separates?|coin (?:toss|flip)/;
const COVERS_TIES = anyOf([A_TIE, EQUAL_FIGURES, NO_SINGLE_WINNER, TIE_BREAK]);
const PLAYED_TO_A_WINNER = anyOf([
  /finals?(?! (?:score|whistle|result))|play-?offs?|knock-?out|advanc(?:e[ds]?|ing)|qualif(?:y|ies)|overtime|extra time|penalties|shoot-?out|series|super bowl|election|run-?off|primary/,
  /nba|wnba|nhl|mlb|ncaa\w?|basketball|baseball|tennis|atp|wta|volleyball|e-?sports|(?:us|french|australian) open|wimbledon/,
]);
const REGULAR_TIME = anyOf([
  /(?:90|ninety) minutes|regula(?:r|tion) time|normal time|full[- ]time|final whistle/,
]);
const TIE_BREAK_COUNTS =
  /\b(?:including|includes|and|plus|then) (?:any )?(?:extra[ -]time|overtime|penalt)/i;
const CAN_BE_DRAWN = anyOf([
  /football|soccer|premier league|la ?liga|bundesliga|serie a|ligue 1|mls|eredivisie|league (?:match|game)|group (?:stage|match|game)|friendly|derby|fc|cricket|(?:first|second|third|fourth|fifth) test|chess|rugby|handball|boxing|bout|fight|nfl|hockey|match|fixture|game|score/,
]);
const BY_COUNT = anyOf(
  [
    /(?:the )?most (?!recent|likely|popular|\w{2,12}(?:ive|ful|ous|able|ible|ial|ant|ent)\b|iconic|dramatic|(?:excit|interest|surpris|disappoint|entertain|promis|deserv)ing|talented|improved)\w{3,15}|the fewest \w{3,15}|top (?:goal)?scorer|(?<!\d )(?:more|fewer) (?!than)\w{3,15}(?: \w{3,15})?(?= ?[:,?]| (?:in|at|on|by|after|during) | than [a-z])/,
    /(?:the )?(?:highest|lowest|best|higher|lower) (?:\w{3,10} )?(?:score|rating|total|tally|count|number|percentage)|medal table|(?:leading|top) (?:\w{3,10}[ -])?(?:scorer|taker)|up or down|higher or lower|golden boot/,
  ],
  "gi",
);
/** Between two named sides, any comparison can come out level. */
const COMPARATIVE =
  /(?<=^(?:Who|Which)\b.{1,80} )(?:better|longer|higher|lower|more|fewer) \w{2,15}/g;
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
    const compared =
      outcomes.length === 2
        ? findPhrase(
            [title],
            COMPARATIVE,
            (found) => !NEVER_TIED.test(title.text.slice(found.index)),
          )
        : undefined;
    const award = findPhrase([title], VOTED_AWARD);
    const shared = count ?? (kind === "choice" ? (compared ?? award) : undefined);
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
