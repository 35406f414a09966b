import { contains, DAY, intersects, type Period } from "../../shared/calendar.ts";
import { type DateMention, findDates, mostPrecise, periodOf } from "../../shared/text/dates.ts";
import { blank } from "../../shared/text/strings.ts";
import { withoutUrls } from "../../shared/text/urls.ts";
import { isStopWord, keywordsOf, stem, wordsOf } from "../../shared/text/words.ts";
import type { Definition } from "../definition/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../definition/outcomes.ts";

interface Term {
  /** As the prompt writes it. */
  word: string;
  key: string;
  weight: number;
}

/** What to look for in a document, taken from a definition. */
export interface Query {
  terms: Term[];
  /** The search keys of each outcome that names something. */
  outcomes: string[][];
  wantsNumber: boolean;
  /** The time that the prompt asks about, as precisely as it says. */
  asked?: { mention: DateMention; period: Period };
}

const WEIGHT = { name: 3, word: 1, framing: 0.3 };
const MAX_TERMS = 40;
/** Words that frame a question about anything, and that a page need not repeat. */
const FRAMING = new Set(
  keywordsOf(`win game match level value number total percent report record official result final first
  name full usd eur dollar receive published stated listed shown source page respond give`),
);

function termsOf(question: string): Term[] {
  const terms = new Map<string, Term>();
  for (const match of question.matchAll(/[\p{L}\p{M}\d&]+/gu)) {
    const isName = match.index > 0 && /^[\p{Lu}\p{Lo}]/u.test(match[0]);
    for (const word of wordsOf(match[0]).filter((part) => !isStopWord(part))) {
      const key = stem(word);
      const weight =
        FRAMING.has(key) || word.length < 2 ? WEIGHT.framing : isName ? WEIGHT.name : WEIGHT.word;
      if (weight > (terms.get(key)?.weight ?? 0)) terms.set(key, { word: match[0], key, weight });
    }
  }
  return [...terms.values()].slice(0, MAX_TERMS);
}

export function queryOf({
  prompt,
  expected_results,
  answer_type,
  resolution_start,
}: Pick<Definition, "prompt" | "expected_results" | "answer_type" | "resolution_start">): Query {
  const text = withoutUrls(prompt);
  // What follows the question tells the reader how to answer; it does not describe the subject.
  const asksEarly = text.indexOf("?") >= 15;
  const question = asksEarly ? text.slice(0, text.indexOf("?")) : text;
  const dates = findDates(text);
  const mention =
    mostPrecise(dates.filter((date) => date.index < question.length)) ?? mostPrecise(dates);
  const dated = dates.find((date) => date.from.year !== null);
  const opens = Date.parse(resolution_start);
  const statedYear = dated && periodOf(dated, opens);
  const near =
    statedYear && !contains(statedYear, { start: opens, end: opens })
      ? (statedYear.start + statedYear.end) / 2
      : opens;
  return {
    terms: termsOf(blank(text, dates).slice(0, question.length)),
    outcomes: expected_results
      .filter((outcome) => typeof outcome === "string")
      .filter((outcome) => !isCatchAll(outcome) && !isDraw(outcome) && !isYesOrNo(outcome))
      .map(keywordsOf)
      .filter((keys) => keys.length > 0),
    wantsNumber: answer_type === "number",
    asked: mention && { mention, period: periodOf(mention, near) },
  };
}

/** How exactly any of these dates names the asked time, from 0 to 1. */
export function dateMatch({ asked }: Query, mentions: readonly DateMention[]): number {
  if (!asked) return 0;
  const { period } = asked;
  // Reports and UTC timestamps often fall on the next day.
  const widened = { start: period.start - DAY, end: period.end + DAY };
  let best = 0;
  for (const mention of mentions) {
    const found = periodOf(mention, period.start);
    let match = 0;
    if (contains(period, found)) match = 1;
    else if (mention.precision === "day" && intersects(widened, found)) match = 0.7;
    else if (intersects(period, found)) match = mention.precision === "year" ? 0.3 : 0.5;
    const yearless = asked.mention.precision === "day" ? 0.7 : 0;
    best = Math.max(best, mention.from.year === null ? match * yearless : match);
  }
  return best;
}
