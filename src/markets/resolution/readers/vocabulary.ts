import { fold } from "../../../shared/text/strings.ts";
import { isStopWord, splitIdentifiers, stem, wordsOf } from "../../../shared/text/words.ts";
import { splitPairs } from "./currencies.ts";

/** Words that mean the same in a question, a label and a report. The first stands for the rest. */
const SYNONYMS = [
  "max high highest peak peaked",
  "min low lowest",
  "average avg mean",
  "adjusted adj",
  "rain rainfall precipitation precip prcp",
  "attendance crowd spectators attended att",
  "economy gdp economic",
  "win champion champions champ victor victory laureate",
  "election elected",
  "governor gubernatorial",
  "mayor mayoral",
  "close settle settles settled settlement",
  "change chg grow grew grown growth increase increased expanded",
  "forecast forecasts projected projects projection expects predicted predicts",
  "points pts",
  "volume vol",
  "unemployment jobless",
  "sell sales",
  "women woman ladies",
  "lead leader leaders",
  "loss losses lose",
  "yards yds",
  "oil crude",
  "bitcoin btc xbt",
  "ethereum ether eth",
];

const CANONICAL = new Map(
  SYNONYMS.flatMap((line) => {
    const words = line.split(" ");
    return words.map((word) => [word, stem(words[0] ?? word)] as const);
  }),
);

const PHRASES: readonly [RegExp, string][] = [
  [/\bu\.s\.(?:a\.)?|\bunited states\b|\busa\b/g, "us"],
  [/\bu\.k\.|\bunited kingdom\b/g, "uk"],
  [/\bgross domestic product\b/g, "gdp"],
  [/\bmost valuable player\b/g, "mvp"],
  [/\b([a-z]{3,12}) of the year\b/g, "y$1"],
  [/\b(?:key|policy|benchmark|main)(?: interest| policy)? rate\b/g, "interest rate"],
  [/(?<=\bo)'(?=[a-z]{2})/g, ""],
  [/\bintl\b/g, "international"],
  [/\bpercentage(?! point)/g, ""],
  [/\bgrand prix\b/g, "gp"],
  [/\bformula (?:1|one)\b|\bf1\b/g, "formula"],
  [/\bacademy awards?\b/g, "oscar"],
  [/\bchampions (league|trophy|cup)\b/g, "ofchampions $1"],
  [/\bgeneral election\b/g, "election"],
  [/\b(?:per|an?) (?:troy )?(?:ounce|oz|barrel|gallon|tonne|bushel)\b/g, ""],
  [/\bparts per million\b/g, "ppm"],
  [/\bvoter turnout\b/g, "turnout"],
  [/\bbox office\b/g, "gross"],
  [/\bearnings per share\b|\bper-share earnings\b/g, "eps"],
  [/\byear[ -](?:on|over)[ -]year\b|\byoy\b|\by\/y\b/g, "annual"],
  [/\bmonth[ -](?:on|over)[ -]month\b|\bm\/m\b/g, "monthly"],
  [/\bquarter[ -](?:on|over)[ -]quarter\b|\bqoq\b|\bq\/q\b/g, "quarterly"],
  [/\bshares (?:were )?traded\b/g, "volume"],
  [/\bt(max|min|avg)\b/g, "temp $1"],
  [/\badjclose\b/g, "adj close"],
  [/(?<=[a-z]{3})our\b/g, "or"],
];

/** The keys by which the words of a question and of a source are compared. */
export function keysOf(text: string): string[] {
  const plain = PHRASES.reduce(
    (rest, [phrase, short]) => rest.replace(phrase, short),
    fold(splitIdentifiers(splitPairs(text))),
  );
  return wordsOf(plain)
    .filter((word) => !isStopWord(word))
    .map((word) => CANONICAL.get(word) ?? stem(word));
}

/** The key of "win", "winner" and "champion". */
export const WIN = "win";

const keySet = (words: string): ReadonlySet<string> => new Set(keysOf(words));

/** Words that frame any question or label, and so tell no two facts apart. */
export const FRAMING = keySet(`value amount number figure level count total result data record
  recorded report reported official officially published stated listed shown source page give
  provide state extract find get name named actual final overall full whole entire day daily date
  time period year series index rate price reading observed measured unadjusted win game match
  contest event race title trophy prize award season edition election held played take took place
  received receive stock shares inc corp ltd fc outcome answer people million billion thousand
  trillion degrees item entry list info summary detail response
  sum obs basis intraday lifetime concentration ppm speed exchange fiscal next appoint hire carried statewide`);

/** Words that make a different measure of the same thing, so that both sides must have them. */
export const QUALIFIERS = keySet(`open close max min average median adjusted net core change grow
  previous prior cumulative forecast estimate normal target bid ask volume weekly monthly quarterly
  annual weekend margin difference increase decrease home away men women youth real nominal futures
  domestic international worldwide first second third last`);

/** Words of a sentence that report or colour a fact without changing which fact it is. */
export const FILLER =
  keySet(`rise rises rose risen fall fell fallen gain gained lost add added climb
  climbed slowed shrank contracted drop dropped slip slipped slid jump jumped surged edged eased advanced declined dipped up
  down higher lower end ended finish finished stood stand came come reach reached hit totalled totaled
  amounted went going remained steady unchanged flat said says show showed announced confirmed posted
  drew counted also meanwhile however new today yesterday tonight night your morning afternoon evening
  session trading benchmark monday tuesday wednesday thursday friday saturday sunday her his our
  historic famous dramatic thrilling prestigious coveted maiden straight consecutive successive
  again including extra overtime penalties comfortably narrowly easily sharply slightly marginally unexpectedly
  modestly ticked accelerated cooled raised lowered cut kept shed`);

/** Words that describe a contest without singling it out. */
export const SPORT = keySet(`football soccer basketball baseball hockey cricket rugby tennis golf
  volleyball handball speedway boxing cycling snooker darts chess college league regular fixture
  fight bout tournament championship competition men singles`);

/** Words that single out some matches of a season, but add nothing to one match's sides and day. */
export const MATCH_KIND = keySet("preseason playoff opener derby");
