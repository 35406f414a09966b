import { findQuantities, type Quantity } from "./quantities.ts";
import { anyOf, type Span, spansOf, textAfter, textBefore } from "./strings.ts";

const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SCALE = "thousand|million|billion|trillion";
const BELOW_100 = `(?:(?:${TENS.join("|")})(?:[ -](?:${SMALL.slice(1, 10).join("|")}))?|${SMALL.join("|")})`;
const SPELLED = anyOf(
  [
    `(?:${BELOW_100}|a) hundred(?: (?:and )?${BELOW_100})?|${BELOW_100}(?: and a half)?`,
    `(?:half )?a(?= (?:${SCALE}))|a dozen`,
  ],
  "gi",
);

function valueSpelled(spelled: string): number {
  const words = spelled.toLowerCase();
  if (words === "half a") return 0.5;
  return words.split(/[ -]/).reduce((sum, word) => {
    if (word === "hundred") return sum * 100;
    if (word === "dozen") return sum * 12;
    if (word === "half") return sum + 0.5;
    if (word === "a") return sum || 1;
    return (
      sum + (TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : Math.max(0, SMALL.indexOf(word)))
    );
  }, 0);
}

/** "Ten to fifteen" as "10 to 15". */
export const inDigits = (label: string): string =>
  label.replace(SPELLED, (spelled) => String(valueSpelled(spelled)));

const COMPARED = /\b(?:above|below|over|under|than|at least|at most|exceeds?|exactly) $/i;
const SCALED = new RegExp(`^ (?:${SCALE}|or (?:more|fewer|less)|per ?cent)\\b`, "i");

/** Elsewhere a number word is mostly part of the prose or of a name: "the two sides", "Formula One". */
function isAmount(span: Span, text: string): boolean {
  const [before, after] = [textBefore(text, span), textAfter(text, span)];
  if (/^(?:-| (?:of|hundred)\b)/.test(after)) return false;
  if (SCALED.test(after)) return true;
  if (/^(?:one|[A-Z].{1,40})$/.test(span.text)) return false;
  return COMPARED.test(before) || /\b(?:win|score|sell|reach|hit|top|pass)(?:e?s)? $/.test(before);
}

/** Amounts written in words, such as "two million euros", with their scale and unit. */
export function findSpelledQuantities(text: string): Quantity[] {
  return spansOf(text, SPELLED)
    .filter((span) => isAmount(span, text))
    .flatMap((span) => {
      const digits = String(valueSpelled(span.text));
      const [quantity] = findQuantities(digits + textAfter(text, span));
      if (!quantity) return [];
      return {
        ...quantity,
        index: span.index,
        text: span.text + quantity.text.slice(digits.length),
      };
    });
}
