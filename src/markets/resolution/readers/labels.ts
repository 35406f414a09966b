import { findUnits } from "../../../shared/text/quantities.ts";
import { memoize } from "../../../shared/text/strings.ts";
import { PART_OF_GAME } from "./cues.ts";
import type { Inquiry } from "./relevance.ts";
import { fitOf } from "./timing.ts";
import { FILLER, FRAMING, WIN } from "./vocabulary.ts";

/** Labels that say only "the value", and leave it to the row or the file to say of what. */
const VALUE_LABEL =
  /^(?:|(?:obs )?value|amount|figure|level|actual|count|totals?|rate|price|result|answer|outcome)$/i;
const NOT_A_MEASURE =
  /^(?:year|month|day|date|time|season|period|week|round|game|number|no\.?|index|page|id)$/i;

const FISCAL = /\b(?:fiscal|FY)/i;

/** How well a label names what is asked; zero if it names something else, or something more. */
export function labelScorer({
  page,
  question,
  keysIn,
  unexplained,
}: Inquiry): (label: string) => number {
  const needed = new Set([...question.subject, ...question.topic]);
  return memoize((label) => {
    // Unless a cup is asked about, a league's champion is the champion.
    const own = /cup|trophy|shield|playoff/i.test(question.text)
      ? label
      : label.replace(/^league (?=champion)/i, "");
    if (NOT_A_MEASURE.test(label) || unexplained(own).length > 0 || PART_OF_GAME.test(label))
      return 0;
    if (FISCAL.test(label) && !FISCAL.test(question.text)) return 0;
    const keys = [...keysIn(label)];
    if (keys.some((key) => FILLER.has(key) && !FRAMING.has(key) && !question.keys.has(key)))
      return 0;
    // "Market cap" is not asked for by a question that names CoinMarketCap.
    const isScrapOfName = (name: readonly string[]): boolean =>
      keys.length > 0 && keys.every((key) => name.includes(key)) && keys.length < name.length;
    if (question.kind === "number" && question.longNames.some(isScrapOfName)) return 0;
    const named = keys.filter((key) => needed.has(key)).length;
    const isWinner = keys.includes(WIN);
    if (question.kind !== "number") {
      if (isWinner && (question.kind !== "place" || question.place !== 1)) return 0;
      return question.place === 1
        ? 2 * named + (isWinner ? 4 : /^(?:result|outcome|answer)$/i.test(label) ? 1 : 0)
        : 0;
    }
    // "Win" frames many questions; few ask for a count of wins.
    if (
      isWinner &&
      !/^how many (?:[\w-]+ ){0,2}(?:wins|(?:games|matches|races) .*\bwin)\b/i.test(question.text)
    )
      return 0;
    const isDated = fitOf(page.datesOf(label), question) === "exact";
    const isInUnit = findUnits(label).some((unit) => question.units.includes(unit));
    const shared = keys.filter((key) => question.keys.has(key)).length;
    const score = 4 * named + 3 * Number(isDated) + Number(isInUnit) + shared;
    // Of "gross" and "total gross", the one that says no more than the question is meant.
    const isWordier = keys.some((key) => !question.keys.has(key) && !/^\d/.test(key));
    return score > 0 ? score + (isWordier ? 0.5 : 1) : Number(VALUE_LABEL.test(label));
  });
}
