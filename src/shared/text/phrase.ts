// The notation that grammars are written in. A phrase matches a run of tokens, whatever its punctuation.
//
//   word          that word, in any letter case      <date>       a token of that kind
//   [a b]         optional                           <name>       a whole run of capitalised words
//   (a | b c)     either; (a)+ repeats               <word>       any one word
//   {key: a b}    kept under that key                ...          anything, as little as possible
//   ^ and $       the clause's start and end         _            where something was already taken
import { memoize } from "./strings.ts";

/** The most tokens that a clause may have. With it, every phrase matches in bounded time. */
export const MAX_CLAUSE_TOKENS = 120;

const CAPITALISED = String.raw`\^\S+ `;
const JOINER = "(?:of (?:the )?|& |de |del |da |van |von |der )";

// Each token is written with a leading "," after a pause, then "^" if it may be part of a name.
const NOTATION: Record<string, string> = {
  "[": "(?:",
  "]": ")?",
  "(": "(?:",
  ")": ")",
  ")+": "){1,8}",
  "|": "|",
  "}": ")",
  "^": "(?<=^ )(?:,?_ )*",
  $: "(?:,?_ )*$",
  "...": String.raw`(?:\S+ )+?`,
  "<word>": String.raw`,?\^?[^\s<_,^]\S* `,
  "<name>": `(?:,|(?<!${CAPITALISED}))${CAPITALISED}(?:${JOINER}?${CAPITALISED}){0,9}(?!${JOINER}?\\^)`,
};

const PARTS = /\{\w+:|\)\+|[[\](){}|]|[^\s[\](){}|]+/g;

function sourceOf(part: string): string {
  if (part.startsWith("{")) return `(?<${part.slice(1, -1)}>`;
  if (Object.hasOwn(NOTATION, part)) return NOTATION[part] ?? "";
  return `,?\\^?(?:${part.replace(/[.+*?$\\]/g, "\\$&").replaceAll("¦", "|")}) `;
}

/** A choice of single words. As one step it compiles many times faster than as a step for each. */
const WORD_CHOICE = /(?<=(?:[(|[]|\{\w+:) ?)[\w']+(?: \| [\w']+)+(?= ?[|)\]}])/g;

export const compilePhrase: (phrase: string) => RegExp = memoize((phrase) => {
  const parts =
    phrase.replace(WORD_CHOICE, (words) => words.replaceAll(" | ", "¦")).match(PARTS) ?? [];
  return new RegExp(`(?<= )(?:${parts.map(sourceOf).join("")})`, "d");
});
