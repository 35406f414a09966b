import type { Clause } from "../../../shared/text/clause.ts";
import { LOGICAL_WORDS } from "../../../shared/text/word-classes.ts";
import { unparsed } from "./unparsed.ts";

/** Takes each name, with the alias in brackets after it. A whole number after a name is part of it: S&P 500. */
export function takeNames(clause: Clause): string[][] {
  const names: string[][] = [];
  for (const { all, name } of clause.takeAll("{name: <name>} [<amount>]")) {
    const number = all.tokens.find(({ kind }) => kind === "amount");
    if (number && (number.pause || !/^\d+$/.test(number.text)))
      unparsed(`Nothing says what ${number.text} is.`);
    const previous = name?.tokens[0]?.bracketed ? names.at(-1) : undefined;
    if (previous) previous.push(all.text);
    else names.push([all.text]);
  }
  return names;
}

/** The words that are left, once it is sure that none of them changes what is asked. */
export function plainWords(clause: Clause): string[] {
  const odd = clause.tokens.find(
    (token) =>
      token.kind !== "word" ||
      (LOGICAL_WORDS.has(token.word) && !clause.isName(token)) ||
      !/[\p{L}\d]/u.test(token.word),
  );
  if (odd) unparsed(`No grammar accounts for "${odd.text}".`);
  return clause.words;
}
