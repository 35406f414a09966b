import { blank, endOf, fold, type Span } from "../../../shared/text/strings.ts";
import { type Finding, quoteAround } from "./claim.ts";
import { isHedged, isPreviewHeading, PART_OF_GAME, TIEBREAK } from "./cues.ts";
import { answerOf, isAskedMatch, type Match } from "./match.ts";
import type { Mention } from "./names.ts";
import type { Line } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { OBJECT_END, prizeOf, winnerOfPair } from "./result-phrases.ts";
import { sidesIn } from "./scoreline.ts";
import { isTimelyProse } from "./timing.ts";
import { QUALIFIERS, SPORT } from "./vocabulary.ts";

const IS_VOTED = /elect|vote|primary|award|prize/i;
const WHOLE_PRIZE = /\b(?:title|trophy|crown|championship|final|match|game|winners?|champions?)\b/;

/** Whether the prize in a sentence is the asked one, and nothing more or less. */
function isAskedPrize(
  prize: string,
  isListed: boolean,
  sentence: string,
  line: Line,
  inquiry: Inquiry,
): boolean {
  const { page, question, unexplained, missingFrom } = inquiry;
  const isOwnWords = (text: string): boolean =>
    unexplained(text).every(
      (key) => SPORT.has(key) || key === "first" || key === "second" || key === "third",
    );
  // A place after the whole name of a prize is its venue; after an election it is a district.
  const head = prize.split(/ (?:in|at) /)[0] ?? "";
  const hasVenue = missingFrom([head]).length === 0 && !IS_VOTED.test(question.text);
  if (!isOwnWords(hasVenue ? head : prize)) return false;
  const texts = [sentence, line.heading, page.headline];
  const isBare = page.isSmall && texts.slice(1).every((text) => inquiry.isNeutral(text, isListed));
  const isSaid = /[a-z]{3}/.test(prize.replace(/\b(?:the|it)\b/g, ""));
  const isPrize =
    WHOLE_PRIZE.test(prize) || [...inquiry.keysIn(prize)].some((key) => question.keys.has(key));
  const hasOtherNumber = prize.match(/\b\d+\b/g)?.some((number) => !question.text.includes(number));
  if (hasOtherNumber || !(isSaid ? isPrize : page.isSmall)) return false;
  const asking = fold(question.text).replace("election", "election race");
  if (
    /\b(?:match|game|race|stage|round|vote)\b/
      .exec(prize)
      ?.some((word) => !asking.includes(word)) &&
    !question.occasion.has("phase") &&
    question.sides.length === 0
  )
    return false;
  // A report that opens with a dated title may give its full name only further down.
  const isNamed = question.subject.some((key) => inquiry.keysIn(prize).has(key));
  const isOpening = isListed && isNamed && line.isLead && page.datesOf(sentence).length > 0;
  const missing = missingFrom(page.isSmall || line.isLead ? texts : [sentence]).filter((key) =>
    question.subject.includes(key)
      ? !(isOpening && inquiry.keysIn(page.text).has(key))
      : !SPORT.has(key),
  );
  // On a page about one contest, "won the election" need not say which.
  const isExcused = (key: string): boolean =>
    question.subject.includes(key) ||
    (isListed && question.kind === "place" && !QUALIFIERS.has(key));
  // Whoever won the cup won its final.
  const implied =
    question.occasion.get("phase")?.has("final") && (isBare || missingFrom([prize]).length === 0)
      ? ["final"]
      : [];
  return (
    (missing.length === 0 || (isBare && missing.every(isExcused))) &&
    inquiry.isSameOccasion([...texts, ...implied])
  );
}

/** "In the league" makes a result another match's, unless the sides and the day already say which. */
function isElsewhere(before: string, after: string, { question, unexplained }: Inquiry): boolean {
  if (question.sides.length > 0 && question.asked?.mention.precision === "day") return false;
  // After a match a bare place is its venue; after an election it is a district.
  const pattern = IS_VOTED.test(question.text)
    ? /^[^,;]{0,12} (?:in|among) (.*)/
    : /^[^,;]{0,12} in (?:the|a|their) (.*)/;
  return [after, ` ${before}`].some((text) => {
    const occasion = pattern.exec(text)?.[1]?.split(OBJECT_END)[0] ?? "";
    return unexplained(occasion.split(/ (?:in|at) /)[0] ?? "").length > 0;
  });
}

/** The part of a sentence that dates a result: not its feats before, nor what it recalls after naming its day. */
function timeScopeOf(sentence: string, first: Span, last: Span, dates: readonly Span[]): string {
  const day = /\b[A-Z][a-z]{2,5}day\b(?! last)/.exec(sentence.slice(endOf(last)));
  const stop = day ? endOf(last) + day.index + day[0].length : sentence.length;
  const isDatedLater = dates.some(({ index }) => index >= stop && index < stop + 12);
  return (
    sentence.slice(0, first.index).replace(/\b(?:once|twice|\w+ times)\b/g, "") +
    sentence.slice(first.index, isDatedLater ? undefined : stop)
  );
}

/** A report gives the scores in either order, but the winner's is the higher. */
function scoresIn(text: string, winner: Match["winner"]): Match["scores"] {
  const [score, other] = text.match(/(?<![\d-–])\d{1,3}[-–]\d{1,3}(?![\d-–])/g) ?? [];
  if (!score || other) return undefined;
  const [low = 0, high = 0] = score
    .split(/[-–]/)
    .map(Number)
    .sort((a, b) => a - b);
  return winner === 1 ? [low, high] : [high, low];
}

/** "Lakeside beat Hillcrest", "Lakeside won the cup" and their kin. */
export function* readResultStatement(
  sentence: string,
  line: Line,
  inquiry: Inquiry,
): Generator<Finding> {
  const { page, question } = inquiry;
  if (/^["“].*\b(?:said|says|told)\b/.test(sentence) || isPreviewHeading(line.heading)) return;
  const dates = page.datesOf(sentence);
  // Deep in an article, a result with no date of its own is as likely to be history as news.
  const isPlaced =
    page.isSmall ||
    line.isLead ||
    dates.length > 0 ||
    /[a-z]day\b/.test(sentence) ||
    !question.asked;
  if (!isPlaced) return;
  const undated = blank(sentence, dates);
  const part = (start: number, end?: number): string =>
    fold(undated.slice(start, end)).replace(/ +/g, " ");
  const mentions = sidesIn(sentence, inquiry);
  const blockText = line.block.kind === "table" ? "" : line.block.text.slice(0, 2000);
  const hadTiebreak = TIEBREAK.test(
    page.isSmall
      ? page.lines.map(({ block }) => (block.kind === "table" ? "" : block.text)).join(" ")
      : blockText,
  );
  const counts = (first: Mention, last = first): boolean => {
    const claim =
      (part(0, endOf(last))
        .split(/, but |; /)
        .at(-1) ?? "") + (part(endOf(last)).split(/[,;]| (?:after|despite|and) /)[0] ?? "");
    return (
      !isHedged(sentence, claim) &&
      !PART_OF_GAME.test(claim) &&
      isTimelyProse(timeScopeOf(sentence, first, last, dates), line, page, question)
    );
  };
  for (const [at, first] of mentions.entries()) {
    const [before, after] = [part(0, first.index), part(endOf(first))];
    const second = mentions[at + 1];
    const cited = {
      method: "statement",
      evidence: quoteAround(
        sentence,
        first.index,
        Math.min(first.index + 300, endOf(second ?? first) + 12),
      ),
    } as const;
    const winner =
      second && second.name !== first.name
        ? winnerOfPair(before, part(endOf(first), second.index), part(endOf(second)))
        : undefined;
    if (second && winner !== undefined) {
      const sides = [first, second] as const;
      // "Lakeside's win over Hillcrest" may be any of their meetings, unless the sentence says which.
      const isAnchored =
        !/^['’]/.test(after) ||
        dates.length > 0 ||
        /[a-z]day\b/.test(sentence) ||
        (question.subject.length > 0 && inquiry.missingFrom([sentence]).length === 0);
      const isKnown =
        isAnchored &&
        (page.isSmall || sides[winner ?? 0].listed) &&
        !isElsewhere(before, part(endOf(second)), inquiry);
      const match = {
        sides,
        winner,
        hadTiebreak,
        scores: hadTiebreak ? undefined : scoresIn(undated, winner),
      };
      if (
        isKnown &&
        isAskedMatch(sides, [sentence, line.heading, page.headline], inquiry) &&
        counts(first, second)
      )
        yield* answerOf(match, question, cited);
    }
    const won = question.kind === "number" ? undefined : prizeOf(before, after);
    if (!won || won.place !== question.place || !counts(first)) continue;
    if (
      question.kind === "label" &&
      inquiry.missingFrom([won.prize]).some((key) => question.topic.includes(key))
    )
      continue;
    const isCredible =
      first.listed ||
      (!question.names.resembles(first.name) &&
        question.sides.length === 0 &&
        (first.name.includes(" ")
          ? page.isSmall || !/the $/.test(before)
          : page.isSmall && inquiry.missingFrom([won.prize]).length === 0));
    const isAmongSides = question.sides.every(
      (name) =>
        question.sides.includes(first.name) &&
        (page.isSmall
          ? page.lines.some(
              ({ block }) =>
                block.kind !== "table" &&
                question.names.find(block.text).some((it) => it.name === name),
            ) && !(second && !second.listed)
          : mentions.some((it) => it.name === name)),
    );
    if (
      !isCredible ||
      !isAmongSides ||
      !isAskedPrize(won.prize, first.listed, sentence, line, inquiry)
    )
      continue;
    if (
      hadTiebreak &&
      (question.tiebreaks === "ignored" || (question.draw && question.tiebreaks === "unsaid"))
    )
      continue;
    yield { ...cited, value: first.name };
  }
}
