// What the sentences round a result tell of how the match went: its half-time score, and any tie-break.
import { compareNames, nameWords } from "../../../shared/text/names/compare.ts";
import { anyOf, memoize } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Line, Sentence } from "./articles.ts";
import { OTHER_TIME } from "./dating.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { perArticle } from "./per-article.ts";
import { SIDE } from "./sides.ts";
import { clauseOf, scoresIn } from "./wording.ts";

const SHOOTOUT = anyOf([/shoot-? ?out|(?:on|to|after) penalties|pens|spot[ -]kicks/]);
const OVERTIME = anyOf([
  /extra[ -](?:time|innings)|overtime|a\.?e\.?t|ot|after (?:90|ninety) minutes|1[01]\dth minute|120(?:th)? minutes?/,
]);
const AVOIDED = anyOf([
  /no|not|without|avoid\w*|spar\w+|prevent\w*|den\w+|would|could|\w+n['’]t|looked|seemed|heading|loom\w+/,
]);
const BREAK = anyOf([/half[ -]?time|the (?:break|interval)/]);
/** A name and a score at the head of a paragraph: an item of a round-up. */
const OPENS_WITH_SCORE = /^[^\p{L}]{0,10}(?:\p{Lu}\S* ){1,4}\d{1,3}(?: ?[-–] ?\d|,? \p{Lu})/u;

const wordsIn = memoize((text) => new Set(nameWords(text.replace(/['’]s\b/g, ""))));

export function mentionsEntrant(text: string, { entrants }: Result): boolean {
  const words = wordsIn(text);
  return entrants.some(({ names: [name = ""] }) => nameWords(name).some((word) => words.has(word)));
}

const isRoundUp = perArticle(
  ({ lines }) =>
    lines.filter(({ text, isHeading }) => !isHeading && OPENS_WITH_SCORE.test(text)).length > 2,
);

/** Whether a paragraph may speak of a result. An item of a round-up speaks only of its own. */
export function bearsOn(paragraph: Line, result: Result, { line, article }: Sentence): boolean {
  if (paragraph === line) return true;
  if (OPENS_WITH_SCORE.test(paragraph.text))
    return mentionsEntrant(paragraph.text.slice(0, 50), result);
  const isItem = isRoundUp(article) && OPENS_WITH_SCORE.test(line.text);
  return !isItem || paragraph.index === line.index + 1 || mentionsEntrant(paragraph.text, result);
}

const tiebreaks = perArticle(({ sentences }) =>
  sentences.filter(({ text }) => SHOOTOUT.test(text) || OVERTIME.test(text)),
);
const halfTimes = perArticle(({ sentences }) => sentences.filter(({ text }) => BREAK.test(text)));

/** Whether a sentence could be about another match of the same sides. */
const mayBeElsewhere = (near: Sentence, own: Sentence): boolean =>
  near.text !== own.text &&
  (isDoubtful(near) ||
    OTHER_TIME.test(near.text) ||
    namesEvent(near.text.replace(/\bthe final\b/, "")) ||
    /\b\d{4}\b|day\b/.test(near.text));

/** The score after 90 minutes, where it was level. */
function regulationIn(near: readonly Sentence[]): Result["regulation"] {
  const scores = near.flatMap(({ text }) =>
    /after (?:90|ninety) minutes/.test(text)
      ? scoresIn(clauseOf(text).take("^ it was <score> after")?.all)
      : [],
  );
  return scores.find(([first, second]) => first === second);
}

function withTiebreak(result: Result, sentence: Sentence): Result[] {
  const near = tiebreaks(sentence.article).filter(({ line }) => bearsOn(line, result, sentence));
  const [first, second] = result.entrants;
  if (near.length === 0 || result.decidedIn === "shootout") return [result];
  const decidedIn = near.some(({ text }) => SHOOTOUT.test(text)) ? "shootout" : "overtime";
  if (result.decidedIn === decidedIn) return [{ ...result, regulation: regulationIn(near) }];
  const told = near.filter(
    ({ text }) => !AVOIDED.test(text) && (decidedIn === "overtime" || SHOOTOUT.test(text)),
  );
  const isSure = told.some(
    (each) =>
      (each.line.isLead || each.article.isShort || each.line === sentence.line) &&
      !mayBeElsewhere(each, sentence),
  );
  if (told.length === 0) return [result];
  // A level score was then not the end of it, and any other may be the shoot-out's.
  const isLevel =
    second !== undefined && first?.rank === second.rank && first?.score === second.score;
  if (isLevel || (decidedIn === "shootout" && first?.rank === undefined)) return [];
  if (!isSure) return [{ ...result, status: "provisional" }];
  const entrants = result.entrants.map((entrant) =>
    decidedIn === "shootout" ? { ...entrant, score: undefined } : entrant,
  );
  return [{ ...result, entrants, decidedIn, regulation: regulationIn(told) }];
}

/** "Hillcrest led 1-0 at half-time", in a short report. */
function firstHalfOf(result: Result, sentence: Sentence): Result["firstHalf"] {
  const [near, other] = sentence.article.isShort ? halfTimes(sentence.article) : [];
  if (!near || other || result.kind !== "match" || mayBeElsewhere(near, sentence)) return undefined;
  const found = clauseOf(near.text).take(
    `^ [the] {leader: ${SIDE}} [had] led <score> at (half time | halftime | the (break | interval))`,
  );
  const [scores] = scoresIn(found?.all);
  const leads = result.entrants.map(({ names: [name = ""] }) =>
    /same|short/.test(compareNames(name, found?.leader?.text ?? "")),
  );
  if (!scores || leads[0] === leads[1]) return undefined;
  const [high, low] = [Math.max(...scores), Math.min(...scores)];
  return leads[0] ? [high, low] : [low, high];
}

export function withCourse(result: Result, sentence: Sentence): Result[] {
  if (result.kind === "vote") return [result];
  return withTiebreak(
    { ...result, firstHalf: result.firstHalf ?? firstHalfOf(result, sentence) },
    sentence,
  );
}
