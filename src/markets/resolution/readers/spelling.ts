import { memoize } from "../../../shared/text/strings.ts";
import { isStopWord, splitIdentifiers, wordsOf } from "../../../shared/text/words.ts";
import type { Question } from "./question.ts";
import { FRAMING, keysOf, QUALIFIERS } from "./vocabulary.ts";

/** Words that data files often run together, whatever is asked. */
const COMMON_PARTS = wordsOf(
  "home away team score goals name first last date day game match votes total max min avg rate price close",
);
const SHORTEST_PART = 3;

/** Writes out a field's name: "tempmax" as "temp max", and "mag" as the "magnitude" that is asked for. */
export function labelSpeller({ text, keys }: Question): (label: string) => string {
  const asked = wordsOf(text.replace(/\p{Lu}\p{Ll}+/gu, "")).filter((word) => !isStopWord(word));
  const isKnown = (word: string): boolean =>
    keysOf(word).some((key) => keys.has(key) || FRAMING.has(key) || QUALIFIERS.has(key));
  const inFull = (part: string): string | undefined =>
    COMMON_PARTS.includes(part) ? part : asked.find((word) => word.startsWith(part));

  function spell(written: string): string {
    const word = written.toLowerCase();
    for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
      const parts = [word.slice(0, cut), word.slice(cut)].map(inFull);
      if (parts.every(Boolean) && !asked.includes(word)) return parts.join(" ");
    }
    return (!isKnown(word) && inFull(word)) || written;
  }
  return memoize((label) =>
    text.includes(`${label})`)
      ? label
      : splitIdentifiers(label).replace(/(?<!\p{L})[a-z]{3,20}(?!\p{L})/giu, spell),
  );
}
