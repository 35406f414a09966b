// A title may name the asked subject and still be of something else: its bonds, its graduates, its sea.
import { type Field, TERM } from "../measures.ts";
import { wordSet } from "../word-classes.ts";
import { assetNamed, pairNamed } from "./instruments.ts";
import type { Account, Vocabulary } from "./vocabulary.ts";

interface Asked {
  subject: { names: readonly (readonly string[])[] };
  measure: { terms: readonly string[]; field?: Field };
}

const OF_ANYTHING = wordSet(`scenario assumption backtest indexed anomaly accumulated typical
  competitor rival peer partner`);
const OF_PRICES = wordSet(`warrant preferred bond option forward leveraged inverse target spread
  short cap fair return dividend dominance ratio carat karat`);
/** Metals are priced by the ounce, unless a market says otherwise. */
const SMALL_LOT = /\b(?:per|a|1|10) (?:gram|kilo(?:gram)?|kg|tola)s?\b/i;
const WEIGHT = /^(?:gram|kilo(?:gram)?|kg|tola)$/;
const FORESIGHT_TERMS = wordSet("forecast prediction projection");
const METAL = /\b(?:gold|silver|platinum|palladium)\b/i;
const OF_PEOPLE = wordSet(`age aged graduate student veteran rural urban industry sector born
  immigrant disability black white hispanic asian region`);
const PEOPLE_TERMS = wordSet(
  "unemployment employment population participation wage turnout approval poverty",
);
/** Harmless elsewhere, but "record temperatures" are no day's own. */
const OF_CLIMATE = wordSet("record mean");
const SPLIT_TERMS = wordSet("revenue sale deliver shipment");
const WEATHER_TERMS = wordSet("temperature precipitation snowfall wind");
const WIDER_PLACE = /(?:, \p{Lu}\p{L}+(?: \p{Lu}\p{L}+)?)+/u;
const CONVERSION = /\b([A-Z]{3,4})\)? (?:to|in) (?:[\p{L} ]{1,30}\()?([A-Z]{3,4})\b/u;

/** Words of a title that are known to leave its table whole. */
const HARMLESS =
  wordSet(`spot gauge selected station airport log record recent current past previous
  key main headline national nationwide statewide overall complete certified counted 100 reporting
  classification standing table leaderboard finisher finishing order top 10 formula 1 f1 chart
  financial finance earning statement performance highlight investor relation information trading
  movement trend tracker graph economic economy indicator labour labor job bulletin release box office
  month week year quarter hour period end today live city town inc corp corporation ltd plc co
  common ordinary nyse nasdaq lse etf crypto coin exchange temperature precipitation wind volume
  revenue profit income traffic last lookup significant company`);
/** A ticker, or how far back a table goes. */
const ASIDE =
  /\((?!TTM|LTM|PPP|ADR|YTD)(?:[A-Z]{2,8}: ?)?\^?[A-Z][A-Z.\d]{0,7}\)|\| [A-Z]{1,5}$|\b(?:[Ll]ast|[Pp]ast) \d+ \w+|\b\d+[ -][Yy]ear(?= (?:[Ss]tock|[Ss]hare|[Hh]istorical)\b)/g;

/** There is no end to the words that narrow a table, so a title may have only asked and harmless ones. */
export const isPlainTitle = (title: string, words: Vocabulary): boolean =>
  words
    .phrasesOf(title.replace(ASIDE, ","))
    .every(({ strange }) => strange.every((term) => HARMLESS.has(term)));

/** A firm's figure is split by market and by product, so a table of firms may hold only a part of each one's. */
export const isOftenSplit = ({ measure }: Asked): boolean =>
  measure.terms.some((term) => SPLIT_TERMS.has(term));

/** In "Salem, Oregon" the second name only says where the first lies. */
export const withoutWiderPlace = ({ measure }: Asked, title: string): string =>
  measure.terms.some((term) => WEATHER_TERMS.has(term)) ? title.replace(WIDER_PLACE, "") : title;

/** "Sea temperature" and "cloud revenue": a word that nobody asked for, just before the measure. */
function isOtherKind({ measure }: Asked, { terms, strange }: Account): boolean {
  const at = terms.findIndex((term) => term !== TERM.price && measure.terms.includes(term));
  const before = terms[at - 1] ?? "";
  const isClimate = terms[at] === TERM.temperature && OF_CLIMATE.has(before);
  return (
    (strange.includes(before) && !HARMLESS.has(before)) || (isClimate && before !== measure.field)
  );
}

/** Whether a phrase of a table's title makes its figures others than the asked ones. */
export function isOtherTitle(asked: Asked, phrase: Account): boolean {
  const { terms } = asked.measure;
  const isOfPrice = terms.length === 0 || terms.includes(TERM.price);
  const isOfPeople = terms.some((term) => PEOPLE_TERMS.has(term));
  const changes = (term: string): boolean =>
    OF_ANYTHING.has(term) ||
    (isOfPrice && OF_PRICES.has(term)) ||
    (isOfPeople && OF_PEOPLE.has(term));
  return phrase.strange.some(changes) || isOtherKind(asked, phrase);
}

/** "USD to EUR" is not EUR/USD. */
export function isOtherConversion({ subject }: Asked, heading: string): boolean {
  const [base, quote] = CONVERSION.exec(heading)?.slice(1).map(assetNamed) ?? [];
  const pairs = subject.names.flat().flatMap((name) => pairNamed(name) ?? []);
  if (!base || !quote || pairs.length === 0) return false;
  return !pairs.some((pair) => pair.base === base && pair.quote === quote);
}

/** "Gold price per gram", for a market that names no weight. */
export const isOtherLot = ({ measure }: Asked, heading: string): boolean =>
  METAL.test(heading) &&
  SMALL_LOT.test(heading) &&
  !measure.terms.some((term) => WEIGHT.test(term));

/** A file of forecasts has the same columns as one of what happened, so only its address may tell. */
export const isForeseen = (address: readonly Account[]): boolean =>
  address.some(({ strange }) => strange.some((term) => FORESIGHT_TERMS.has(term)));
