// Which other parts of a page speak of the same match as a sentence does.
import { nameWords } from "../../../shared/text/names/compare.ts";
import { memoize } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Line, Sentence } from "./articles.ts";
import { OTHER_TIME } from "./dating.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { perArticle } from "./per-article.ts";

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

/** Whether a sentence could be about another match of the same sides. */
export const mayBeElsewhere = (near: Sentence, own: Sentence): boolean =>
  near.text !== own.text &&
  (isDoubtful(near) ||
    OTHER_TIME.test(near.text) ||
    namesEvent(near.text.replace(/\bthe final\b/, "")) ||
    /\b\d{4}\b|day\b/.test(near.text));
