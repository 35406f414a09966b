import type { Clause } from "../../../shared/text/clause.ts";
import { countryOfAdjective } from "../../../shared/text/names/places.ts";
import { LOGICAL_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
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
    else names.push([...countryOfAdjective(all.text), all.text]);
  }
  return names;
}

const RESTARTS = wordSet("of in for at on per what how will did");
/** Each starts another clause, unless it opens the question. */
const LINKS = wordSet("that which who as with");

/**
 * A measure's name may have any words, so its shape must show that it is one: it has no second clause,
 * no remark, and nothing after its time but a phrase that a preposition leads.
 */
export function assertNounPhrase(
  clause: Clause,
  timeAt: number | undefined,
  isFree: (word: string) => boolean,
): void {
  const { tokens } = clause;
  let isLoose = false;
  for (const [at, token] of tokens.entries()) {
    const isPastTime =
      timeAt !== undefined && token.index > timeAt && (tokens[at - 1]?.index ?? -1) < timeAt;
    if (isPastTime || token.word === "and" || (at > 1 && (token.aside || LINKS.has(token.word))))
      isLoose = true;
    // "On 6 March, what was" starts the question afresh.
    if (RESTARTS.has(token.word)) isLoose = false;
    if (isFree(token.word) && (isLoose || token.bracketed))
      unparsed(`No grammar accounts for "${token.text}".`);
  }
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

const DETERMINERS = wordSet("the its their 's");
/** "Orrin Foods' Q2 revenue" has lost its apostrophe. */
const OWNED_DATE = "^ what (was | were | is | will) <name> {date: <date>}";

/** Where a clause's time stands, unless it only describes a noun: "its Q2 2026 revenue". */
export function placeOfTime(clause: Clause): number | undefined {
  const { tokens } = clause;
  // A year is often part of a name, as in "the 2027 general election".
  const at = tokens.findLastIndex(
    (token) => token.kind === "time" || (token.kind === "date" && token.date.precision !== "year"),
  );
  const time = tokens[at];
  if (time?.kind !== "date" || tokens[at + 1]?.pause) return time?.index;
  const isOwned = clause.copy().take(OWNED_DATE)?.date?.tokens[0] === time;
  return isOwned || DETERMINERS.has(tokens[at - 1]?.word ?? "") ? undefined : time.index;
}
