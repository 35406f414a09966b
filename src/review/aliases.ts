import { isStopWord, wordsOf } from "../text/words.ts";

/** "BTC" for "Bitcoin" or "US" for "United States": the letters of one occur in order in the other. */
function abbreviates(short: string, long: string): boolean {
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return short[0] === long[0] && at >= short.length;
}

/** Whether two names may well be of one thing. */
export function isAlias(one: string, other: string): boolean {
  const [ours, theirs] = [wordsOf(one), wordsOf(other)];
  return (
    ours.some(
      (word) => !isStopWord(word) && theirs.some((next) => next.slice(0, 3) === word.slice(0, 3)),
    ) ||
    abbreviates(ours.join(""), theirs.join("")) ||
    abbreviates(theirs.join(""), ours.join(""))
  );
}
