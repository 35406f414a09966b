// One phrase that names a figure: "the final Close of the Binance 1 minute candle for ADAUSDT at 12:00 ET".
import type { Clause } from "../../../shared/text/clause.ts";
import {
  FIELDS,
  type Field,
  isField,
  NEUTRAL_TERMS,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";
import { assetNamed } from "../../../shared/text/names/instruments.ts";
import { unitNamed } from "../../../shared/text/units.ts";
import { FUNCTION_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
import { type Candle, takeCandle, takeVenue } from "./candles-and-venues.ts";
import { takeUnit } from "./comparison.ts";
import { GAME, LEAGUES } from "./contest-phrases.ts";
import { assertNounPhrase, placeOfTime, plainWords, takeNames } from "./noun-phrase.ts";
import { type Asides, takeAsides } from "./series-asides.ts";
import { takeIdioms } from "./series-idioms.ts";
import { FIRST_RELEASE, TIMEFRAME } from "./series-words.ts";
import { isKnownStation } from "./stations.ts";
import type { When } from "./time.ts";
import { takeOwnTime } from "./title-time.ts";
import { unparsed } from "./unparsed.ts";

export interface Measurement extends Candle, Asides {
  names: string[][];
  venue?: string;
  terms: string[];
  /** In the order written: the "highest" and then the "close" of "the highest close". */
  fields: Field[];
  unit?: string;
  exponent?: number;
  when: When;
  /** "At any point", "any candle". */
  isAnyTime: boolean;
  /** "At the end of March". */
  isAtEnd: boolean;
  isIntraday: boolean;
  isTotal: boolean;
  isCount: boolean;
  isFirstRelease: boolean;
  /** "The week ending 14 March": its date is only the last day of this. */
  ending?: string;
}

/** Verbs that only tie a subject to its figure. */
const LIGHT_WORDS =
  wordSet(`much many make made record recorded report reported use used fall fell strike struck occur
  occurred get got receive received draw drew handle show shows see saw post posted come stand finish end trade traded trades
  reads lists records reports prints printed shown listed displayed quoted go went band bracket range into series station measured published`);
/** They add nothing to a count of events, but a film's takings at home are another figure. */
const EVERYWHERE = wordSet("worldwide anywhere globally");

/** More of them than this is a second clause, and no longer the name of a measure. */
const MAX_TERMS = 6;

/** A word that only a source can bear out. */
const isFreeWord = (word: string): boolean =>
  !FUNCTION_WORDS.has(word) &&
  !LIGHT_WORDS.has(word) &&
  !EVERYWHERE.has(word) &&
  !termsOf(word).every((term) => isField(term) || NEUTRAL_TERMS.has(term) || term === TERM.price);

/** "The euro reference rate for the Japanese yen" is the pair EUR/JPY, in yen. */
function takeCurrencyPair(clause: Clause): { names: string[]; unit: string } | undefined {
  const codes = "{base: <word>} (to | against | versus | vs) [the] {quote: <word>} [exchange] rate";
  const phrase =
    "{base: <word>} (reference | exchange) rate (for | against) the {quote: <word> <word>}";
  for (const form of [phrase, phrase.replace("<word> <word>", "<word>"), codes]) {
    const found = clause.copy().take(form);
    const [base, quote] = [found?.base, found?.quote].map((words) => assetNamed(words?.text ?? ""));
    if (!base || !quote) continue;
    clause.take(`${form} [${quote.toLowerCase()}]`);
    return { names: [`${base}/${quote}`, quote], unit: quote };
  }
  return undefined;
}

function takeTerms(
  clause: Clause,
  idioms: readonly string[],
): Pick<Measurement, "terms" | "fields"> {
  const isTakings = clause.has("(gross | grossed | box office | sales | revenue)");
  const words = plainWords(clause).filter(
    (word) => !LIGHT_WORDS.has(word) && (isTakings || !EVERYWHERE.has(word)),
  );
  const all = [...new Set([...termsOf(words.join(" ")), ...idioms])];
  const fields = all.filter(isField);
  // "Final" is filler in "the final close", but a round in "the Cup final".
  const isRound =
    fields.length === 0 &&
    !all.includes(TERM.price) &&
    all.includes("final") &&
    (!clause.has("final <word>") || clause.has("_ final"));
  const terms = all.filter(
    (term) => !isField(term) && (!NEUTRAL_TERMS.has(term) || (term === "final" && isRound)),
  );
  if (terms.length > MAX_TERMS) unparsed("It says more than what is measured.");
  return { terms, fields };
}

/** "How many dollars" asks for an amount, and not for a count. */
function takeCounted(clause: Clause): { isCount: boolean; unit?: string } {
  const unit = unitNamed(clause.copy().take("how many {noun: <word>}")?.noun?.text ?? "");
  if (unit && clause.take("how many <word>")) return { isCount: false, unit };
  return { isCount: Boolean(clause.take("(how many | [the] number of)")) };
}

/** "Central Park, New York" is one station. */
function withStationJoined(names: string[][]): string[][] {
  const joined = names.flat().join(" ");
  return names.length === 2 && isKnownStation(joined) ? [[joined]] : names;
}

/** Two subjects have two figures, and "sign a deal" tells of an event. */
function assertOneThing(clause: Clause): void {
  const both = clause.copy().take("<name> and <name>")?.all.text;
  if (both && identitiesOf(both).length === 0) unparsed("It names two subjects.");
  const verb = clause.copy().take("^ (will | did) [the] <name> {verb: <word>} (a | an)")?.verb;
  if (verb?.words.some(isFreeWord))
    unparsed("It asks whether something happens, which is no figure.");
}

/** A chart's own letters for the parts of a candle. */
function takeChartLetter(clause: Clause): string[] {
  const letter = clause.take("final {letter: o | h | l | c} price")?.letter?.words[0];
  return letter ? [TERM.price, ...FIELDS.filter((field) => field.startsWith(letter))] : [];
}

function takeEnding(clause: Clause): string | undefined {
  const phrase = "{length: week | month | quarter | year} (ending | ended)";
  return clause.has(`${phrase} [on] <date>`) ? clause.take(phrase)?.length?.words[0] : undefined;
}

/** Takes all that is left of a clause, so any comparison must be gone. */
export function takeMeasurement(clause: Clause): Measurement {
  const isFirstRelease = Boolean(clause.take(FIRST_RELEASE));
  const idioms = [...takeIdioms(clause), ...takeChartLetter(clause)];
  const asides = takeAsides(clause);
  const venue = takeVenue(clause);
  const isIntraday = Boolean(clause.take("[including] (intraday | intra day)"));
  const isAnyTime =
    clause.takeAll("(at any (point | time | moment) | ever | [on] any [trading] [day])").length > 0;
  clause.take("(on | during) (that | this) (day | date)");
  const candle = takeCandle(clause);
  const timeAt = placeOfTime(clause);
  const isAtEnd =
    clause.has("(^ | at [the] | the) end of <date>") && !clause.has("(by | before) the end");
  if (isAtEnd) clause.take("[at] [the] end");
  const ending = takeEnding(clause);
  const when = takeOwnTime(clause);
  clause.take(TIMEFRAME);
  const counted = takeCounted(clause);
  const isTotal = clause.takeAll("([in] total | combined | altogether)").length > 0;
  const pair = takeCurrencyPair(clause);
  const { unit = pair?.unit ?? counted.unit, exponent } = takeUnit(clause);
  clause.takeAll("(series | ticker | symbol | [trading] pair | ^ where (did | does | will))");
  // Two sides and a day name a game, whatever its league.
  if (clause.has("<name> (at | vs | v | versus) <name>"))
    clause.takeAll(`(vs | v | versus | ${LEAGUES} | ${GAME} | opener)`);
  assertOneThing(clause);
  if (clause.has("the <name> region")) clause.take("region");
  const names = [...(pair ? [pair.names] : []), ...withStationJoined(takeNames(clause))];
  assertNounPhrase(clause, timeAt, isFreeWord);
  return {
    ...takeTerms(clause, idioms),
    names,
    venue,
    unit,
    exponent,
    ...candle,
    ...asides,
    when,
    isAnyTime,
    isAtEnd,
    isIntraday,
    isTotal,
    isCount: counted.isCount,
    isFirstRelease,
    ending,
  };
}
