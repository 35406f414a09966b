// Prepares a sentence for the grammars.
import { Clause } from "../../../shared/text/clause.ts";
import { MAX_CLAUSE_TOKENS } from "../../../shared/text/phrase.ts";
import { anyOf, blank, spansOf } from "../../../shared/text/strings.ts";

export const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");

const WEEKDAY = "(?:Sun|Mon|Tues|Wednes|Thurs|Fri|Satur)day\\b";
/** After a capitalised word it may be part of a name, as in Sheffield Wednesday. */
const WEEKDAY_AS_TIME = new RegExp(
  String.raw`(?<!\p{Lu}\p{L}{2,20} )${WEEKDAY}|(?<=Last |Next |This )${WEEKDAY}|${WEEKDAY}(?= (?:night|evening|afternoon|morning))`,
  "gu",
);
/** Words that are capitalised only because they come first. */
const NO_NAME =
  /\b(?:He|She|We|You|I|Our|My|Your|Nobody|Everyone|Someone|Somebody|Everybody|Today|Tonight|Yesterday|Earlier|Later|Overall|Meanwhile|Elsewhere|Then|Now|Here|Hosts|Holders|Visitors|Voters|TBD|TBA|TBC|Pending|Unknown|Undecided|Vacant|N\/A)\b(?!['’]s)/g;
/** "2:1" is a score, but "20:45" a kick-off. */
const SCORE_COLON = /(?<=(?<![\d:.])\d{1,3} ?):(?=\d(?![\d:])|(?<= :) \d|\d{3}\b|[6-9]\d\b)/g;
/** "NORTHPORT, Ala. (AP) — ". */
const DATELINE =
  /^\p{Lu}{2}[\p{Lu} .]{1,30}(?:, [\p{L}\d. ]{2,20})?(?: \([^()]{2,20}\))? ?(?:[—–]|--?) ?/gu;
const BRACKETS = /\([^()]{0,120}\)/g;
/** What a prize was won for. */
const CITATION = / for (?:(?:his|her|their|the) \w+ )?["“‘][^"”’]{1,80}["”’]/g;
const APPOSITIVE =
  /(?<=\p{Lu}\p{L}{1,30}), (?:who|whose|which|the|an?|\d+)\b[^,]{0,80},(?= \p{Ll})/gu;

/** An empty clause stands for one that is too long to read. */
export function clauseOf(text: string): Clause {
  const lower = (word: string): string => word.toLowerCase();
  const clause = Clause.of(
    text.replace(WEEKDAY_AS_TIME, lower).replace(NO_NAME, lower).replace(SCORE_COLON, "-"),
  );
  return clause.tokens.length > MAX_CLAUSE_TOKENS ? Clause.of("") : clause;
}

/** A sentence's main line, and what it says in brackets or between a name and its verb. */
export function splitAsides(sentence: string): { main: string; asides: string } {
  const text = sentence.replace(DATELINE, "");
  const spans = [BRACKETS, CITATION, APPOSITIVE].flatMap((aside) => spansOf(text, aside));
  return { main: blank(text, spans), asides: spans.map((span) => span.text).join(" ") };
}

export const either = (words: Iterable<string>): string => `(${[...words].join(" | ")})`;

/** A phrase for any one of some words. */
export const oneOf = (words: string): string => either(words.trim().split(/\s+/));

/** A quick test that a text has one of some words, before any work is spent on it. */
export const mentionOf = (words: string): RegExp => anyOf(words.trim().split(/\s+/));

export const orEmpty = (clause: Clause | undefined): Clause => clause ?? Clause.of("");

export const isEmpty = (clause: Clause): boolean => clause.tokens.length === 0;

export const scoresIn = (clause: Clause | undefined): [number, number][] =>
  clause?.tokens.flatMap((token) => (token.kind === "score" ? [token.scores] : [])) ?? [];

/** A phrase that also captures all that stands before and after another. */
export const around = (phrase: string): string =>
  `^ [{before: ...}] {core: ${phrase}} [{after: ...}] $`;
