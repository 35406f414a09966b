// Gives a statement its time: its own, or else the one that its page lends it.
import { contains, DAY } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { findDates } from "../../../shared/text/dates.ts";
import { sentencesOf } from "../../../shared/text/sentences.ts";
import type { Article, Sentence } from "./articles.ts";
import {
  type Anchor,
  dayFrom,
  isDay,
  soleYearOf,
  startOfDay,
  type When,
  whenIn,
  whenOf,
} from "./dating.ts";
import { recallsThePast, supposes } from "./doubts.ts";
import { perArticle } from "./per-article.ts";
import { clauseOf, either, WEEKDAYS } from "./wording.ts";

const OPENING_LENGTH = 3000;

function anchorOf({ line: { day, filed } }: Sentence): Anchor {
  return day === undefined ? { year: soleYearOf(filed) } : { day };
}

const A_DAY = `(<date> | yesterday | last night | ${either(WEEKDAYS)})`;
const OPENING_SENTENCES = 3;

/** The day that a report's first dated sentence gives its news. It is often the day before it appeared. */
export const dayOfNews = perArticle(({ sentences }: Article): When => {
  const opening = sentences.filter(({ text, line }) => line.isLead && /[.!]$/.test(text));
  for (const sentence of opening.slice(0, OPENING_SENTENCES)) {
    const clause = clauseOf(sentence.text);
    const days = clause
      .copy()
      .takeAll(A_DAY)
      .map(({ all }) => whenOf([all], anchorOf(sentence)));
    const day = days.find((when) => startOfDay(when) !== undefined);
    // "After Saturday's defeat" is not the news.
    const isBackground = clause.has(
      `(${A_DAY} 's | ^ [a day] (after | before | following | ahead of) ... ${A_DAY})`,
    );
    if (day) return isBackground ? "unknown" : day;
  }
  return undefined;
});

const givesDates = perArticle(({ text }) => findDates(text.slice(0, OPENING_LENGTH)).length > 0);

/** The time of whatever a page reports without saying when. */
function timeOfPage({ line: { filed, day }, article }: Sentence): When {
  if (filed === "unknown" || (filed && isDay(filed) && filed.start !== day)) return filed;
  const news = dayOfNews(article) ?? (day === undefined ? undefined : dayFrom(day));
  if (filed) return typeof news === "object" && contains(filed, news) ? news : filed;
  return news ?? (givesDates(article) ? "unknown" : undefined);
}

/** What is dated after the day of writing has not happened. A day's grace allows for time zones. */
const isAhead = (when: When, day: number | undefined): boolean =>
  typeof when === "object" && day !== undefined && when.start > day + DAY;

export interface Timing {
  /** Matches of `TIME` in the statement itself. */
  mentions: readonly Clause[];
  /** The rest of its sentence. */
  rest: string;
  /** It is a line of a list or a fact box, which its heading dates however far down it is. */
  isListed?: boolean;
}

/** The time that a statement names. One without a year must not follow talk of another year. */
export function ownTime(sentence: Sentence, mentions: readonly Clause[]): When {
  const own = whenOf(mentions, anchorOf(sentence));
  if (typeof own !== "object" || mentions.some(({ text }) => /\d{4}/.test(text))) return own;
  const years = sentence.earlier.match(/\b[Ii]n (?:19|20)\d\d\b/g) ?? [];
  return years.every((year) => year.endsWith(String(soleYearOf(own)))) ? own : "unknown";
}

export function sentenceBefore({ earlier, above }: Sentence): string {
  const last = sentencesOf(earlier || above).at(-1)?.text ?? "";
  return /[.:!]$/.test(last) ? last : "";
}

/** Whether nothing near an undated statement moves it away from the time that its page is about. */
export function staysAt(lent: When, sentence: Sentence, rest: string): boolean {
  const before = sentenceBefore(sentence);
  if (recallsThePast(sentence.line) || supposes(before)) return false;
  return [rest, sentence.earlier, before].every((text) => {
    const near = whenIn(text, anchorOf(sentence));
    if (near === undefined) return true;
    return typeof near === "object" && typeof lent === "object" && contains(near, lent);
  });
}

/** When something happened that takes a day or less. */
export function timeOfEvent(sentence: Sentence, { mentions, rest, isListed }: Timing): When {
  const { line, article } = sentence;
  const own = ownTime(sentence, mentions);
  if (own === "unknown" || isAhead(own, line.day)) return "unknown";
  if (own && isDay(own)) return own;
  const lent = timeOfPage(sentence);
  // Deep in an article, a result with no date of its own is as likely to be history as news.
  const isNews =
    (isListed || line.isLead || article.isShort) &&
    !isAhead(lent, line.day) &&
    staysAt(lent, sentence, rest);
  if (!own) return isNews ? lent : "unknown";
  return isNews && typeof lent === "object" && contains(own, lent) ? lent : own;
}
