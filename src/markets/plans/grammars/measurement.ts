// One phrase that names a figure: "the final Close of the Binance 1 minute candle for ADAUSDT at 12:00 ET".
import type { Clause } from "../../../shared/text/clause.ts";
import {
  type Field,
  isField,
  NEUTRAL_TERMS,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { assetNamed } from "../../../shared/text/names/instruments.ts";
import { FUNCTION_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
import { quantitiesIn, takeUnit } from "./comparison.ts";
import { GAME, LEAGUES } from "./contest-claim.ts";
import { assertNounPhrase, plainWords, takeNames } from "./noun-phrase.ts";
import { takeWhen, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export interface Measurement {
  names: string[][];
  venue?: string;
  terms: string[];
  /** In the order written: the "highest" and then the "close" of "the highest close". */
  fields: Field[];
  unit?: string;
  exponent?: number;
  candleMinutes?: number;
  when: When;
  /** "At any point", "any candle". */
  isAnyTime: boolean;
  isIntraday: boolean;
  isTotal: boolean;
  isCount: boolean;
  isFirstRelease: boolean;
}

/** Exchanges and publishers that prompts put straight before a subject's name. */
export const KNOWN_VENUES = wordSet(
  "binance coinbase kraken coingecko bitstamp bybit okx pyth coindesk fred bls ecb wunderground",
);
const VENUES = `(${[...KNOWN_VENUES].join(" | ")})`;

export const FIRST_RELEASE =
  "([as] (first | initially | originally) (published | reported | released) | (first | initial) (release | estimate | print | published))";

const MINUTES_IN: Record<string, number> = { minute: 1, hour: 60, day: 1440 };
// biome-ignore format: a table
const NAMED_CANDLES: Record<string, number> = {
  "1m": 1, "5m": 5, "15m": 15, "1h": 60, hourly: 60, "4h": 240, "1d": 1440, daily: 1440,
};

/** Verbs that only tie a subject to its figure. */
const LIGHT_WORDS =
  wordSet(`much many make made record recorded report reported use used fall fell strike struck occur
  occurred get got receive received draw drew show shows see saw post posted come stand finish end trade traded trades
  go went bracket range into series station measured worldwide anywhere globally`);

/** More of them than this is a second clause, and no longer the name of a measure. */
const MAX_TERMS = 6;

/** A word that only a source can bear out. */
const isFreeWord = (word: string): boolean =>
  !FUNCTION_WORDS.has(word) &&
  !LIGHT_WORDS.has(word) &&
  !termsOf(word).every((term) => isField(term) || NEUTRAL_TERMS.has(term) || term === TERM.price);

function takeCandle(clause: Clause): number | undefined {
  const candle = clause.take(
    `[{count: <amount>} {length: minute | hour | day} | {named: ${Object.keys(NAMED_CANDLES).join(" | ")}}] (candle | candles | candlestick) [(that | which) (begins | opens | starts) | beginning | opening | starting]`,
  );
  const [count] = quantitiesIn(candle?.count);
  if (count) return count.value * (MINUTES_IN[candle?.length?.words[0] ?? ""] ?? 0);
  return NAMED_CANDLES[candle?.named?.words[0] ?? ""];
}

function takeVenue(clause: Clause): string | undefined {
  const isPrice = clause.has("(price | close | closing | open | opening | trade)");
  const venue =
    clause.take("(according to | as (reported | published) by) [the] {venue: <name>}") ??
    clause.take(`[on | from] {venue: ${VENUES}} ['s]`) ??
    (isPrice && clause.has("<name> [...] on [the] <name>")
      ? clause.take("on [the] {venue: <name>}")
      : undefined);
  clause.takeAll(VENUES).forEach(({ all }) => {
    if (all.text.toLowerCase() !== venue?.venue?.text.toLowerCase())
      unparsed("It names two venues.");
  });
  return venue?.venue?.text;
}

/** "The euro reference rate for the Japanese yen" is the pair EUR/JPY, in yen. */
function takeCurrencyPair(clause: Clause): { names: string[]; unit: string } | undefined {
  const phrase =
    "{base: <word>} (reference | exchange) rate (for | against) the {quote: <word> <word>}";
  for (const form of [phrase, phrase.replace("<word> <word>", "<word>")]) {
    const found = clause.copy().take(form);
    const [base, quote] = [found?.base, found?.quote].map((words) => assetNamed(words?.text ?? ""));
    if (!base || !quote) continue;
    clause.take(`${form} [${quote.toLowerCase()}]`);
    return { names: [`${base}/${quote}`, quote], unit: quote };
  }
  return undefined;
}

/** Takes all that is left of a clause, so any comparison must be gone. */
export function takeMeasurement(clause: Clause): Measurement {
  const isFirstRelease = Boolean(clause.take(FIRST_RELEASE));
  clause.take(
    "[on | at] the (time and date | date and time | date | day | time) (specified | given) in the title",
  );
  const isIntraday = Boolean(clause.take("[including] (intraday | intra day)"));
  const isAnyTime =
    clause.takeAll("(at any (point | time | moment) | ever | [on] any [trading] [day])").length > 0;
  clause.take("(on | during) (that | this) (day | date)");
  const candleMinutes = takeCandle(clause);
  // A year is often part of a name, as in "the 2027 general election".
  const timeEnd = clause.tokens.findLast(
    (token) => token.kind === "time" || (token.kind === "date" && token.date.precision !== "year"),
  )?.index;
  const when = takeWhen(clause);
  const isCount = Boolean(clause.take("(how many | [the] number of)"));
  const isTotal = clause.takeAll("([in] total | combined | altogether)").length > 0;
  const venue = takeVenue(clause);
  const pair = takeCurrencyPair(clause);
  const { unit = pair?.unit, exponent } = takeUnit(clause);
  const unadjusted = clause.take("(not [seasonally] adjusted | unadjusted)") ? ["unadjusted"] : [];
  clause.takeAll("(series | ticker | symbol)");
  // Two sides and a day name a game, whatever its league.
  if (clause.has("<name> (at | vs | v | versus) <name>"))
    clause.takeAll(`(vs | v | versus | ${LEAGUES} | ${GAME} | opener)`);
  const names = [...(pair ? [pair.names] : []), ...takeNames(clause)];
  assertNounPhrase(clause, timeEnd, isFreeWord);
  const words = plainWords(clause).filter((word) => !LIGHT_WORDS.has(word));
  const all = [...termsOf(words.join(" ")), ...unadjusted];
  // "Final" is filler in "the final close", but a round in "the Cup final".
  const isRound = (term: string): boolean =>
    (term === "final" && !clause.has("final <word>")) ||
    (term === "final" && clause.has("_ final"));
  const terms = [
    ...new Set(
      all.filter(
        (term) =>
          !isField(term) &&
          (!NEUTRAL_TERMS.has(term) ||
            (isRound(term) && !all.some(isField) && !all.includes("price"))),
      ),
    ),
  ];
  if (terms.length > MAX_TERMS) unparsed("It says more than what is measured.");
  const fields = [...new Set(all.filter(isField))];
  return {
    names,
    venue,
    terms,
    fields,
    unit,
    exponent,
    candleMinutes,
    when,
    isAnyTime,
    isIntraday,
    isTotal,
    isCount,
    isFirstRelease,
  };
}
