// Whether a quote names whom a model says that it does.
import { compareNames, nameWords } from "../../../../shared/text/names/compare.ts";
import { fold, type Span, spansOf } from "../../../../shared/text/strings.ts";
import type { Excerpt } from "../excerpt.ts";

const CAPITALISED_RUN = /\p{Lu}[\p{L}\p{M}.&'’-]*(?: \p{Lu}[\p{L}\p{M}.&'’-]*){0,5}/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]/u;
const POSSESSIVE = /['’]s\b/g;

export const isSameName = (a: string, b: string): boolean =>
  ["same", "short"].includes(compareNames(a, b));

/** Where a text has a name, in full or in a usual short form. */
export const mentionsOf = (name: string, text: string): Span[] =>
  spansOf(text, CAPITALISED_RUN).filter((run) =>
    isSameName(name, run.text.replace(POSSESSIVE, "")),
  );

export function isNamedIn(name: string, text: string): boolean {
  if (UNSPACED.test(name)) return fold(text).includes(fold(name));
  const spaced = (words: string): string => ` ${nameWords(words).join(" ")} `;
  const isWhole = spaced(text.replace(POSSESSIVE, "")).includes(spaced(name));
  return (isWhole && nameWords(name).length > 0) || mentionsOf(name, text).length > 0;
}

const isLatin = (text: string): boolean => /\p{sc=Latin}/u.test(text);

/** Whether `written` could be how this source spells a name. Code cannot check a translation. */
export function couldSpell(written: string, name: string, { language = "en" }: Excerpt): boolean {
  const isTranslated = language !== "en" || isLatin(written) !== isLatin(name);
  return isTranslated || compareNames(written, name) !== "different";
}
