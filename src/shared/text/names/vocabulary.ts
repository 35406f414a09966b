// Sets a source's labels and headings against the words that a market asks with.
import { Clause } from "../clause.ts";
import { findDates } from "../dates.ts";
import { exponentNamed, isField, NEUTRAL_TERMS, termsOf } from "../measures.ts";
import { blank, clip, memoize } from "../strings.ts";
import { unitNamed } from "../units.ts";
import { FUNCTION_WORDS, wordSet } from "../word-classes.ts";
import { compareNames, searchKeysOf } from "./compare.ts";

/** What one phrase of a source comes to. */
export interface Account {
  /** The asked names that it has whole, by their place in the list. */
  names: number[];
  /** The rest of its words. */
  terms: string[];
  /** Those that nobody asked about, and that could make it something else. */
  strange: string[];
}

/** Words for the kind of a page, which say nothing of its subject. */
const PAGE_TERMS =
  wordSet(`result history historical price quote chart table statistic stat report summary overview
  record archive latest page index feed api json csv xml html txt download export exported generated file dataset series time date day
  hourly weekly monthly quarterly stock share market ticker symbol eod ohlc candle weather climate score scoreboard
  fixture sport new article update detail list info source query get public view all full past laureate winner`);

const MAX_HEADING = 300;
const MAX_NAME_WORDS = 8;
const SEPARATOR = /['’]s\b|[\s,:;()[\]|"“”·–—?!]+|\.(?= |$)/;

const isPlain = (term: string): boolean =>
  PAGE_TERMS.has(term) ||
  NEUTRAL_TERMS.has(term) ||
  isField(term) ||
  exponentNamed(term) !== undefined ||
  unitNamed(term) !== undefined;

const wordsIn = (text: string): string[] =>
  (/\d/.test(text) ? blank(text, findDates(text)) : text).split(SEPARATOR).filter(Boolean);

/** A heading's runs of capitalised words. */
const namesIn: (heading: string) => readonly string[] = memoize((heading) =>
  Clause.of(clip(heading, MAX_HEADING))
    .takeAll("<name> [<amount>]")
    .map(({ all }) => all.text),
);

/** A heading, cut at its punctuation, its dates and its small words. */
const phrasesIn: (heading: string) => readonly string[] = memoize((heading) => {
  const phrases: string[][] = [[]];
  for (const { kind, word, text, pause } of Clause.of(clip(heading, MAX_HEADING)).tokens) {
    const isBreak = (kind !== "word" && kind !== "amount") || FUNCTION_WORDS.has(word);
    if (pause || isBreak) phrases.push([]);
    if (!isBreak) phrases.at(-1)?.push(text);
  }
  return phrases.filter((words) => words.length > 0).map((words) => words.join(" "));
});

export class Vocabulary {
  readonly #names: readonly (readonly string[])[];
  readonly #keys: ReadonlySet<string>;
  readonly #terms: ReadonlySet<string>;

  /** Each of `names` is one thing, with its aliases. */
  constructor(names: readonly (readonly string[])[], terms: Iterable<string>) {
    this.#names = names;
    this.#keys = new Set(names.flat().flatMap(searchKeysOf));
    this.#terms = new Set(terms);
  }

  readonly accountOf: (phrase: string) => Account = memoize((phrase) => {
    const words = wordsIn(clip(phrase, MAX_HEADING));
    const names: number[] = [];
    const rest: string[] = [];
    for (let at = 0; at < words.length; ) {
      const found = this.#nameAt(words, at);
      if (found) names.push(...found.names);
      else rest.push(words[at] ?? "");
      at += found?.length ?? 1;
    }
    const terms = [...termsOf(rest.join(" "))];
    const strange = terms.filter((term) => !this.#terms.has(term) && !isPlain(term));
    return { names, terms, strange };
  });

  /** Stricter than being accounted for: "Best New Artist" is not "Best Artist". */
  hasOnlyAsked({ terms }: Account): boolean {
    return terms.every((term) => this.#terms.has(term));
  }

  phrasesOf(heading: string): Account[] {
    return phrasesIn(heading).map(this.accountOf);
  }

  /** "Acme" is no part of "Acme Mining", but stands whole in "Acme beats forecasts". */
  properNamesOf(heading: string): Account[] {
    return namesIn(heading).map(this.accountOf);
  }

  #nameAt(words: readonly string[], at: number): { names: number[]; length: number } | undefined {
    for (let length = Math.min(MAX_NAME_WORDS, words.length - at); length > 0; length--) {
      const text = words.slice(at, at + length).join(" ");
      if (!searchKeysOf(text).some((key) => this.#keys.has(key))) continue;
      const names = this.#names.flatMap((aliases, place) =>
        aliases.some((alias) => compareNames(alias, text) === "same") ? place : [],
      );
      if (names.length > 0) return { names, length };
    }
    return undefined;
  }
}

export const isAccountedFor = ({ strange }: Account): boolean => strange.length === 0;
