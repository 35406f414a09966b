import type { Claim, Finding } from "./claim.ts";
import type { Question } from "./question.ts";
import type { Inquiry } from "./relevance.ts";
import { MATCH_KIND, SPORT } from "./vocabulary.ts";

export interface Side {
  name: string;
  listed: boolean;
}

/** The end of a contest between two sides. */
export interface Match {
  sides: readonly [Side, Side];
  /** Null for a draw. */
  winner: 0 | 1 | null;
  scores?: readonly [number, number];
  /** It went to extra time, overtime or penalties. */
  hadTiebreak: boolean;
}

export const winnerByScore = (a: number, b: number): Match["winner"] =>
  a === b ? null : a > b ? 0 : 1;

const ONE_CONTEST = /\b(?:match|game|derby|fight|bout|bowl|election|race|run-?off)\b/i;

/** Whether a match is the asked one, given the texts around it, nearest first. Its date is not checked. */
export function isAskedMatch(
  sides: readonly Side[],
  texts: readonly string[],
  inquiry: Inquiry,
): boolean {
  const { question, page } = inquiry;
  const isOnDay = question.asked?.mention.precision === "day";
  const missing = inquiry.missingFrom(texts);
  if (/\bseries\b/.test(question.text) && !question.occasion.has("game") && !isOnDay) return false;
  if (question.sides.length > 0) {
    if (!question.sides.every((name) => sides.some((side) => side.name === name))) return false;
    // Two sides meet once a day, so the competition need not be named; anything else asked must be.
    const isNamed = missing.every(
      (key) =>
        (isOnDay || (page.isSmall && !/^\d/.test(key))) &&
        (question.subject.includes(key) || SPORT.has(key) || MATCH_KIND.has(key)),
    );
    return isNamed && inquiry.isSameOccasion(texts, isOnDay);
  }
  const isThePair = question.names.listed.length === 2 && sides.every((side) => side.listed);
  if (isThePair && page.isSmall && !inquiry.phaseOf(texts) && question.occasion.size <= 1)
    return (
      missing.every((key) => question.subject.includes(key) || SPORT.has(key)) &&
      inquiry.isSameOccasion([...texts, question.text]) &&
      (isOnDay || isOneContest(question))
    );
  // Winning one match is not winning the competition.
  const decides = isOneContest(question) || inquiry.phaseOf(texts)?.has("final") === true;
  // A heading's round is not lent to a match with an outsider, which is likely the road to it.
  const isOwnRound =
    sides.every((side) => side.listed) ||
    inquiry.missingFrom(texts.slice(0, 1)).length === 0 ||
    inquiry.phaseOf(texts.slice(0, 1)) !== undefined;
  return decides && isOwnRound && missing.length === 0 && inquiry.isSameOccasion(texts);
}

const isOneContest = ({ occasion, text }: Question): boolean =>
  occasion.get("phase")?.has("group") === false || ONE_CONTEST.test(text);

const TIEBREAK_UNCLEAR =
  "The match went past normal time, and the market does not say whether that counts.";

/** What a match answers: its winner, the listed draw, or the total score. */
export function answerOf(match: Match, question: Question, cited: Omit<Claim, "value">): Finding[] {
  const { sides, winner, scores, hadTiebreak } = match;
  if (hadTiebreak && question.tiebreaks === "ignored")
    return [{ doubt: "The source gives the result after extra time." }];
  if (question.isScore) {
    const counted = scores?.filter(
      (_, at) => !question.scorer || sides[at]?.name === question.scorer,
    );
    return counted ? [{ ...cited, value: counted.reduce((sum, score) => sum + score, 0) }] : [];
  }
  if (
    question.kind !== "place" ||
    question.place > 2 ||
    (question.isStanding && question.sides.length === 0)
  )
    return [];
  if (hadTiebreak && question.draw && question.tiebreaks === "unsaid")
    return [{ doubt: TIEBREAK_UNCLEAR }];
  if (winner === null)
    return question.draw && !hadTiebreak ? [{ ...cited, value: question.draw }] : [];
  const side = sides[question.place === 1 ? winner : 1 - winner];
  return side && (side.listed || !question.names.resembles(side.name))
    ? [{ ...cited, value: side.name }]
    : [];
}
