import { blank, endOf, type Span, textBefore } from "../../../shared/text/strings.ts";
import { type Finding, quoteAround, UNFINISHED } from "./claim.ts";
import { isHedged, isPreviewHeading, PART_OF_GAME, TIEBREAK } from "./cues.ts";
import { answerOf, isAskedMatch, type Match, winnerByScore } from "./match.ts";
import { type Mention, properNames } from "./names.ts";
import type { Line, Page } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { isTimelyProse } from "./timing.ts";
import { SPORT } from "./vocabulary.ts";

const SCORE = String.raw`(\d{1,3}) ?[-–—:x] ?(\d{1,3})`;
const NOTES = String.raw`(?:,? ?(?:\([^()]{1,30}\)|a\.?e\.?t\.?|OT|\d{1,2}[-–]\d{1,2} (?:on )?pen(?:s|alties)?\.?)){0,4}`;
const BETWEEN = new RegExp(`^ ?${SCORE}(${NOTES}) ?$`, "i");
const SCORE_CELL = new RegExp(`^${SCORE}(${NOTES})$`, "i");
const AFTER = new RegExp(String.raw`^[ :,(]{1,3}${SCORE}(?![\d:]|[-–]\d| ?[ap]\.?m)`, "i");
const VERSUS = /^ (?:vs?\.?|[-–—]) $|^ $/;
const SHOOT_OUT =
  /(\d{1,2})[-–](\d{1,2}) ?(?:on )?(?:p\b|pen|pso)|pen\w{0,6}\.?:? (\d{1,2})[-–](\d{1,2})/i;
/** What may stand before a scoreline: a time, a bullet, or a label that ends in a colon or dash. */
const OPENING = /(?:^[^\p{L}]*|[:|–—-] |\b(?:FT|ended|finished|score was) )$/u;
const RUNNING =
  /\b(?:live|latest)\b|\d['’′](?!\w)|\bmin(?:ute)?\b|\b(?:[1-9](?:st|nd|rd|th)(?= ?(?:$|[:,)]|qtr|per|inn))|Q[1-4]|\d:\d\d (?:left|remaining))/i;

type Result = Omit<Match, "sides">;

/** The result that "1-1 a.e.t., 4-2 pen." gives, with the first side's score first. */
export function resultOf(a: number, b: number, notes: string): Result {
  const [first, second] = (SHOOT_OUT.exec(notes) ?? []).slice(1).filter(Boolean).map(Number);
  // "Hillcrest win 4-2 on penalties" gives the winner's score first, whichever side that is.
  const isOrdered =
    a === b && first !== undefined && second !== undefined && !/\bw[io]n/i.test(notes);
  return {
    winner: isOrdered ? winnerByScore(first, second) : winnerByScore(a, b),
    scores: [a, b],
    hadTiebreak: TIEBREAK.test(notes) || first !== undefined,
  };
}

/** "20:45" is a kick-off, though "57 : 33" and "2:1" are scores. */
const isClock = (text: string): boolean => /(?<!\d)(?:[01]?\d|2[0-4]):[0-5]\d(?!\d)/.test(text);

export function resultInCell(text: string): Result | undefined {
  const [, a, b, notes = ""] = SCORE_CELL.exec(text) ?? [];
  return a && !isClock(text) ? resultOf(Number(a), Number(b), notes) : undefined;
}

/** A name in brackets, or one that leads up to a listed outcome, as in "Kenya's Ada Brook", is no side. */
function onlyDescribes(name: Span, text: string, listed: readonly Span[]): boolean {
  const next = listed.find(({ index }) => index > name.index);
  return (
    /\([^()]*$/.test(textBefore(text, name, 80)) ||
    (next !== undefined && /^['’]s? $/.test(text.slice(endOf(name), next.index)))
  );
}

/** The listed outcomes in a text, and the other proper names that the question does not explain. */
export function sidesIn(text: string, { question, unexplained }: Inquiry): Mention[] {
  const names = properNames(text);
  // "The Quay City Herons" is all one name, though only "Herons" is listed.
  const listed = question.names.find(text).map((mention, at, all) => {
    const whole = names.find(
      (name) => name.index < mention.index && endOf(name) === endOf(mention),
    );
    const previous = all[at - 1];
    const isOwn =
      whole &&
      /\bthe $/i.test(text.slice(0, whole.index)) &&
      !(previous && endOf(previous) > whole.index);
    return isOwn ? { ...mention, ...whole } : mention;
  });
  const others = names
    .filter((name) => !listed.some((it) => it.index < endOf(name) && name.index < endOf(it)))
    .filter((name) => unexplained(name.text).length > 0 && !onlyDescribes(name, text, listed))
    .map((name) => ({ ...name, name: name.text, listed: false }));
  return [...listed, ...others].sort((a, b) => a.index - b.index);
}

/** A page that mentions a half or a period, and never the end, may be showing a running score. */
function speaksOnlyOfPlay({ lines }: Page): boolean {
  const text = lines.map(({ block }) => (block.kind === "table" ? "" : block.text)).join(" ");
  return (
    PART_OF_GAME.test(text) &&
    !/final score|full[ -]?time|\b(?:ft|ended|finished|won|beat)\b/i.test(text)
  );
}

/** Whether a label, as in "Yellow cards: …", makes a scoreline a count of something else. */
function isOtherTally(before: string, { unexplained }: Inquiry): boolean {
  const [, label = ""] = /([^:|–—]+): (?:\p{Lu}\S* ){0,2}$/u.exec(before) ?? [];
  const isCompetition = /^ *(?:\p{Lu}\S* )+[\p{Lu}\d]\S* *$|^ *[A-Z]{3,5} *$/u.test(label);
  const rest = label.replace(/\b(?:FT|score|recap|highlights)\b/gi, "");
  return (
    (/\b(?:series|cards|fouls|penalties)\b/i.test(label) && !/world series/i.test(label)) ||
    (!isCompetition && unexplained(rest).some((key) => !SPORT.has(key)))
  );
}

function scoreOfPair(gap: string, after: string): Result | undefined {
  const notes = after.slice(0, 80);
  const between = BETWEEN.exec(gap);
  if (between)
    return isClock(gap)
      ? undefined
      : resultOf(Number(between[1]), Number(between[2]), `${between[3]} ${notes}`);
  const [own, other] = [
    /^ (\d{1,3})(?:,| [-–])? $/.exec(gap),
    /^ (\d{1,3})(?![\d%]|[-–.,:]\d| \p{Ll})/u.exec(after),
  ];
  if (own && other) return resultOf(Number(own[1]), Number(other[1]), notes);
  const trailing = VERSUS.test(gap) ? AFTER.exec(after) : null;
  if (!trailing || isClock(trailing[0])) return undefined;
  return resultOf(Number(trailing[1]), Number(trailing[2]), notes.slice(trailing[0].length));
}

/** "Lakeside 2-1 Hillcrest", "Lakeside 2, Hillcrest 1" and "Lakeside v Hillcrest 2-1". */
export function* readScoreline(sentence: string, line: Line, inquiry: Inquiry): Generator<Finding> {
  const { page, question } = inquiry;
  if (!/\d/.test(sentence)) return;
  const undated = blank(sentence, page.datesOf(sentence));
  const mentions = sidesIn(sentence, inquiry);
  for (const [at, first] of mentions.entries()) {
    const second = mentions[at + 1];
    if (!second || second.name === first.name || !(first.listed || second.listed)) continue;
    const before = undated.slice(0, first.index).replace(/(?:\p{Lu}\S* ){1,2}$/u, "");
    const after = undated.slice(endOf(second)).replace(/^(?: \p{Lu}\p{L}+){1,2}(?= \d)/u, "");
    const result = scoreOfPair(undated.slice(endOf(first), second.index), after);
    if (!result || !OPENING.test(before) || isOtherTally(undated.slice(0, first.index), inquiry))
      continue;
    // A summary may follow a colon, and speak of other things.
    const own =
      sentence.slice(0, endOf(second)) +
      (sentence.slice(endOf(second)).split(/: (?=\p{Lu})/u)[0] ?? "");
    const sides = [first, second] as const;
    if (
      isHedged(own) ||
      PART_OF_GAME.test(own.replace(/\([^()]*\)/g, "")) ||
      isPreviewHeading(line.heading) ||
      PART_OF_GAME.test(line.heading)
    )
      continue;
    if (!isAskedMatch(sides, [own, line.heading, page.headline], inquiry)) continue;
    if (!isTimelyProse(own, line, page, question)) continue;
    if (RUNNING.test(own)) yield UNFINISHED;
    if (page.isSmall && speaksOnlyOfPlay(page)) continue;
    const evidence = quoteAround(
      sentence,
      first.index,
      Math.min(sentence.length, endOf(second) + 12),
    );
    yield* answerOf({ ...result, sides }, question, { method: "scoreline", evidence });
  }
}
