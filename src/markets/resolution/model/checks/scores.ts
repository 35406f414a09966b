// Whether a quote gives each side the score that a model says.
import { endOf } from "../../../../shared/text/strings.ts";
import type { Excerpt } from "../excerpt.ts";
import type { Quote } from "../quote.ts";
import { reject } from "../rejection.ts";
import { mentionsOf } from "./names.ts";
import { plainNumbersIn } from "./numbers.ts";

export interface Side {
  /** As the quote spells it. */
  written: string;
  score: number | undefined;
  quote: Quote;
}

/** "A 2-1 B" and "A 2, B 1" tie the first number to A. With a word between, as in "A lost 2-1 to B", nothing does. */
const SCORES_ALONE = /^[^\p{L}\d]*(\d{1,3})(?:[^\p{L}\d]+\d{1,3})?[^\p{L}\d]*$/u;

function scoreBetween(first: Side, second: Side): number | undefined {
  const { statement } = first.quote;
  const between = mentionsOf(first.written, statement).flatMap((one) =>
    mentionsOf(second.written, statement).map((other) => statement.slice(endOf(one), other.index)),
  );
  const score = between.map((text) => SCORES_ALONE.exec(text)?.[1]).find(Boolean);
  return score === undefined ? undefined : Number(score);
}

export function checkScores(sides: readonly Side[], excerpt: Excerpt): void {
  const scored = sides.filter(({ score }) => score !== undefined);
  for (const side of scored) {
    const sharing = scored.filter(({ quote }) => quote.statement === side.quote.statement);
    const needed = sharing.filter(({ score }) => score === side.score).length;
    const held = plainNumbersIn(side.quote.statement, excerpt).filter((it) => it === side.score);
    if (held.length < needed) reject("The model's quote does not hold its score.");
    const tied = sharing.filter((it) => it !== side).map((other) => scoreBetween(side, other));
    if (tied.some((score) => score !== undefined && score !== side.score))
      reject("The model's score is the wrong way round.");
  }
}
