import { anyOf } from "../../shared/text/strings.ts";
import { keywordsOf } from "../../shared/text/words.ts";
import { isCatchAll, isDraw } from "../definition/outcomes.ts";
import type { ParsedListing } from "./reading.ts";

const VERSUS = /\b(?:vs?\.?|versus|against|between|beats?|defeats?)(?= )| @ /i;
const DIRECTION = /^(?:up|down|over|under|above|below|higher|lower|odd|even)\b/i;
const TWO_SIDED = anyOf([
  /(?<!semi-|quarter-)finals?(?! tournament| four| standings| table)|match|game|derby|fight|bout|run-?off|super bowl|world series|play-?off|second round|referendum/,
]);

export const namedOutcomes = ({ outcomes }: ParsedListing): string[] =>
  outcomes.filter((outcome) => !isCatchAll(outcome) && !isDraw(outcome));

/** Whether the question is a contest between exactly two sides. */
export function isHeadToHead(reading: ParsedListing): boolean {
  const { title, kind } = reading;
  if (kind === "binary")
    return VERSUS.test(title.text) && /\b(?:wins?|beats?|defeats?|vs?|versus)\b/i.test(title.text);
  if (kind === "open")
    return /\b(?:vs?|versus)\b/i.test(title.text) && !/\bhow\b/i.test(title.text);
  const sides = namedOutcomes(reading);
  if (sides.length !== 2 || sides.every((side) => DIRECTION.test(side))) return false;
  const asked = new Set(keywordsOf(title.text));
  const bothNamed = sides.every((side) => keywordsOf(side).some((key) => asked.has(key)));
  return bothNamed || TWO_SIDED.test(title.text) || VERSUS.test(title.text);
}
