import { fold } from "./strings.ts";

const STOP_WORDS = new Set(
  `a about according after against all an and answer any are as at be been before being between by
  can did do does during each exact exactly for from had has have how if in into is it its many much
  no not of on only or per return s than that the their then there these they this to versus vs v
  was were what when where whether which who whom whose will with would yes`.split(/\s+/),
);

const IRREGULAR: Record<string, string> = {
  won: "win",
  wins: "win",
  winner: "win",
  winners: "win",
  winning: "win",
  led: "lead",
  fell: "fall",
  rose: "rise",
  grew: "grow",
  growth: "grow",
  sold: "sell",
  maximum: "max",
  minimum: "min",
  temperature: "temp",
  temperatures: "temp",
};

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]+|\d+|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}])+/gu;
const STEM_LENGTH = 6;

/** Folded words. Scripts written without spaces give overlapping pairs of characters. */
export function wordsOf(text: string): string[] {
  // "S&P" and "AT&T" are one word each.
  const folded = fold(text).replace(/(?<=[a-z])&(?=[a-z]\b)/g, "");
  if (!UNSPACED_SCRIPT.test(folded)) return folded.match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
  return (folded.match(WORD) ?? []).flatMap((word) =>
    word.length > 2 && UNSPACED_SCRIPT.test(word)
      ? Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2))
      : word,
  );
}

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);

/** A search key for a folded word. Cutting it short also joins inflections in other languages. */
export function stem(word: string): string {
  if (Object.hasOwn(IRREGULAR, word)) return IRREGULAR[word] ?? word;
  if (word.length <= 3) return word;
  const root = word.length > 5 ? word.replace(/(?:ing|ed|es)$/, "") : word;
  const singular = root === word ? word.replace(/(?<!s)s$/, "") : root;
  return singular.replace(/(?<=...)e$/, "").slice(0, STEM_LENGTH);
}

/** The search keys of the words that carry meaning. */
export const keywordsOf = (text: string): string[] =>
  wordsOf(text)
    .filter((word) => !isStopWord(word))
    .map(stem);

/** Splits identifiers such as `homeTeam` and `temp_max` into words. */
export const splitIdentifiers = (text: string): string =>
  text.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("_", " ");
