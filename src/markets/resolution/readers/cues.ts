import { anyOf, endOf, fold } from "../../../shared/text/strings.ts";
import type { Inquiry } from "./relevance.ts";

const SUPPOSED = anyOf([
  /if|unless|whether|would|could|might|should|suppose|imagine|hypothetical\w{0,2}|simulat\w{2,4}/,
  /predict\w{0,4}|forecasts?|forecasting|project(?:ed|s|ions?)|expect(?:s|ed)?|likely|tip(?:s|ped)?|odds|bets?|guess|picks?|pundits?|surveys?|polls?|jok(?:e|es|ed)/,
  /rumou?r\w{0,2}|reportedly|alleged\w{0,2}|unconfirmed|false\w{0,2}|wrong\w{0,2}|incorrect\w{0,2}|mistaken\w{0,2}|erroneous\w{0,2}|fake|hoax|untrue|den(?:y|ies|ied)/,
  /claim\w{0,3} (?:that|to|he|she|they|victory)|thinks?|thought|believes?|hop(?:e|es|ed|ing)|dream\w{0,3}/,
]);
const UNREAL = anyOf([
  /will|won't|can|cannot|must|not|never|nor|neither|\w{2,6}n't|almost|nearly|fail\w{0,3}|yet to|set to|on (?:track|course)/,
]);

/** Whether a sentence supposes, predicts, asks or denies, where `claim` is its part that would count. */
export const isHedged = (sentence: string, claim = sentence): boolean =>
  sentence.includes("?") ||
  SUPPOSED.test(fold(sentence)) ||
  UNREAL.test(fold(claim)) ||
  /\bmay\b/.test(sentence);

export const PART_OF_GAME = anyOf([
  /half[ -]?time|ht|at the (?:break|interval|half)|(?:first|second|third|fourth|opening|1st|2nd|3rd|4th) (?:half|set|period|quarter|innings?)/,
  /after \d{1,2} minutes|so far|currently|(?<=\()(?:q[1-4]|h[12]|ot\d?)(?=\)(?: table)?$)|toss|corners|shots|possession/,
]);

export const TIEBREAK = anyOf([
  /extra[ -]time|overtime|a\.?e\.?t|ot|shoot-?out|(?:on|after) penalties|pens?|pso/,
]);

const NOT_A_REPORT = anyOf(
  [
    /preview|predict\w{0,4}|odds|betting|tips|picks|how to watch|where to watch|line-?ups|team news|simulat\w{2,4}|what if|satire/,
    /live(?= ?(?:$|[:!|–—-]|blog|updates?|scores?|stream|text|coverage|commentary|results))|(?<=^)live|in progress|as it stands|latest score|half[ -]?time/,
    /vorschau|liveticker|en direct|en vivo|en directo|ao vivo|diretta|pronostic\w{0,2}/,
  ],
  "im",
);

const HISTORY = anyOf([
  /previous|past|history|head[ -]to[ -]head|h2h|form|recent|last (?:meeting|time|year|season)s?|road to|route to/,
]);

/** Under such a heading a result counts only if it carries its own date. */
export const isHistoryHeading = (text: string): boolean => text.length < 60 && HISTORY.test(text);

const RUNNING_STATUS =
  /^\W{0,3}(?:(?:match |game )?status: ?)?(?:live(?: now)?|in[ -]play|in progress|half[ -]?time|ht|\d{1,3}(?:\+\d)?['’′]|\d{1,3}(?:st|nd|rd|th) minute|(?:1st|2nd|3rd|4th|first|second|third|fourth) (?:half|quarter|period)|q[1-4] \d+:\d\d|(?:top|bot|bottom) \d+\w\w|postponed|suspended|abandoned|cancell?ed|scheduled|not started|upcoming)(?:$|\W{1,3}(?:\d|\w+ half))/i;
const STILL_OPEN = anyOf([
  /(?:is|are|still|remains?) (?:in progress|under ?way|ongoing|being (?:played|counted)|too close to call)|count(?:ing)? continues|(?<=(?:^|\b(?:leads?|trails?|is|are|level)\b.{0,80})\d{1,2} )minutes? (?:left|remaining|to go|to play)(?=\.?$)/,
  /(?:match|game|final|race) (?:kicks off|starts|begins|takes place|will (?:be played|start|begin|take place)|is scheduled)/,
  /(?:match|game|final|race|result|election|victory|win|title) (?:was|has been|is) (?:later )?(?:postponed|abandoned|suspended|annulled|overturned|voided|cancell?ed)|stripped of|(?:later|then|since been) disqualified|provisional results?|(?<=^)correction(?=:)/,
]);
const MEETS =
  /^ (?:will |to |are set to )?(?:hosts?|faces?|takes? on|meets?|plays?|visits?|welcomes?|travels? to|leads?|trails?) (?:the )?$/;
export const FINISHED = anyOf([
  /final(?: score| results?)?|full[ -]?time|ft|box score|finished|ended|results?|classification/,
]);

export const isRunningStatus = (text: string): boolean =>
  text.length < 40 && RUNNING_STATUS.test(text);

export const isPreviewHeading = (text: string): boolean => NOT_A_REPORT.test(fold(text));

/** Whether a page shows that its contest is still to come, still running, or undone. */
export function isUnsettled({ page, question }: Inquiry): boolean {
  const { headline, lines, isSmall } = page;
  if (isPreviewHeading(headline)) return true;
  const texts = lines
    .filter((line) => line.block.region === "main" && (isSmall || line.isLead))
    .map(({ block }) => (block.kind === "table" ? block.caption : block.text));
  const hasEnded = texts.some(
    (text) => text.length < 60 && /^\W{0,3}(?:full[ -]?time|ft|final score)\b/i.test(text),
  );
  const announces = (text: string): boolean =>
    question.names.find(text.slice(0, 1000)).some((first, at, all) => {
      const second = all[at + 1];
      const isAskedPair = question.sides.every(
        (side) => side === first.name || side === second?.name,
      );
      return second && isAskedPair && MEETS.test(text.slice(endOf(first), second.index));
    });
  return texts.some(
    (text) => (isRunningStatus(text) && !hasEnded) || STILL_OPEN.test(text) || announces(text),
  );
}
