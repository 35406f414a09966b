import { findDates } from "../dates.ts";
import { FUNCTION_WORDS, wordSet } from "../word-classes.ts";

const PLACEHOLDER =
  /^(?:\P{L}*$|(?:tb[adc]|n\/?a|null|none|unknown|pending|undecided|vacant|awaiting|to be|to come|not|no (?:award|winner|result))\b)/iu;
const PARTICLES = wordSet("de del da di du van von der den la le al el bin y e");

/** Whether a text is someone's name, and not a remark in its place such as "To be announced on 4 June". */
export function isProperName(text: string): boolean {
  const small = (text.match(/(?<![\p{L}'’-])\p{Ll}+(?!\p{L})/gu) ?? []).filter(
    (word) => !FUNCTION_WORDS.has(word) && !PARTICLES.has(word),
  );
  const hasDay = findDates(text).some(({ precision }) => precision !== "year");
  return !PLACEHOLDER.test(text) && small.length === 0 && !hasDay;
}
