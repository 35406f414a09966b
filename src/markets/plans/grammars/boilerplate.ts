// Sentences that change no payout. Whatever denies or permits is taken as a whole phrase, in its order.
// The rest must keep to one kind's small vocabulary, so that it can be reworded but can carry no condition.
import type { Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { KNOWN_VENUES, takeCandleLength } from "./candles-and-venues.ts";

interface Kind {
  marker: string;
  vocabulary: ReadonlySet<string>;
}

const kind = (marker: string, words: string): Kind => ({
  marker,
  vocabulary: wordSet(`market market's resolution ${words}`),
});

const ELSEWHERE =
  "(exchange | exchanges | venue | venues | platform | platforms | source | sources | site | sites | website | websites | provider | providers | feed | feeds | aggregators | index | indices | indexes | [trading] (pair | pairs) | [weather] (station | stations | services | apps))";
const OTHER = `[any | all] (other | different | another | alternative | third party) [price | data] ${ELSEWHERE}`;
const OTHERS = `[[the] (price | prices | data | quotes | trades | readings | figures | values | results | information) (from | on | of | at | for)] ${OTHER} [([or | and | nor] [from | on | for] (${OTHER} | ${ELSEWHERE} | [other] [spot] (market | markets) | screenshots | social media))+]`;
const HEEDED =
  "(considered | used | consulted | counted | accepted | relevant | taken into account)";
const MATTERS = "(count | counts | matter | matters | apply | applies | qualify)";
const IS = "(is | are | (will | shall) be)";
export const IGNORED = `((is | are) not ${HEEDED} | (will | shall) not be ${HEEDED} | (do | does | will) not ${MATTERS} | (don't | doesn't | won't) (${MATTERS} | be ${HEEDED}) | ${IS} (ignored | disregarded | irrelevant | excluded) | [will] (have | has) no (effect | bearing | impact) | (do | does | will) not (affect | change | alter) (the | this) (outcome | result | resolution | market))`;
const REPORTING = "[a | the] consensus of credible (reporting | reports | sources)";

/** Each says that the named source is the one that is read, which a plan does in any case. */
const ASSURANCES = [
  `${OTHERS} (${IGNORED} | (are | do | will) not $)`,
  `no ${OTHERS} (${IS} ${HEEDED} | [will] ${MATTERS})`,
  `[and | but] (not | no | never | rather than | regardless of | ignore | ignoring) [according to | on | from | by | those (on | of | from)] ${OTHERS}`,
  // Leave to fall back on reports, which can only repeat the source. One that they overrule is not this.
  `[however | but | although | though | and] ${REPORTING} (may | can | will) [also] (be used | suffice)`,
];

/** When bets are no longer taken has no bearing on what they pay. */
const TRADING_ENDS =
  "^ (trading | betting) [(in | on) (this | the) market] [will] (end | ends | close | closes | stop | stops | halt | halts) ((when | once | as) the (candle | game | match | period) (opens | starts | begins | ends | closes) | (at | on | <date> | <time> | <zone> | time)+) $";

/** Phrases whose words could elsewhere set a time or a condition. */
const FILLERS = [
  // Only a final figure settles anything in any case.
  "(once | when | after) [all] [of] [the | that | this] [day 's] (candle | data | information | day) [for (that | this | the) (candle | day | date)] (is | are | has | have) [been] (final | finalized | finalised | complete | completed | closed | over | ended)",
  // Wunderground heads a station's past readings "Forecast".
  "by the forecast for",
  REPORTING,
  "(price | prices | pair | data) (count | counts | matters)",
  "(above | below | over) the (chart | graph)",
  "^ because",
  "when (resolving | settling)",
].join(" | ");
const PEGGED =
  "^ usdt (is | will be) (treated | taken | counted) as [equal to | equivalent to] [a | the] [us] (dollar | dollars | usd) $";

const PREAMBLE =
  "^ ([please] (note | be aware | keep in mind) [that] | for (the avoidance of doubt | clarity) | to be clear | important | reminder)";

const SOURCE = `chart charts graph top bar toolbar settings selected select set view interval timeframe tab page
  website site table history historical api feed candle candles candlestick candlesticks
  daily price prices pair trading spot exchange open high highs low lows close closes closing opening
  c o h l stream change value values displayed shown listed found seen viewed relevant primary sole source sources only
  solely exclusively official information data statistics results scores specifically namely currently available here
  use uses used using considers concerns refers relies rely tracks reads follows reports displays shows lists gives provides
  publishes particular across figure figures reference obtained sourced drawn via link click choose
  precision level thus so resolving we our authoritative designated considered consulted check verify go find can determine determined determines decides decided resolve resolves resolved settle settles settled
  settlement comes come taken read published provided reported recognized governing body event organizers by about
  according depends based outcome highest lowest temperature temperatures weather readings recorded all times
  day once finalized final station`;

const KINDS: readonly Kind[] = [
  // A gap is where an assurance stood.
  kind(
    `(source | sources | ... <url> | official information | determine resolution | according to | (depends | based) solely on | chart | precision | finalized | ${[...KNOWN_VENUES].join(" | ")} | _)`,
    SOURCE,
  ),
  kind("(used once | used when)", SOURCE),
  kind(
    `(revisions | revision | corrections | changes) ... after ... (finalized | final | resolved | resolution | settlement) [...] ${IGNORED}`,
    `any revisions revision corrections changes temperatures data recorded made published after finalized final
    resolved settlement timeframe not considered count ignored disregarded prices readings affect change alter outcome result
    no effect bearing impact used`,
  ),
  kind(
    "(decimal places | decimals | (full | same) precision)",
    `price prices precision determined set number decimal places decimals source follows matches shown displayed
    given used compared full same read taken many all shows displays reported quoted by`,
  ),
  kind(
    "to (toggle | switch) between",
    "toggle switch between fahrenheit celsius °f °c click gear icon next search bar temperature setting",
  ),
  kind("(mouse | hover) over", `${SOURCE} see mouse hover over particular look after`),
  kind(
    "revisions to temperatures ... considered until the first (datapoint | data point) for the following date",
    "revisions temperatures recorded within timeframe considered until first datapoint data point following date published after any alterations not",
  ),
  kind(
    "to know when a postponed game",
    "know when postponed game played please check home team schedule listed look described makeup make up",
  ),
  kind("not (financial | investment) advice $", "not financial investment advice"),
  kind(
    "^ (notes | note | rules | details | [resolution] criteria | resolution | settlement | observation window) $",
    "notes note rules details criteria settlement observation window",
  ),
];

/** What such a sentence still mentions, which the rest of the plan must bear out. */
export interface Mentions {
  names: string[];
  words: string[];
  urls: string[];
  candleMinutes?: number;
}

function mentionsIn(sentence: Clause, { vocabulary }: Kind): Mentions | undefined {
  const rest = sentence.copy();
  const urls = rest.takeAll("<url>").map(({ all }) => all.text);
  rest.takeAll(`(${FILLERS})`);
  if (rest.has("when ... selected $")) rest.take("when");
  const candleMinutes = takeCandleLength(rest);
  if (rest.has("day (candle | candles | chart | close | price)")) return undefined;
  const words = rest.has("final (price | prices)") ? [...rest.words, "close"] : rest.words;
  const names = rest
    .takeAll("<name>")
    .filter(({ all }) => !all.words.every((word) => vocabulary.has(word)))
    .map(({ all }) => all.text);
  return rest.isSpent(vocabulary) ? { names, words, urls, candleMinutes } : undefined;
}

/** Any word has a capital at the start of a sentence, so "Overtime is used" names no source. */
const startsWithWord = ({ text }: Clause, [name = ""]: string[]): boolean =>
  /^\p{Lu}\p{Ll}+$/u.test(name) && text.startsWith(name) && !KNOWN_VENUES.has(name.toLowerCase());

export function boilerplateIn(sentence: Clause): Mentions | undefined {
  if (sentence.has(TRADING_ENDS) || sentence.has(PEGGED)) return { names: [], words: [], urls: [] };
  const rest = sentence.copy();
  const body = rest.take(`${PREAMBLE} {body: ...} $`)?.body ?? rest;
  if (body.has("(other | different | another | alternative | third | consensus)"))
    for (const assurance of ASSURANCES) body.take(assurance);
  for (const each of KINDS) {
    const mentions = body.has(each.marker) ? mentionsIn(body, each) : undefined;
    if (mentions && !startsWithWord(sentence, mentions.names)) return mentions;
  }
  return undefined;
}
