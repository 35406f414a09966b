import { compareNames, nameWords, searchKeysOf } from "../../shared/text/names/compare.ts";

/** A few words with capitals. "No Change" and "Ash / Elm" are outcomes, but not names. */
const NAME =
  /^(?!(?:No|Not|Non|Both|Only|Before|After|Over|Under)\b)\p{Lu}[\p{L}\p{M}.'’&-]{0,30}(?: (?:\p{Lu}[\p{L}\p{M}.'’&-]{0,30}|de|da|van|von|of)){0,4}$/u;

interface NamePair {
  first: string;
  second: string;
  /** False where one is only a usual short form of the other, such as a surname. */
  isCertain: boolean;
}

/** The first two labels that could mean one entrant. Only those that share a word or an identity are compared. */
export function sameEntrantAmong(labels: readonly string[]): NamePair | undefined {
  const byKey = new Map<string, string[]>();
  for (const second of labels.filter((label) => NAME.test(label.trim()))) {
    const keys = [...nameWords(second), ...searchKeysOf(second)];
    for (const first of new Set(keys.flatMap((key) => byKey.get(key) ?? []))) {
      const likeness = compareNames(first, second);
      if (likeness === "same" || likeness === "short")
        return { first, second, isCertain: likeness === "same" };
    }
    for (const key of keys) byKey.set(key, [...(byKey.get(key) ?? []), second]);
  }
  return undefined;
}
