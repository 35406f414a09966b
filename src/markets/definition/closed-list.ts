import { parseRange } from "../../shared/text/ranges.ts";
import { inDigits } from "../../shared/text/spelled-numbers.ts";
import { isCatchAll, isYesOrNo } from "./outcomes.ts";

const DIRECTION = /^(?:up|down|over|under|above|below|higher|lower)$/i;

/** Yes and No, Up and Down, Over and Under: answers to a comparison, which no source states. */
export const isTwoWay = (outcomes: readonly (string | number)[]): boolean =>
  outcomes.map(String).some((label) => isYesOrNo(label) || DIRECTION.test(label));

/** Whether outcomes are Yes and No, directions or ranges. Unlike a list of names, these leave no outsider to win. */
export function isClosedList(outcomes: readonly (string | number)[]): boolean {
  if (isTwoWay(outcomes)) return true;
  const labels = outcomes.filter((outcome) => typeof outcome === "string");
  const ranges = labels
    .filter((label) => !isCatchAll(label))
    .map((label) => parseRange(inDigits(label)));
  if (ranges.length === 0 || ranges.includes(null)) return false;
  // "1", "2" and "Other" are as open as names are.
  const hasCatchAll = ranges.length < labels.length;
  return !hasCatchAll || ranges.some((range) => range?.low.value !== range?.high.value);
}
