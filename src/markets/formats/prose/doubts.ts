// Words by which a text stops short of saying that something happened.
import { anyOf, fold, memoize } from "../../../shared/text/strings.ts";
import type { Line, Sentence } from "./articles.ts";

/** Anywhere in a sentence, these leave all of it in doubt. */
const HEARSAY = anyOf([
  /if|unless|whether|suppos\w+|assum\w+|imagin\w+|hypothetical\w*|simulat\w+|scenario|dream\w*|jok(?:e|es|ed|ing)|(?<!for |non-|best )fiction\w*|pretend\w*/,
  /rumou?r\w*|reportedly|alleged\w*|apparently|purported\w*|unconfirmed|unofficial\w*|unverified|leak\w*|sources? (?:say|said|told|close)|according to (?:an?|one|some|sources|reports|people)/,
  /false\w*|wrong\w*|incorrect\w*|mistak\w+|erroneous\w*|in error|fake|hoax|untrue|not true|den(?:y|ies|ied)|claim(?:s|ed)?(?= that| to|\W*$)|insist\w*/,
  /thinks?|thought|believe[sd]?|reckons?|wish\w*|perhaps|maybe|probably|possibly|for example|e\.g/,
]);

const PREDICTION =
  /predict\w*|forecast\w*|project(?:ed|s|ions?)|expect\w*|estimat\w+|likely|tip(?:s|ped)?|odds|bets?|guess\w*|picks?|pundits?|surveys?|(?:exit|opinion) polls?|poll|guidance|outlook|target|consensus/;
const FORESEEN = anyOf([PREDICTION]);
/** "Beating forecasts" foresees nothing. */
const COMPARED_WITH_FORECAST = new RegExp(
  String.raw`\b(?:than|above|below|beating|missing|topping|matching|exceeding|against|versus|line with|short of|ahead of) (?:\S+ ){0,5}(?:${PREDICTION.source})`,
  "g",
);

/** These undo only the clause that they stand in. */
export const UNREAL = anyOf([
  /will|would|could|might|should|can|cannot|must|not|no|never|nor|neither|\w{2,6}n['’]t|almost|nearly|fail\w*|yet to|set to|hop(?:e|es|ed|ing)|need\w*|aim\w*|on (?:track|course)/,
]);

export const PART_OF_MATCH = anyOf([
  /half[ -]?time|ht|at the (?:break|interval|half)|(?:first|second|third|fourth|opening|1st|2nd|3rd|4th)[ -](?:half|set|period|quarter|innings?)/,
  /after \d+ minutes|so far|currently|as it stands/,
]);

const NOT_A_REPORT = anyOf([
  /previews?|predict\w*|forecasts?|outlook|guidance|projections?|odds|betting|tips|picks|(?:how|where) to watch|line-?ups|team news|simulat\w+|what if|satire|rumou?rs?|myths?|fact[ -]?check|quiz|examples?|scenarios?|fantasy|e-?sports?|virtual/,
  /nomin\w+|(?:short|long)list\w*|contenders|favou?rites(?= ?$| to| for|:)|(?:will|should|could|might) (?:win|happen)/,
  /comments|replies|forum|your \w+|tomorrow['’]s|readers['’]? \w+/,
  /vorschau|pronostic\w*/,
]);

const HISTORY = anyOf([
  /previous\w*|past|history|head[ -]to[ -]head|h2h|form|recent|last (?:meeting|time|year|season|five|\d+)s?|(?:road|route|path) to|background|flashback|on this day|archives?|classics|remember\w*|look(?:ing)? back|so far/,
]);

/** A sentence that rests on somebody's word needs it to be the word of whoever would know. */
const ATTRIBUTED = anyOf([
  /said|says?|wrote|writes|told|posted(?! (?:an? |revenue|net|sales))|tweeted|according to|(?:campaign|camp|party|supporters) (?:announced|declared)/,
]);
const AUTHORITY = anyOf([
  /officials?|commission|board|office|bureau|agency|ministry|department|institute|bank|organi[sz]ers|league|company|data|figures|statistics/,
]);

/** Whether a text supposes or predicts. What follows it may be more of the same. */
export function supposes(text: string): boolean {
  const folded = fold(text);
  return HEARSAY.test(folded) || FORESEEN.test(folded.replace(COMPARED_WITH_FORECAST, ""));
}

const isNoReport = memoize(
  (heading) =>
    heading.includes("?") || NOT_A_REPORT.test(fold(heading).replace(COMPARED_WITH_FORECAST, "")),
);

/** Whether a sentence asks, quotes, supposes or predicts, or stands under a heading that does. */
export function isDoubtful({ text, line, earlier }: Sentence): boolean {
  // A quotation may run over several sentences.
  const isQuoted = /^["“]/.test(text) || (earlier.match(/["“”]/g)?.length ?? 0) % 2 === 1;
  const isHearsay = ATTRIBUTED.test(text) && !AUTHORITY.test(text);
  return (
    isQuoted || isHearsay || text.includes("?") || supposes(text) || line.headings.some(isNoReport)
  );
}

/** Under such a heading a statement counts only if it carries its own date. */
export const recallsThePast = ({ headings }: Line): boolean =>
  headings.some((heading) => heading.length < 80 && HISTORY.test(heading));
