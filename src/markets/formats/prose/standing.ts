// Whether a result still stands, by what the rest of its document says.
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Article, Line, Sentence } from "./articles.ts";
import { withCourse } from "./course.ts";
import { bearsOn, mentionsEntrant } from "./neighbours.ts";
import { perArticle } from "./per-article.ts";

const DISPUTED = anyOf([
  /(?:overturn|revers)\w*(?! (?:an? |the )?(?:\S+ ){0,2}(?:deficit|lead|fixture|pass|sweep))|annul\w+|voided|declared void|nullified|quashed|expunged|rescinded|revoked|retracted/,
  /(?<!no |not )(?:appeal|protest)(?:s|ed|ing)?(?! (?:for|to) )|objection|disqualif\w+|stripped|(?:time|seconds?|place) penalty|(?:new|fresh|repeat) (?:election|vote|ballot)|penalties were applied|demoted|relegated to \w+ place|forfeit\w*|ineligible|recount|inquiry|enquiry|under (?:review|investigation)/,
  /provisional\w*|preliminary|unofficial|uncertified|(?:subject to|pending) (?:\w+ )?(?:confirmation|ratification|certification)|correction|(?:match|game|race|tie|points|win|victory|title) (?:\w+ ){0,3}awarded|awarded (?:the|a) (?:\S+ )?(?:match|game|race|tie|win|victory)|replayed|re-?run|abandoned/,
  /(?:result|score|scoreline|outcome) (?:\w+ ){0,2}(?:no longer|not (?:stand|count)|wrong|incorrect|changed|amended|set aside|struck|thrown out|cancell?ed)|(?:g[ai]ven?|handed) (?:the|all three) (?:points|match|game|race|title|tie) to|(?:later|since|instead) (?:been )?declared|or so (?:the|they|it|we)|run-?off(?<=(?:in|to|for) a run-?off)/,
]);

const RUNNING_HEADLINE = anyOf([
  /live(?= ?(?:$|[:!|–—-]|blog|updates?|scores?|stream|text|coverage|commentary|results))|(?<=^)live|in progress|as it stands|minute[ -]by[ -]minute|latest(?: scores?)?(?=:|$)|half[ -]?time/,
  /liveticker|en direct|en vivo|en directo|ao vivo|diretta/,
]);
const RUNNING_STATUS =
  /^\W{0,3}(?:(?:match |game )?status: ?)?(?:live(?: now)?|in[ -]play|in progress|half[ -]?time|ht|\d{1,3}(?:\+\d)?['’′]|\d{1,3}(?:st|nd|rd|th)? min(?:ute)?s?|(?:end of )?(?:1st|2nd|3rd|4th|first|second|third|fourth)(?: half| quarter| period)|q[1-4]|(?:top|bot|bottom|mid|end) (?:of the )?\d+\w\w|postponed|suspended|delayed|cancell?ed|scheduled|not started|upcoming)(?:$|\W{1,3}(?:\d|\w+ half))/i;
const STILL_OPEN = anyOf([
  /(?:is|are|still|remains?) (?:in progress|under ?way|ongoing|being (?:played|counted)|to be counted|too close to call)|count(?:ing)? continues|kick-?off is|still (?:playing|in play)|(?:updates?|refresh(?:es)?) automatically|minutes? (?:left|remaining|to go|to play)(?=\.?$)(?<=\b(?:leads?|trails?|is|are)\b.{0,120})/,
  /(?:match|game|final|race|half) (?:kicks off|starts|begins|takes place|will (?:be played|start|begin|take place)|is (?:scheduled|about to))|\d+% (?:of \w+ )?(?:reporting|counted)(?<!100% .{0,30})/,
  /(?:only|just|about|half|third|quarter) (?:\S+ ){0,4}(?:ballots|votes|precincts) (?:have|has|had) been counted|(?:sides|teams|clubs|pair|they) (?:meet|play|face each other) (?:tonight|today|later|this (?:afternoon|evening))/,
]);
const HAS_ENDED =
  /^\W{0,3}(?:(?:match |game )?status: ?)?(?:full[ -]?time|ft|final(?: score)?$|final score|finished)\b/i;

const SECOND_GAME = anyOf([
  /double-? ?header|the (?:rematch|finale|return (?:game|match))|split (?:the|a|their|two)|nightcap|twin ?bill|the (?:second|first|other|later|earlier|early|late|evening|afternoon) (?:game|match)(?! of (?:the|their) (?:season|year|campaign))|(?<!the )game (?:1|2|one|two)|(?:met|played|meet|play) (?:twice|again)/,
]);

/** The paragraphs that put some result in doubt, and those that tell of a day's two games. */
const disputes = perArticle((article) => paragraphsWith(DISPUTED, article));
const secondGames = perArticle((article) => paragraphsWith(SECOND_GAME, article));

const paragraphsWith = (cue: RegExp, { lines }: Article): Line[] =>
  lines.filter(({ isMain, text }) => isMain && cue.test(text));

const isRunning = perArticle(({ lines, isShort }) => {
  const near = lines.filter(({ isMain, isLead }) => isMain && (isShort || isLead));
  if (near.some(({ text }) => STILL_OPEN.test(text))) return true;
  const short = near.filter(({ text }) => text.length < 60);
  return (
    short.some(({ text }) => RUNNING_STATUS.test(text)) &&
    !short.some(({ text }) => HAS_ENDED.test(text))
  );
});

export const isRunningStatus = (text: string): boolean => RUNNING_STATUS.test(text);

function statusOf(result: Result, sentence: Sentence, all: readonly Article[]): Result["status"] {
  const { article, line } = sentence;
  if (isRunning(article) || line.headings.some((heading) => RUNNING_HEADLINE.test(heading)))
    return "live";
  // In a feed, another item bears on a result only if it names one of its sides.
  const bearing = all.filter((each) => each === article || mentionsEntrant(each.text, result));
  const cues = result.gameNumber === undefined ? [disputes, secondGames] : [disputes];
  const doubts = bearing.flatMap((each) => cues.flatMap((paragraphsOf) => paragraphsOf(each)));
  return doubts.some((paragraph) => bearsOn(paragraph, result, sentence)) ? "provisional" : "final";
}

/** A sentence's result as the whole document leaves it. */
export function asItStands(result: Result, sentence: Sentence, all: readonly Article[]): Result[] {
  if (result.status !== "final") return [result];
  return withCourse({ ...result, status: statusOf(result, sentence, all) }, sentence);
}
