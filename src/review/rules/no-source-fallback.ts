import { anyOf } from "../../text/strings.ts";
import { givesAWayOut } from "../clauses.ts";
import type { Rule } from "../rule.ts";
import { hasLink, quoteOf, type Sentence } from "../sentence.ts";

const SUPPOSING = anyOf([
  /if|should|unless|when|where|in (?:the )?(?:case|event|absence)|absent|failing|without|otherwise|else|were|resolves?|means|counts as|void/,
]);
const SOURCE_FAILS = anyOf([
  /(?:source|site|website|page|feed|publication|publisher|series|tracker|api|link|url|data|index|survey) (?:\w{2,8} )?(?:fails?|ends?|closes?|changes?|breaks?|moves?|lapses?|vanish(?:es)?|dies|lost|gone|broken|blocked|replaced|suspended|cancell?ed|late)/,
  /un(?:available|reachable|published|reported|usable)|inaccessible|off-?line|outage|(?:is|be|goes|go|taken|shuts?) (?:down|dark)|discontinu\w{2,5}|ceas(?:es?|ed)|quits?|folds?|winds? (?:up|down)|withh[eo]lds?|downtime|gone|skip(?:s|ped)|drops the|goes away|hid(?:es|den)|paywall\w{0,2}|stop(?:s|ped)?|disappears?|missing|withdrawn|removed|retired|delisted|defunct|silent|no longer|omits?|absence|is late|delayed/,
  /(?:not|never|cannot|fails? to|\w{2,6}n't) (?:\w{2,12} ){0,3}(?:publish|releas|report|availab|post|updat|provid|access|reach|appear|known|certif|announc|declar|issu|determin|obtain|load|exist|give|out)\w{0,5}/,
  /(?:no|neither) (?:[\w-]{2,12} ){0,3}(?:data(?:points?)?|figures?|values?|numbers?|results?|reports?|prices?|readings?|information|winner|estimates?|release|updates?|publication|sources?|edition)|no (?:\w{2,12} ){1,3}(?:published|posted|released|reported|available|issued)|(?:nothing|none) (?:is|has been|appears)/,
]);
const NAMES_A_SUBSTITUTE = anyOf([
  /fall(?:s|ing)? ?back|back-?up|successor|takes? over|mirror|in its place|failing that|archived? (?:copy|version)|(?:last|latest|most recent(?:ly)?) (?:available|published)/,
  /(?:another|other|alternat(?:e|ive)|secondary|substitute|replacement|similar|equivalent|comparable) (?:\w{3,12} ){0,2}(?:sources?|site|tracker|provider|feeds?)(?! or spot)(?![^.]{0,60}\bnot\b)|also be used/,
]);
const A_FIGURE = anyOf([
  /figure|number|data|value|rate|price|index|reading|total|count|estimate|report|survey|rankings?|chart|tracker|dashboard|statistics|how (?:many|much)/,
]);
/** A way out for a match that is off or drawn, or a bar that is missed, leaves the source uncovered. */
const OTHER_MISHAP = anyOf([
  /cancel\w{0,7}|postpon\w{1,5}|abandon\w{0,4}|called off|tie[ds]?|draw|drawn|play(?:ed)?|held|above|below|exceed|reach(?:ed)?|happen(?:ed)?|occur(?:red)?|wins?|met|revis\w{2,5}/,
]);
const OF_PUBLISHING =
  /\b(?:edition|survey|list|report|ranking|index|source|site|page|figure|data|number|count)/i;
const TURNS_ELSEWHERE =
  /^(?:if|should|where|when|during|in (?:the )?(?:case|event))\b.{1,160}\b(?:instead|(?:we|I)(?:'ll| will)? (?:use|take|switch|go)|(?:is|are|be) (?:used|taken|substituted)|applies|stands)\b/i;

const providesForLoss = (rule: Sentence): boolean =>
  !OTHER_MISHAP.test(rule.text) &&
  (TURNS_ELSEWHERE.test(rule.text) || (givesAWayOut(rule) && OF_PUBLISHING.test(rule.text)));

const BRIEF_RULES = 4;
const CITES = /\b(?:sources?|according to|per|based on|resolves?|settles?|data|yes)\b/i;
const ONE_OFF = /\b(?:survey|study|(?:annual|yearly|quarterly) report|edition|census)\b/i;

export const noSourceFallback: Rule = {
  code: "NO_SOURCE_FALLBACK",
  rubric: "edge_cases_covered",
  summary: "One source decides, and nothing says what happens if it is down, late or discontinued.",
  check({ sources: { links, named, consensus }, rules, title }) {
    if (consensus || links.length > 1) return undefined;
    const readsAFigure =
      A_FIGURE.test(`${title.text} ${named?.sentence.text}`) ||
      title.quantities.some(({ unit }) => unit);
    // In long rules, a link is as likely to be reading matter as the source.
    const linked = rules.filter(hasLink);
    const isCited =
      rules.length <= BRIEF_RULES ||
      linked.length === 0 ||
      linked.some(({ text }) => CITES.test(text));
    // An institution asked about its own decision does not vanish as a page or a series does.
    const quote = (isCited && links[0]) || (named && readsAFigure && quoteOf(named.sentence));
    if (!quote) return undefined;
    const isCovered = rules.some(
      (rule) =>
        (SOURCE_FAILS.test(rule.text) && SUPPOSING.test(rule.text)) ||
        (rules.length <= BRIEF_RULES && providesForLoss(rule)) ||
        NAMES_A_SUBSTITUTE.test(rule.text.replace(/\b(?:not|no)\b.{0,200}/gi, "")),
    );
    if (isCovered) return undefined;
    return {
      severity: ONE_OFF.test(title.text) ? "major" : "minor",
      message: "Nothing says what happens if the source is down, late or stops publishing.",
      quote,
      fix: "Name a second source, and the outcome if neither has published by a set date.",
    };
  },
};
