// Sentences that only spell out what a plan on a figure already does. Each is checked against the finished plan.
import type { Clause } from "../../../shared/text/clause.ts";
import type { SeriesPlan } from "../plan.ts";
import type { Bracket } from "./outcomes.ts";

export type Check = (plan: SeriesPlan) => boolean;

const bracketsOf = ({ decision }: SeriesPlan): Bracket[] =>
  decision.type === "brackets" ? decision.brackets : [];

/** The one bracket of a market whose other outcome is its default. */
function lineOf(plan: SeriesPlan): Bracket | undefined {
  const [line, other] = bracketsOf(plan).filter(({ outcome }) => !/^no$/i.test(outcome));
  return other ? undefined : line;
}

const isStrict: Check = (plan) => {
  const line = lineOf(plan);
  return line !== undefined && (line.at_least ?? line.at_most) === undefined;
};

const isInclusive: Check = (plan) => {
  const line = lineOf(plan);
  return line !== undefined && (line.above ?? line.below) === undefined;
};

const hasClosedRanges: Check = (plan) =>
  bracketsOf(plan).every(
    ({ above, at_least, below, at_most }) =>
      (above ?? below) === undefined ||
      (above ?? at_least) === undefined ||
      (below ?? at_most) === undefined,
  );

const countsEveryMoment: Check = ({ operation }) =>
  "continuous" in operation ? operation.continuous : ["record", "first"].includes(operation.type);

const SUFFICES =
  "(count | counts | qualify | qualifies | suffices | (is | are) (enough | sufficient))";
const FAILS = "((does | do | will) not (count | qualify | suffice) | is not (enough | sufficient))";
const BRIEF = "[even] [a | any | <amount>] [(brief | single | momentary | short | intraday)+]";
const LINE =
  "(the | that | this) [old | previous | prior | existing] (record | high | all time high | level | price | threshold | strike | target)";
const EQUALLING = `[merely | only | exactly] (equalling | equaling | matching | tying | a tie with) ${LINE} [exactly]`;
const FIGURES = "[the] (price | prices | close | value | values | figure | figures)";

/** Each phrase is a whole sentence. */
const RESTATEMENTS: readonly [phrase: string, holds: Check][] = [
  [
    `${BRIEF} (wick | wicks | touch | spike | spikes | trade | print) ${SUFFICES}`,
    countsEveryMoment,
  ],
  [
    "(it | the price | the candle) (does not (need | have) to | need not) (close | stay | remain) (there | at that (level | price))",
    countsEveryMoment,
  ],
  [
    "[the | a | each] (candle is | candles are) (identified | named | labelled | labeled | stamped) by (its | their) (open | opening | start) time",
    ({ measure }) => measure.candle_minutes !== undefined,
  ],
  [
    `(it | the price) only (needs | has) to (touch | reach | hit) (it | ${LINE}) [once | briefly]`,
    countsEveryMoment,
  ],
  [`${EQUALLING} ${FAILS}`, isStrict],
  [`${EQUALLING} ${SUFFICES}`, isInclusive],
  [
    "(both [the] (ends | bounds | endpoints | limits) [of (a | the | each) (band | range | bracket)] | [all | the] (bands | ranges | brackets | bounds)) are (included | inclusive)",
    hasClosedRanges,
  ],
  [
    `(${FIGURES} ((is | are) not | will not be) rounded | no rounding [(is | will be) (applied | used) | applies] | there is no rounding)`,
    ({ measure }) => measure.decimals === undefined,
  ],
  [
    "(it | (this | the) market) (may | can) (resolve | settle | close) early",
    (plan) => countsEveryMoment(plan) && !plan.waits_for_end,
  ],
];

export const restatementIn = (sentence: Clause): Check | undefined =>
  RESTATEMENTS.find(([phrase]) => sentence.has(`^ ${phrase} $`))?.[1];
