// The sentences of a market on a figure that are neither its question nor an "if".
import { isoDay } from "../../../shared/calendar.ts";
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { SeriesPlan } from "../plan.ts";
import { boilerplateIn, IGNORED, type Mentions } from "./boilerplate.ts";
import { quantitiesIn } from "./comparison.ts";
import type { Setting } from "./family.ts";
import { type Measurement, takeMeasurement } from "./measurement.ts";
import { takeLevels } from "./series-levels.ts";
import { FIRST_RELEASE } from "./series-words.ts";
import { endOfWhen, takeWhen, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";
import { RESOLVES } from "./verdicts.ts";

export interface Provisions
  extends Pick<SeriesPlan["measure"], "decimals" | "release" | "released_on"> {
  /** Which of two brackets has the value that they share. */
  boundary?: "higher" | "lower";
  waitsForEnd?: true;
  /** The start of a period whose end another sentence gives. */
  opens?: When;
}

interface Statement extends Provisions {
  /** Says more exactly which figure is meant. */
  detail?: Measurement;
  levels?: number[];
  mentions?: Mentions;
}

type Reader = (found: Captures, setting: Setting) => Statement;

const FIGURE = "[reported | final] (figure | value | price | number | answer)";
const USE = "(use | only | go by | go with | take)";
const REVISIONS = "[any] [later | subsequent] (revisions | corrections)";
const IGNORE_REVISIONS = `(ignore | ignoring | not) ${REVISIONS}`;
const FINALIZED =
  "([all] [of] [the] [day 's] data [for (this | that | the) (date | day)] (has been | is | are) (finalized | finalised | final) | the day (has ended | is over))";
const NEXT_DAY =
  "the first (data point | datapoint) for the (following | next) (date | day) (has been | is) published [on the resolution source]";

const LOOKS_AT =
  "([we] [will] (take | watch | compare | look at | consider | check | read) | we [will] use | (this | the) market (uses | tracks | compares [<amount>] | concerns | refers to | is about | is based on | looks at))";
/** "Period: ...", "The relevant candle is ...", "All times are ...". */
const LABEL =
  "([the] [relevant | observation | settlement | resolution | reference | weather] (period | window | date | day | time [zone] | timezone | station | location | pair | asset | observation | metric | measurement) [is | runs] | [the] (settlement | resolution | relevant | reference) (price | value) [is] | [all] [dates and] (times | dates) are)";

const refines: Reader = ({ all, figure = all }) => {
  const levels = takeLevels(figure);
  // Which of them is compared with which is for a rule to say.
  figure.take("(open and [the] close | close and [the] open | highs and lows | high and low)");
  const isLast = figure.has("final (price | prices)");
  const detail = takeMeasurement(figure);
  const isClose = isLast && detail.fields.length === 0;
  return { levels, detail: isClose ? { ...detail, fields: ["close"] } : detail };
};

const released: Reader = ({ first, day }, { near }) => ({
  release: first ? "first" : "latest",
  ...(day && { released_on: isoDay(endOfWhen(takeWhen(day), near) - 1) }),
});

const rounds: Reader = ({ places, unit }) => ({
  decimals: quantitiesIn(places)[0]?.value ?? 0,
  detail: unit && takeMeasurement(unit),
});

/** Each phrase is a whole sentence. */
const STATEMENTS: readonly [phrase: string, read: Reader][] = [
  [
    "(each | every | a) (bracket | range | band) includes its lower (bound | end | limit) (and excludes | but excludes | [but | and] not) its upper [bound | end | limit]",
    () => ({ boundary: "higher" }),
  ],
  [
    `(it | (this | the) market) ((can not | cannot | can't | won't | (will | may | does) not) (resolve | settle | be resolved) [to] [yes] (until | before) | [will | can] [only] (resolve | resolves | settle | settles) [only] (once | after)) (${FINALIZED} | ${NEXT_DAY})`,
    () => ({ waitsForEnd: true }),
  ],
  [`(${REVISIONS} ${IGNORED} | ${IGNORE_REVISIONS})`, () => ({ release: "first" })],
  [
    `[${USE}] the [${FIGURE}] {first: ${FIRST_RELEASE}} [${FIGURE}] [{day: on <date>}] [counts] [[and] ${IGNORE_REVISIONS}]`,
    released,
  ],
  [
    `${USE} the (latest | most recent) (release | revision | revised figure) [${FIGURE}] [counts]`,
    released,
  ],
  [
    "the [resolution] source [for this market] measures temperatures (to | in) {places: <amount>} decimal place [in degrees] {unit: fahrenheit | celsius} [(eg | e.g) <amount>]",
    rounds,
  ],
  [
    `(round | [the ${FIGURE} (is | will be)] rounded) to (the nearest (whole (number | degree) | integer) | {places: <amount>} decimal (place | places))`,
    rounds,
  ],
  [
    "(use a (negative number | minus sign) for a (fall | drop | decline | decrease) | a (fall | drop | decline | decrease) is negative | negative (if (it | they) (fell | falls | fall) | for a (fall | drop | decline | decrease)))",
    () => ({}),
  ],
  [
    // Only a final figure settles anything in any case.
    "[the | a] (flash | preliminary | provisional | forecast | projected) (reading | readings | figure | figures | estimate | estimates | values | data) ((do | does | will) not | don't | doesn't | won't) count",
    () => ({}),
  ],
  [
    // An event's rules are copied from one of its brackets, each of which is a Yes/No market.
    `otherwise ${RESOLVES} to no`,
    (_, { outcomes }) => (outcomes.brackets() ? {} : unparsed('"No" is not a listed outcome.')),
  ],
  [
    `${RESOLVES} (according to | based on | on | using | [to] the [temperature | price] (range | bracket | band | outcome) (that contains | which contains | containing | that includes)) {figure: ...}`,
    refines,
  ],
  [
    `${RESOLVES} [to] the [temperature | price] (range | bracket | band) (in | into) which {figure: ...} (falls | lands | lies)`,
    refines,
  ],
  [
    "(it | (the | this) (market | result | outcome)) (is | will be) (determined | decided) (by | from | using) {figure: ...}",
    refines,
  ],
  [
    `(starting | beginning) (at | on | from) {start: (<date> | <time> | <zone> | on | at)+} ${LOOKS_AT} {figure: ...}`,
    (found, setting) => ({
      ...refines(found, setting),
      opens: found.start && takeWhen(found.start),
    }),
  ],
  ["[the] [relevant] {figure: candle ...}", refines],
  ["the (range | bracket | band) (containing | that contains) {figure: ...} wins", refines],
  [`(this is a market on whether | ${LOOKS_AT} | ${LABEL}) {figure: ...}`, refines],
  ["{figure: ...} (is | are | will be) used", refines],
  ["only {figure: ...} (count | counts)", refines],
  ["(answer {figure: in ...} | use ...)", refines],
  ["(<date> | <time> | <zone> | from | to | -)+", refines],
];

const PERIOD_WORDS = wordSet("in any trade");

const BOUNDARY_WORDS =
  wordSet(`if should when then market reported final figure value price close number answer fall falls land lands lies
  exactly precisely between boundary border edge line brackets ranges bands goes go belongs counts resolve resolves
  settle settles used wins applies`);

/** "A value on the boundary between two brackets goes to the higher one". */
function readBoundary(sentence: Clause): Statement | undefined {
  const edge = "(boundary | border | edge | between <amount> (brackets | ranges | bands))";
  if (!sentence.has(edge)) return undefined;
  const side = sentence.take(
    "the ({higher: higher | upper} | lower) [range] (bracket | range | band)",
  );
  sentence.take("<amount> (brackets | ranges | bands)");
  if (!side || !sentence.isSpent(BOUNDARY_WORDS)) return undefined;
  return { boundary: side.higher ? "higher" : "lower" };
}

/** Whole degrees, in a sentence that otherwise only speaks of the source. */
function readWholeDegrees(sentence: Clause): Statement | undefined {
  const found = sentence.take(
    "[measures | measured | rounded] [temperatures] [to | in] [the nearest] whole (degree | degrees) [{unit: fahrenheit | celsius | °f | °c}] [(eg | e.g | for example) <amount>]",
  );
  const mentions = found && boilerplateIn(sentence);
  return mentions && { decimals: 0, detail: found.unit && takeMeasurement(found.unit), mentions };
}

/** "Days are UTC, both ends included, and any trade counts", or any part of that. */
function readPeriodNotes(sentence: Clause): Statement | undefined {
  const ends = sentence.take("both (ends | dates | days) [are] (included | inclusive | count)");
  const clock =
    sentence.has("(days | dates | times) are [in] <zone>") &&
    sentence.take("[all] (days | dates | times) are");
  if (!ends && !clock) return undefined;
  if (sentence.has("any trade counts")) sentence.take("counts");
  sentence.takeAll("and");
  const isPlain = sentence.tokens.every(
    ({ kind, word }) => kind === "zone" || PERIOD_WORDS.has(word),
  );
  return isPlain ? { detail: takeMeasurement(sentence) } : undefined;
}

export function readStatement(sentence: Clause, setting: Setting): Statement {
  const provision =
    readBoundary(sentence.copy()) ??
    readWholeDegrees(sentence.copy()) ??
    readPeriodNotes(sentence.copy());
  if (provision) return provision;
  for (const [phrase, read] of STATEMENTS) {
    const found = sentence.take(`^ ${phrase} $`);
    if (found) return read(found, setting);
  }
  return unparsed("No grammar accounts for it.");
}
