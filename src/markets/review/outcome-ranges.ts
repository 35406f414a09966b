import { withoutUnits } from "../../shared/text/quantities.ts";
import { parseRange, type Range } from "../../shared/text/ranges.ts";
import { inDigits } from "../../shared/text/spelled-numbers.ts";
import { anyOf } from "../../shared/text/strings.ts";
import { keywordsOf } from "../../shared/text/words.ts";

/** What a label says of its range, as "Cut of" and "Ruiz by" do. */
const CAPTION = /^(?!(?:up|down) to)[\p{L}' .]{2,40}? (?:of|by) (?=.{0,20}\d)/iu;

function rangeOf(label: string): Range | null {
  // An age of "30s" is 30 to 39, and "1 or 2" is 1 to 2.
  const range = parseRange(
    inDigits(label)
      .replace(CAPTION, "")
      .replace(/^(\d{1,3})0s$/, "$10 to $19")
      .replace(/^(\d) or (\d)$/, (pair, a: string, b: string) =>
        Number(b) - Number(a) === 1 ? `${a} to ${b}` : pair,
      ),
  );
  return range && { ...range, label };
}

/** The outcomes that are ranges, in rising order. */
export const rangesAmong = (outcomes: readonly string[]): Range[] =>
  outcomes
    .flatMap((outcome) => rangeOf(outcome) ?? [])
    .sort(
      (a, b) =>
        a.low.value - b.low.value ||
        Number(b.low.inclusive) - Number(a.low.inclusive) ||
        a.high.value - b.high.value,
    );

const RANGE_WORD = anyOf(
  [
    /\d[\d.,]{0,30}(?:[a-z]{1,2})?|none|thousand|[mb]illion|trillion|degrees?|but|through|inclusive|exclusive/,
    /above|below|over|under|up(?= to)|(?<=(?:and|or) )up|more|less|least|most|exceeds?|[a-z]{3,9}er(?= than)|(?<=(?:and|or) )[a-z]{3,9}er/,
  ],
  "gi",
);

const subjectOf = ({ label }: Range): string =>
  keywordsOf(withoutUnits(inDigits(label)).replace(RANGE_WORD, " ")).join(" ");

/** Ranges that can be compared: a cut of 25 points and a rise of 25 are on different scales. */
export function scalesOf(ranges: readonly Range[]): Range[][] {
  const bySubject = Map.groupBy(ranges, subjectOf);
  const subjects = [...bySubject.keys()].filter(Boolean);
  return subjects.length > 1 ? [...bySubject.values()] : [[...ranges]];
}
