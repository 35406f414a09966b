import { textAfter } from "../../../shared/text/strings.ts";
import { tellsHistory } from "../clauses.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";
import { quoteOf, type Sentence } from "../sentence.ts";
import { isSameLine, type Threshold, thresholdsIn } from "../thresholds.ts";
import { mismatch } from "./mismatch.ts";

/** Units that measure the same thing, so that one number cannot be right in both. */
const RIVAL_UNITS = /^(?:°[CF] °[CF]|[A-Z]{3} [A-Z]{3}|(?:mm|cm|in) (?:mm|cm|in))$/;

function sameNumberOtherSense(
  asked: Threshold,
  echo: Threshold,
  { title }: ParsedListing,
  rule: Sentence,
): Flaw | undefined {
  if (echo.unit !== asked.unit && RIVAL_UNITS.test(`${asked.unit} ${echo.unit}`))
    return mismatch("blocker", asked.text, echo.text);
  const lead = rule.text.slice(0, echo.index);
  const isReversed =
    [asked.direction, echo.direction].sort().join() === "down,up" &&
    title.quantities.length === 1 &&
    /\byes\b/i.test(rule.text) &&
    !/\bno"? if\b/i.test(lead);
  return isReversed ? mismatch("blocker", quoteOf(title), quoteOf(rule)) : undefined;
}

const nounAfter = (bar: Threshold, { text }: Sentence): string | undefined =>
  /^ ([a-z]{3,14}s|people)\b/.exec(textAfter(text, bar))?.[1];

/** A figure far from the title's is likely to count something else, unless its noun or unit is the same. */
function measuresTheSame(
  asked: Threshold,
  stated: Threshold,
  title: Sentence,
  rule: Sentence,
): boolean {
  if (/^[ -]?(?:minute|hour|day|week|month)/i.test(textAfter(rule.text, stated))) return false;
  if (stated.unit !== asked.unit && (stated.unit !== null || asked.unit === "%")) return false;
  const noun = nounAfter(asked, title);
  const isAlike = stated.unit !== null || (noun !== undefined && noun === nounAfter(stated, rule));
  return Math.abs(Math.log10(Math.abs(stated.value / asked.value))) <= (isAlike ? 3 : 1);
}

export function otherThreshold(reading: ParsedListing): Flaw | undefined {
  const { title, isBrief, terms, conditions } = reading;
  const deciding =
    conditions.length > 0 ? conditions : terms.filter((term) => isBrief && !tellsHistory(term));
  const [rule] = deciding;
  const bars = thresholdsIn(title).slice(-2);
  const asked = bars.at(-1);
  if (!asked || !rule) return undefined;
  const stated = thresholdsIn(rule);
  const echo = stated.find((threshold) => isSameLine(asked, threshold));
  if (echo) return sameNumberOtherSense(asked, echo, reading, rule);
  const isEchoed = (bar: Threshold): boolean =>
    deciding.some(({ quantities }) => quantities.some(({ value }) => value === bar.value)) ||
    stated.some((threshold) => isSameLine(bar, threshold));
  if (bars.some(isEchoed)) return undefined;
  const tested = stated.find((threshold) => measuresTheSame(asked, threshold, title, rule));
  return tested && mismatch("blocker", asked.text, tested.text);
}
