import { findUnits, type Quantity } from "../../text/quantities.ts";
import { anyOf, textAfter, textBefore } from "../../text/strings.ts";
import { findPhrase, type Reading, type Sentence } from "../reading.ts";
import type { Rule } from "../rule.ts";

/** Things that are measured in more than one unit, and the unit to suggest. */
const MEASURES: readonly [RegExp, string][] = [
  [/temperatures?|daily (?:high|low)|heat/, "°C"],
  [/rain(?:fall)?|snow(?:fall)?|precipitation/, "mm"],
  [
    /price|cost|revenue|gross|valuation|market cap(?:itali[sz]ation)?|net worth|salary|profit|budget|box office|trade (?:at|above|below)/,
    "USD",
  ],
  [/speed|gusts?/, "km/h"],
  [/distance|height|depth|altitude|(?:water|sea|river) level/, "metres"],
  [/weight|weigh|emissions|harvest/, "tonnes"],
];
const MEASURE = anyOf(
  MEASURES.map(([pattern]) => pattern),
  "gi",
);
const UNIT_WORD =
  /\b(?:degrees? [a-z]|kelvin|met(?:re|er)s?|miles?|feet|foot|ft|knots|tonnes?|tons?|pounds|lbs?|grams?|kilos?|cents|pence|yuan|francs?|pesos?|points|index|ratio|magnitude|usdt|usdc|mana)\b/i;
const COMPARISON =
  /(?:above|below|over|under|exceeds?|than|at least|at most|reach(?:es)?|hits?|tops?|pass(?:es)?|[<>≥≤]=?) ?$/i;
const NOT_A_NOUN =
  /^(?: degrees)?(?:$|[?.,;)]| (?:on|in|by|at|before|during|for|or|and|when|this|next|according|as|per|between|from)\b)/i;

const isBareThreshold = (quantity: Quantity, { text }: Sentence): boolean =>
  COMPARISON.test(textBefore(text, quantity)) && NOT_A_NOUN.test(textAfter(text, quantity));

function namesUnit({ text, outcomes }: Reading): boolean {
  const all = `${text}\n${outcomes.join("\n")}`;
  return findUnits(all).length > 0 || UNIT_WORD.test(all);
}

export const missingUnit: Rule = {
  code: "MISSING_UNIT",
  rubric: "objective_source",
  summary: "A temperature, amount of money or other measurement is compared without a unit.",
  check(reading) {
    const { title, sentences, definition, kind } = reading;
    const measure = findPhrase(
      [title],
      MEASURE,
      ({ text, index }) => index === 0 || !/^\p{Lu}/u.test(text),
    );
    if (!measure || namesUnit(reading)) return undefined;
    const threshold = sentences.flatMap((sentence) =>
      sentence.quantities.filter((found) => isBareThreshold(found, sentence)),
    )[0];
    if (!threshold && definition?.answer_type !== "number" && kind !== "ranges") return undefined;
    const unit = MEASURES.find(([pattern]) => pattern.test(measure.text.toLowerCase()))?.[1];
    return {
      severity: "major",
      message: `No unit is given for the ${measure.text.toLowerCase()}, and sources report it in several.`,
      quote: threshold?.text ?? measure.text,
      fix: `State the unit, for example "${threshold ? `${threshold.text} ${unit}` : `in ${unit}`}".`,
    };
  },
};
