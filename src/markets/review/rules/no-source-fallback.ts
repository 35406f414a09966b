import type { Quantity } from "../../../shared/text/quantities.ts";
import { anyOf, textBefore } from "../../../shared/text/strings.ts";
import { givesAWayOut } from "../clauses.ts";
import { BARE_ADDRESS } from "../publishers.ts";
import type { ParsedListing } from "../reading.ts";
import type { Rule } from "../rule.ts";
import { hasLink, quoteOf, type Sentence } from "../sentence.ts";

const SUPPOSING = anyOf([
  /if|should|unless|when|where|in (?:the )?(?:case|event|absence)|with(?= no)|absent|failing|without|otherwise|else|were|resolves?|means|counts as|void/,
]);
const SOURCE_BREAKS =
  /(?:source|site|website|page|feed|publication|publisher|series|tracker|api|link|url|data|index|survey) (?:\w{2,8} )?(?:fails?|ends?|closes?|changes?|breaks?|moves?|lapses?|vanish(?:es)?|dies|lost|gone|broken|blocked|replaced|suspended|cancell?ed|late)/;
const IS_LOST =
  /un(?:available|reachable|published|reported|usable)|inaccessible|off-?line|outage|(?:is|be|goes|go|taken|shuts?) (?:down|dark)|discontinu\w{2,5}|ceas(?:es?|ed)|quits?|folds?|winds? (?:up|down)|withh[eo]lds?|downtime|gone|skip(?:s|ped)?|drops the|goes away|hid(?:es|den)|paywall\w{0,2}|stop(?:s|ped)?|disappears?|missing|withdrawn|removed|retired|delisted|defunct|silent|no longer|omits?|absence|is late|delayed/;
const IS_NOT_PUBLISHED =
  /(?:not|never|cannot|fails? to|\w{2,6}n't) (?:\w{2,12} ){0,3}(?:publish|releas|report|availab|post|updat|provid|access|reach|appear|known|certif|announc|declar|issu|determin|obtain|load|exist|give|out)\w{0,5}/;
const NO_FIGURE =
  /(?:no|neither) (?:[\w-]{2,12} ){0,3}(?:score|rating|data(?:points?)?|figures?|values?|numbers?|results?|reports?|prices?|readings?|information|winner|estimates?|release|updates?|publication|sources?|edition)|no (?:\w{2,12} ){1,3}(?:published|posted|released|reported|available|issued)|(?:nothing|none) (?:is|has been|appears)/;
const SOURCE_FAILS = anyOf([SOURCE_BREAKS, IS_LOST, IS_NOT_PUBLISHED, NO_FIGURE]);
const NAMES_A_SUBSTITUTE = anyOf([
  /fall(?:s|ing)? ?back|back-?up|successor|takes? over|stands? in|mirror|in its place|failing that|archived? (?:copy|version)|(?:last|latest|most recent(?:ly)?) (?:available|published)/,
  /(?:another|other|alternat(?:e|ive)|secondary|substitute|replacement|similar|equivalent|comparable) (?:\w{3,12} ){0,2}(?:sources?|site|tracker|provider|feeds?)(?! or spot)(?![^.]{0,60}\bnot\b)|also be used/,
]);
const A_FIGURE = anyOf([
  /figure|number|data|value|rate|price|index|reading|total|count|estimate|report|survey|rank(?:s|ed|ings?)?|chart|tracker|dashboard|leaderboard|poll|statistics|how (?:many|much)/,
]);
/** A way out for a match that is off or drawn, or a bar that is missed, leaves the source uncovered. */
const OTHER_MISHAP = anyOf([
  /cancel\w{0,7}|postpon\w{1,5}|abandon\w{0,4}|called off|tie[ds]?|draw|drawn|play(?:ed)?|held|above|below|exceed|reach(?:ed)?|happen(?:ed)?|occur(?:red)?|wins?|met|revis\w{2,5}/,
]);
const OF_PUBLISHING =
  /\b(?:edition|survey|list|report|ranking|index|source|site|page|figure|data|number|count)/i;
const TURNS_ELSEWHERE =
  /^(?:if|should|where|when|during|in (?:the )?(?:case|event))\b.{1,160}\b(?:instead|(?:we|I)(?:'ll| will)? (?:use|take|switch|go|check|look)|(?:is|are|be) (?:used|taken|substituted)|applies|stands)\b/i;

const providesForLoss = (rule: Sentence): boolean =>
  !OTHER_MISHAP.test(rule.text) &&
  (TURNS_ELSEWHERE.test(rule.text) || (givesAWayOut(rule) && OF_PUBLISHING.test(rule.text)));

const GIVES_THE_SOURCE =
  /\b(?:sources?|according to|per|based on|resolves?|settles?|data|yes|be (?:used|checked))\b/i;
const ONE_OFF = /\b(?:survey|study|(?:annual|yearly|quarterly) report|edition|census)\b/i;

/** "Falcon 9" and "Covid-19" count nothing. */
const isInAName = (quantity: Quantity, { text }: Sentence): boolean =>
  /\p{Lu}\p{L}{0,20}[ -]$/u.test(textBefore(text, quantity));

/** An institution asked about its own decision does not vanish as a page or a series does. */
function perishableSource({ sources, rules, isBrief, title }: ParsedListing): string | undefined {
  const { links, named } = sources;
  // In long rules, a link is as likely to be reading matter as the source.
  const linked = rules.filter(hasLink);
  const isCited =
    isBrief || linked.length === 0 || linked.some(({ text }) => GIVES_THE_SOURCE.test(text));
  if (isCited && links[0]) return links[0];
  if (!named) return undefined;
  const { text } = named.sentence;
  const isRead =
    A_FIGURE.test(`${title.text} ${text}`) ||
    BARE_ADDRESS.test(text) ||
    title.quantities.some((found) => found.unit || (isBrief && !isInAName(found, title)));
  return isRead ? quoteOf(named.sentence) : undefined;
}

export const noSourceFallback: Rule = {
  code: "NO_SOURCE_FALLBACK",
  rubric: "edge_cases_covered",
  summary: "One source decides, and nothing says what happens if it is down, late or discontinued.",
  check(reading) {
    const { sources, rules, isBrief, title } = reading;
    if (sources.consensus || sources.links.length > 1) return undefined;
    const quote = perishableSource(reading);
    if (!quote) return undefined;
    const isCovered = rules.some(
      (rule) =>
        (SOURCE_FAILS.test(rule.text) && SUPPOSING.test(rule.text)) ||
        (isBrief && providesForLoss(rule)) ||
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
