// What the sentences round a result tell of how the match went: its half-time score, and any tie-break.
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { UNREAL } from "./doubts.ts";
import { bearsOn, mayBeElsewhere } from "./neighbours.ts";
import { perArticle } from "./per-article.ts";
import { isSameSide, SIDE } from "./sides.ts";
import { clauseOf, scoresIn } from "./wording.ts";

const SHOOTOUT = anyOf([/shoot-? ?out|(?:on|to|after|before|of|for) penalties|pens|spot[ -]kicks/]);
const AFTER_NINETY = /after (?:90|ninety) minutes/;
const OVERTIME = anyOf([
  /extra[ -](?:time|innings)|overtime|a\.?e\.?t|ot|1[01]\dth minute|120(?:th)? minutes?/,
  AFTER_NINETY,
]);
/** A tie-break that did not happen, with the few words that name it. */
const AVOIDED =
  /\b(?:avoid\w*|without|no need for|spar(?:e|ed|ing)|prevent\w*|heading|destined|(?:would|could|might) have|(?:not|\w+n['’]t) (?:need|require|go))\b[^,.;]{0,40}/gi;
const BREAK = anyOf([/half[ -]?time|the (?:break|interval)/]);

/** The most mentions of a tie-break that are weighed for one result. */
const MAX_WEIGHED = 5;

interface Tiebreak {
  sentence: Sentence;
  kind: "overtime" | "shootout";
}

const tiebreaks = perArticle(({ sentences }) =>
  sentences.flatMap((sentence): Tiebreak[] => {
    const text = sentence.text.replace(AVOIDED, "");
    if (SHOOTOUT.test(text)) return [{ sentence, kind: "shootout" }];
    return OVERTIME.test(text) ? [{ sentence, kind: "overtime" }] : [];
  }),
);
const halfTimes = perArticle(({ sentences }) => sentences.filter(({ text }) => BREAK.test(text)));

function isSurelyOf(own: Sentence, near: Sentence): boolean {
  const isClose = near.line === own.line || near.line.isLead || near.article.isShort;
  return isClose && !mayBeElsewhere(near, own) && !UNREAL.test(near.text);
}

/** "It was 2-2 after ninety minutes." */
function regulationIn(near: readonly Sentence[]): Result["regulation"] {
  return near
    .filter(({ text }) => AFTER_NINETY.test(text))
    .flatMap(({ text }) => scoresIn(clauseOf(text).take("^ it was <score> after")?.all))
    .find(([first, second]) => first === second);
}

function withTiebreak(result: Result, own: Sentence): Result[] {
  const near = tiebreaks(own.article).filter(({ sentence }) => bearsOn(sentence.line, result, own));
  if (near.length === 0 || result.decidedIn === "shootout") return [result];
  const decidedIn = near.some(({ kind }) => kind === "shootout") ? "shootout" : "overtime";
  const sure = near.slice(0, MAX_WEIGHED).filter(({ sentence }) => isSurelyOf(own, sentence));
  const regulation = regulationIn(sure.map(({ sentence }) => sentence));
  if (result.decidedIn === decidedIn) return [{ ...result, regulation }];
  // A level score was then not the end of it, and any other may be the shoot-out's.
  const [first, second] = result.entrants;
  const isLevel = second && first?.rank === second.rank && first?.score === second.score;
  if (isLevel || (decidedIn === "shootout" && first?.rank === undefined)) return [];
  if (!sure.some(({ kind }) => kind === decidedIn)) return [{ ...result, status: "provisional" }];
  const unscored = result.entrants.map((entrant) => ({ ...entrant, score: undefined }));
  const entrants = decidedIn === "shootout" ? unscored : result.entrants;
  return [{ ...result, entrants, decidedIn, regulation }];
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
    isSameSide(name, found?.leader?.text ?? ""),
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
