// What a column is for, as far as its name tells.
import { QUALIFIER_TERMS, termsOf } from "../../../../shared/text/measures.ts";
import { fold, memoize } from "../../../../shared/text/strings.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import { splitIdentifiers } from "../../../../shared/text/words.ts";

/** Keys that only hold data together, and say nothing of what it is. */
const CONTAINERS =
  wordSet(`data result results response body payload content item items record records
  row rows entry entries list values series time timeseries history historical observation observations obs
  readings measurements meta metadata header info attributes properties props page state initial fields main
  summary detail details stats statistics chart quote quotes candle candles bar bars tick ohlc ohlcv ticks indicators
  dataset datatable table feed root envelope cube day days daily hour hours hourly months monthly years
  quarterly eod node nodes edges features graph report default metrics datapoints samples sessions dates schedule match game fixture`);

export const wordsOfName: (name: string) => readonly string[] = memoize(
  (name) =>
    fold(splitIdentifiers(name.slice(0, 200).replace(/^\d+[a-z]?\. /, ""))).match(
      /[\p{L}\p{M}]+|\d+|[#%]/gu,
    ) ?? [],
);

export const isContainer = (key: string): boolean =>
  wordsOfName(key).every((word) => CONTAINERS.has(word));

/** A name in plain lower-case words: `homeTeam.full_name` is "home team full name". */
export const plainName = (name: string): string => wordsOfName(name).join(" ");

export const isQualified: (text: string) => boolean = memoize((text) =>
  termsOf(plainName(text)).some((term) => QUALIFIER_TERMS.has(term)),
);

const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})$`);
const named = (nouns: string): RegExp =>
  whole(`(?:${nouns})(?: (?:full |display |short |long )?(?:name|title|label|value|description))?`);

const TIME_NOUN = "date|time|datetime|timestamp|day|period|month|quarter|year|week|season|hour";
const TIME_OWNER =
  "game|match|event|race|election|trade|trading|business|observation|obs|reference|ref|report|reporting|local|utc|gmt|calendar|effective|valid|value|price|launch|origin|open|start|kickoff|kick off|time|date|unix|epoch|iso";

/** The first that fits. */
// biome-ignore format: a table
const ROLES = [
  ["asOf", /\b(?:updated?|generated|refreshed|retrieved|fetched|modified|issued|as ?of|prepared|exported)\b|^server time$/],
  ["zone", /\b(?:time ?zone|tz|utc ?offset|gmt ?offset)\b/],
  ["interval", whole("interval|collapse|granularity|frequency|freq|resolution|timeframe|timespan|periodicity")],
  ["end", whole("(?:period |week |month |quarter |year )?(?:end|ending|ended)(?: date| time)?", "close (?:date|time)|date to|to|until")],
  ["time", whole(
    `(?:(?:${TIME_OWNER}) )?(?:${TIME_NOUN})(?: (?:utc|gmt|[a-z]{1,3}t|local|iso|ms|unix|epoch|start|starting|beginning|commencing|of|(?:dd|mm|yyyy|hh)\\b.*))?`,
    "t|ts|dt|yr|mo|when|on|start|from|kick ?off|epoch|unix|(?:observed|recorded|measured|occurred|starts?|played) (?:at|on)",
    "datum|fecha|jour|tag|zeit|jahr|monat|annee|mois|ano|mes|日付|日期",
  )],
  ["status", /\b(?:status|q?flags?|qualifier|quality|qc|qa)\b|^(?:game|match|event|market) state$|^phase$/],
  ["unit", /\b(?:units?|uom|currency|ccy)(?: (?:code|name|of measure|measure))?$|^(?:\w+ )?units \w|^(?:quote|vs currency|tsym|convert)$/],
  ["scale", whole("scale|decimals|divisor|expo|exponent|multiplier|unit mult|unit multiplier|scalar factor|magnitude of values")],
  ["base", whole("base(?: currency| code| asset)?")],
  ["winner", named("winners?|winning (?:team|driver|side|candidate|film)|champions?|laureates?|recipients?|gold|(?:is |has )?(?:winner|won|elected)")],
  ["runnerUp", named("runners? up|silver|losers?|losing team")],
  ["rank", whole("#|pos|position|rank|ranking|rk|place|placing|this week|tw|finish|finishing position|final position")],
  ["symbol", named("(?:request |query )?(?:symbol|ticker)s?|pair|instrument|ticker symbol|currency pair|product id|stock")],
  ["county", named("county|district|ward|precinct|borough|parish|municipality|constituency|township|locality|jurisdiction|reporting ?unit|polling (?:place|station)")],
  ["region", whole("(?:state|province|region|territory|prefecture)(?: name| code| postal| territory)?")],
  ["country", whole("(?:country|nation|geo|ref area|economy)(?: name| code| value| iso 3 code)?")],
  ["measure", named("indicator|measure|metric|statistic|variable|element|parameter|series|item|line item|datatype")],
  ["breakdown", named("sex|gender|age|age group|sector|industry|segment|breakdown|adjustment|seasonal adjustment|contract|tenor|strike|group|subgroup|class|basis|transform|transformation|filter|variant|scenario|terminal|maturity|expiry")],
  ["venue", named("exchange|market")],
  ["event", named("competition|league|tournament|event|race|contest|round|stage|category|award|prize|office|election|match|game|fixture|race type|session|leg")],
  ["entity", named(
    "name|security|underlying|company|issuer|asset|coin|token|commodity|product|index|fund|city|town|location|address|site|station|airport|area|entity|operator|film|movie|release|show|album|song|artist|author|team|club|player|athlete|driver|rider|runner|horse|candidate|nominee|competitor|entrant|(?:full|display|short|long) name",
  )],
  ["title", whole("title|description|label|subject|headline|caption|disclaimer|information")],
  ["note", whole("notes?|comments?|remarks?|footnotes?(?: text)?|message|warnings?|error")],
  ["aside", /(?:\b|^)(?:id|uid|uuid|guid|url|uri|link|href|slug|image|logo|icon|version|copyright|licen[cs]e|attribution|lat|latitude|lon|lng|longitude|xmlns|context|lang|language|locale|timestamp)$|^(?:source|provider|publisher|sender|weather|conditions?|sky|nationality|weekday|dow|day of week|venue|stadium|referee|s no|no|code|success|page|pages|limit|offset|next|previous|cursor)(?: name)?$|\b(?:direction|dir)$/],
] as const;

export type Role = (typeof ROLES)[number][0];

export const roleOf: (name: string) => Role | undefined = memoize((name) => {
  const plain = plainName(name);
  return ROLES.find(([, pattern]) => pattern.test(plain))?.[0];
});
