// Thresholds that are not one bar with a direction: a bookmaker's line, and a pair of levels.
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";
import { isSameLine, type Threshold, thresholdsIn } from "../thresholds.ts";
import { mismatch } from "./mismatch.ts";

const NAMES_A_LINE = /\b(?:o\/u|over\/under|spread|handicap)\b/i;

/** "O/U 44.5" is tested as "45 or more", and "(-1.5)" as "by 2 or more". */
export function otherLine({ title, conditions: [rule] }: ParsedListing): Flaw | undefined {
  const line = title.quantities.find(({ value }) => Math.abs(value) % 1 === 0.5);
  if (!line || !rule || !NAMES_A_LINE.test(title.text)) return undefined;
  const tested = thresholdsIn(rule).filter(({ direction }) => direction !== "at");
  const isEchoed = tested.some(
    ({ value }) => Math.abs(Math.abs(value) - Math.abs(line.value)) <= 0.5,
  );
  return isEchoed || !tested[0] ? undefined : mismatch("blocker", line.text, tested[0].text);
}

const unmatched = (bars: readonly Threshold[], others: readonly Threshold[]): Threshold[] =>
  bars.filter((bar) => !others.some((other) => isSameLine(bar, other)));

/** The two ends of a bracket, or the two levels of a race, of which the rules repeat only one. */
export function otherLevel({ title, rules, conditions }: ParsedListing): Flaw | undefined {
  const asked = thresholdsIn(title).filter(({ unit }) => unit !== null);
  const [first, second] = asked;
  if (asked.length !== 2 || first?.unit !== second?.unit) return undefined;
  const missing = unmatched(asked, rules.flatMap(thresholdsIn));
  const [level] = missing;
  if (!level || missing.length > 1) return undefined;
  const tested = unmatched(conditions.slice(0, 2).flatMap(thresholdsIn), asked).find(
    ({ unit, value }) => unit === level.unit && Math.abs(Math.log10(value / level.value)) < 1,
  );
  return tested && mismatch("blocker", level.text, tested.text);
}
