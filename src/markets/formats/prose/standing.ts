// Whether a result still stands, by what the rest of its document says.
import { nameWords } from "../../../shared/text/names/compare.ts";
import { anyOf, fold } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Article, Sentence } from "./articles.ts";
import { perArticle } from "./per-article.ts";

const DISPUTED = anyOf([
  /(?:overturn|revers)\w*(?! (?:an? |the )?(?:\S+ ){0,2}(?:deficit|lead|fixture|pass|sweep))|annul\w+|voided|declared void|nullified|quashed|expunged|rescinded|revoked|retracted|withdrawn/,
  /(?<!no |not )(?:appeal|protest)(?:s|ed|ing)?(?! (?:for|to) )|objection|disqualif\w+|stripped|demoted|relegated to \w+ place|forfeit\w*|ineligible|recount|inquiry|enquiry|under (?:review|investigation)/,
  /provisional\w*|preliminary|unofficial|uncertified|subject to|pending|correction|(?:match|game|race|tie|points|win|victory|title) (?:\w+ ){0,3}awarded|awarded (?:the|a) (?:\S+ )?(?:match|game|race|tie|win|victory)|replayed|re-?run|abandoned/,
]);

const RUNNING_HEADLINE = anyOf([
  /live(?= ?(?:$|[:!|–—-]|blog|updates?|scores?|stream|text|coverage|commentary|results))|(?<=^)live|in progress|as it stands|latest(?: scores?)?(?=:|$)|half[ -]?time/,
  /liveticker|en direct|en vivo|en directo|ao vivo|diretta/,
]);
const RUNNING_STATUS =
  /^\W{0,3}(?:(?:match |game )?status: ?)?(?:live(?: now)?|in[ -]play|in progress|half[ -]?time|ht|\d{1,3}(?:\+\d)?['’′]|\d{1,3}(?:st|nd|rd|th)? min(?:ute)?s?|(?:end of )?(?:1st|2nd|3rd|4th|first|second|third|fourth)(?: half| quarter| period)|q[1-4]|(?:top|bot|bottom|mid|end) (?:of the )?\d+\w\w|postponed|suspended|delayed|cancell?ed|scheduled|not started|upcoming)(?:$|\W{1,3}(?:\d|\w+ half))/i;
const STILL_OPEN = anyOf([
  /(?:is|are|still|remains?) (?:in progress|under ?way|ongoing|being (?:played|counted)|to be counted|too close to call)|count(?:ing)? continues|minutes? (?:left|remaining|to go|to play)(?=\.?$)(?<=\b(?:leads?|trails?|is|are)\b.{0,120})/,
  /(?:match|game|final|race|half) (?:kicks off|starts|begins|takes place|will (?:be played|start|begin|take place)|is (?:scheduled|about to))|\d+% (?:of \w+ )?(?:reporting|counted)(?<!100% .{0,30})/,
]);
const HAS_ENDED =
  /^\W{0,3}(?:(?:match |game )?status: ?)?(?:full[ -]?time|ft|final(?: score)?$|final score|finished)\b/i;

const SECOND_GAME = anyOf([
  /double-? ?header|nightcap|twin ?bill|(?:the )(?:second|first|other|later|earlier|early|late|evening|afternoon) (?:game|match)(?! of (?:the|their) (?:season|year|campaign))|game (?:1|2|one|two)|(?:met|played|meet|play) (?:twice|again)/,
]);

const SHOOTOUT = anyOf([/shoot-? ?out|(?:on|to|after) penalties|pens|spot[ -]kicks/]);
const OVERTIME = anyOf([
  /extra[ -](?:time|innings)|overtime|a\.?e\.?t|ot|after (?:90|ninety) minutes/,
]);

/** "Appeal", "disqualified" and the like, anywhere in a text, may be about any result in it. */
const isDisputed = perArticle(({ text }) => DISPUTED.test(text));

const isRunning = perArticle(({ lines, isShort }) => {
  const near = lines.filter(({ isMain, isLead }) => isMain && (isShort || isLead));
  if (near.some(({ text }) => STILL_OPEN.test(text))) return true;
  const short = near.filter(({ text }) => text.length < 60);
  return (
    short.some(({ text }) => RUNNING_STATUS.test(text)) &&
    !short.some(({ text }) => HAS_ENDED.test(text))
  );
});

const hasSecondGame = perArticle(({ text }) => SECOND_GAME.test(text));

export const isRunningStatus = (text: string): boolean => RUNNING_STATUS.test(text);

function mentionsEntrant(text: string, { entrants }: Result): boolean {
  const folded = fold(text);
  return entrants.some(({ names: [name = ""] }) =>
    nameWords(name).some((word) => word.length > 2 && folded.includes(word)),
  );
}

/** The text that is likely to be about the same match: a short article whole, or else the opening. */
const openingOf = perArticle(({ lines, isShort }) =>
  lines.filter(({ isMain, isLead }) => isMain && (isShort || isLead)).map(({ text }) => text),
);

/** A tie-break that is told of near a result, though not in it. */
function tiebreakNear(result: Result, { line, article }: Sentence): Result["decidedIn"] {
  const isOfOthers = (text: string): boolean =>
    /\p{L} \d+ ?[-–] ?\d+.{0,30} \p{Lu}/u.test(text) && !mentionsEntrant(text, result);
  const tells = (text: string): boolean =>
    (SHOOTOUT.test(text) || OVERTIME.test(text)) && !isOfOthers(text);
  const near = [
    line.text.slice(0, 2000),
    ...(line.isLead || article.isShort ? openingOf(article) : []),
  ].filter(tells);
  if (near.length === 0) return undefined;
  return near.some((text) => SHOOTOUT.test(text)) ? "shootout" : "overtime";
}

/** The score may then be the shoot-out's, and a level one is not the end of it. */
function withTiebreak(result: Result, sentence: Sentence): Result[] {
  const decidedIn =
    result.decidedIn || result.kind === "vote" ? undefined : tiebreakNear(result, sentence);
  if (!decidedIn) return [result];
  const [first, second] = result.entrants;
  if (second && first?.rank === second.rank && first?.score === second.score) return [];
  const entrants = result.entrants.map((entrant) =>
    decidedIn === "shootout" ? { ...entrant, score: undefined } : entrant,
  );
  return entrants.every(({ rank, score }) => rank ?? score !== undefined)
    ? [{ ...result, entrants, decidedIn }]
    : [];
}

function statusOf(
  result: Result,
  { article, line }: Sentence,
  all: readonly Article[],
): Result["status"] {
  if (isRunning(article) || line.headings.some((heading) => RUNNING_HEADLINE.test(heading)))
    return "live";
  const bears = (each: Article): boolean => each === article || mentionsEntrant(each.text, result);
  if (all.some((each) => isDisputed(each) && bears(each))) return "provisional";
  const isOneOfTwo =
    result.gameNumber === undefined && all.some((each) => hasSecondGame(each) && bears(each));
  return isOneOfTwo ? "provisional" : "final";
}

/** A sentence's result as the whole document leaves it. */
export function asItStands(result: Result, sentence: Sentence, all: readonly Article[]): Result[] {
  if (result.status !== "final") return [result];
  return withTiebreak({ ...result, status: statusOf(result, sentence, all) }, sentence);
}
