// A value that a model names, as the market would state it.
import { findQuantities } from "../../../shared/text/quantities.ts";
import { parseRange, type Range } from "../../../shared/text/ranges.ts";
import { inDigits } from "../../../shared/text/spelled-numbers.ts";
import { anyOf, fold, squeeze } from "../../../shared/text/strings.ts";
import { wordsOf } from "../../../shared/text/words.ts";
import { isClosedList } from "../../definition/closed-list.ts";
import type { Definition } from "../../definition/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import { isSameName } from "./checks/names.ts";
import { isSameNumber } from "./checks/numbers.ts";

export const VALUE_RULES = `"value" is a plain number in the unit and scale that the prompt asks for, or else a listed outcome exactly as listed, with nothing added. If the text plainly gives a name that is not listed, give that name, and never "Other". Every clause of the prompt counts. "No" needs words that rule the thing out: silence, or too little evidence, is "cannot_tell".`;

/** A model that reasons like this has found nothing, whatever it then answers. */
const HEDGE = anyOf([
  /(?:too little|little|no|not enough|insufficient|lack of|absence of|without) (?:\w+ )?(?:evidence|information|mention|indication|confirmation|proof)/,
  /(?:does not|doesn't|do not|don't|never) (?:\w+ly )?(?:say|state|mention|confirm|show|indicate|specify)/,
  /not (?:mentioned|stated|confirmed|clear|certain|sure)|can(?:not|'t) (?:tell|be sure|(?:be )?determined?|confirm)/,
  /unclear|uncertain|inconclusive|probably|presumably|likely|assum(?:e|ing)/,
]);

/** A name and nothing more: no list, aside, doubt or denial. */
const PLAIN_NAME = /^(?!.*\b(?:not?|or|nobody|unknown|unclear|maybe|probably)\b)[^,;:()?]{1,100}$/i;

export const isHedged = (reasoning: string): boolean => HEDGE.test(reasoning);

export const outcomesOf = ({ expected_results }: Definition): string[] =>
  expected_results.filter((outcome) => typeof outcome === "string");

/** The market as a model is told it. Numeric thresholds would only tempt it to pick one. */
export function questionOf(definition: Definition): string {
  const { prompt, answer_type } = definition;
  const outcomes = outcomesOf(definition);
  return JSON.stringify({ prompt, answer_type, ...(outcomes.length > 0 && { outcomes }) }, null, 1);
}

/** Empty unless every outcome but a catch-all is a range of numbers. */
export function rangesOf(definition: Definition): Range[] {
  const labels = outcomesOf(definition).filter((label) => !isCatchAll(label));
  const ranges = labels.flatMap((label) => {
    const range = parseRange(inDigits(label));
    return range ? { ...range, label } : [];
  });
  return ranges.length === labels.length ? ranges : [];
}

const only = <Item>(items: readonly Item[]): Item | undefined =>
  items.length === 1 ? items[0] : undefined;

export const outcomeHolding = (number: number, ranges: readonly Range[]): string | undefined =>
  only(
    ranges.filter(
      ({ low, high }) =>
        (low.inclusive ? number >= low.value : number > low.value) &&
        (high.inclusive ? number <= high.value : number < high.value),
    ),
  )?.label;

function numberIn(text: string): number | undefined {
  const quantity = only(findQuantities(text));
  return quantity?.text === text ? quantity.value : undefined;
}

function nameAmong(outcomes: readonly string[], text: string): string | undefined {
  if (!PLAIN_NAME.test(text) || isCatchAll(text) || isYesOrNo(text)) return undefined;
  const alike = outcomes.filter((it) => (isDraw(text) ? isDraw(it) : isSameName(it, text)));
  return alike.length > 0 ? only(alike) : text.toWellFormed();
}

/** Undefined where it is not one clear value. Only a market of names takes one that is not listed. */
export function readValue(
  named: string | number,
  definition: Definition,
): string | number | undefined {
  const text = squeeze(String(named));
  const number = typeof named === "number" ? named : numberIn(text);
  if (definition.answer_type === "number") return number;
  const outcomes = outcomesOf(definition);
  const listed = outcomes.includes(text)
    ? text
    : only(outcomes.filter((outcome) => fold(outcome) === fold(text)));
  if (listed) return listed;
  const ranges = rangesOf(definition);
  if (ranges.length > 0) return number === undefined ? undefined : outcomeHolding(number, ranges);
  return isClosedList(outcomes) ? undefined : nameAmong(outcomes, text);
}

/** Two names that are not listed are one outcome if the market has a catch-all. */
export function isSameOutcome(
  a: string | number,
  b: string | number,
  definition: Definition,
): boolean {
  if (typeof a === "number" && typeof b === "number") return isSameNumber(a, b);
  const outcomes = outcomesOf(definition);
  const settledBy = (value: string | number): string | number =>
    typeof value === "number" || outcomes.includes(value)
      ? value
      : (outcomes.find(isCatchAll) ?? wordsOf(value).join(" "));
  return settledBy(a) === settledBy(b);
}
