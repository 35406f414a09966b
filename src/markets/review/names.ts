import { compareNames, identitiesOf } from "../../shared/text/names/compare.ts";
import { isStopWord, wordsOf } from "../../shared/text/words.ts";

const RULES_OWN_WORDS = "Yes|No|YES|NO|The|This|That|If|It|Any|Otherwise|Resolves?|Will|TB[ADC]";
const CALENDAR_WORDS =
  "UTC|GMT|E[SD]?T|Q[1-4]|Jan(?:uary)?|Feb(?:ruary)?|March|April|May|June|July|Aug(?:ust)?|Sep(?:tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?";

/** The first letter of a proper name. This and `NAME` are parts for case-sensitive patterns. */
export const CAPITAL = String.raw`(?!(?:${RULES_OWN_WORDS}|${CALENDAR_WORDS})\b)\p{Lu}`;
const NAME_WORD = String.raw`${CAPITAL}[\p{L}\d.&-]{1,24}`;
export const NAME = `${NAME_WORD}(?: ${NAME_WORD}){0,3}`;

/** "BTC" for "Bitcoin" or "US" for "United States": the letters of one occur in order in the other. */
function abbreviates(short: string, long: string): boolean {
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return short[0] === long[0] && at >= short.length;
}

/** Whether two names may well be of one thing. Looser than settling, so that no alias is called a mismatch. */
export function isAlias(one: string, other: string): boolean {
  const likeness = compareNames(one, other);
  if (likeness === "same" || likeness === "short") return true;
  const areKnown = [one, other].every((name) => identitiesOf(name).length > 0);
  if (likeness === "different" && areKnown) return false;
  const [ours, theirs] = [wordsOf(one), wordsOf(other)];
  const initials = (words: string[]): string => words.map(([letter]) => letter).join("");
  const spellsOut = (words: string[], short: string[]): boolean =>
    words.length > 1 && short.some((word) => word.length <= 4 && word.startsWith(initials(words)));
  return (
    spellsOut(ours, theirs) ||
    spellsOut(theirs, ours) ||
    ours.some(
      (word) => !isStopWord(word) && theirs.some((next) => next.slice(0, 3) === word.slice(0, 3)),
    ) ||
    abbreviates(ours.join(""), theirs.join("")) ||
    abbreviates(theirs.join(""), ours.join(""))
  );
}
