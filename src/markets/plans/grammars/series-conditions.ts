// The question of a market on a figure, and the "if" of each of its rules.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Mentions } from "./boilerplate.ts";
import { boundsOf, levelsIn, takeComparison } from "./comparison.ts";
import { takeMeasurement } from "./measurement.ts";
import {
  takeBareMove,
  takeChange,
  takeComparative,
  takeDirection,
  takeEnds,
  takeTwoFigures,
} from "./series-changes.ts";
import type { SeriesClaim } from "./series-claim.ts";
import {
  takeDays,
  takeFigure,
  takeRace,
  takeRain,
  takeRecord,
  takeTitleLevel,
} from "./series-levels.ts";
import { assertSameFigure } from "./series-merge.ts";
import { FALLS, RISES, TIMEFRAME } from "./series-words.ts";
import { unparsed } from "./unparsed.ts";

/** The first that knows a clause reads it. */
const READERS = [
  takeRace,
  takeRecord,
  takeTitleLevel,
  takeEnds,
  takeDays,
  takeDirection,
  takeComparative,
  takeBareMove,
  takeChange,
  takeRain,
  takeFigure,
  takeTwoFigures,
];

export function readSeriesClaim(clause: Clause): SeriesClaim {
  for (const take of READERS) {
    const found = take(clause.copy());
    if (found) return found;
  }
  return unparsed("No grammar accounts for its comparison.");
}

const ARE_EQUAL =
  "(for both [of these | of the] candles (is | are) | (both | the [<amount>]) [final] [close | closing] (prices | closes | values) are | they are | it is | (is | remains) {still: unchanged}) [exactly] [equal | the same | unchanged | identical]";

const A_TIE =
  "^ [(it | there) (is | 's)] (a tie | ties | equal (prices | closes) | no change | (a | an) (flat | unchanged | equal) (candle | close | price)) $";

export const isNoChange = ({ kind, bounds }: SeriesClaim): boolean =>
  kind === "change" && bounds?.at_least === 0 && bounds.at_most === 0;

/** "If the two closes are exactly equal". What else it names is added to `mentions`. */
export function isOfTie(condition: Clause, title: SeriesClaim, mentions: Mentions[]): boolean {
  const rest = condition.copy();
  const isNamed = rest.take(A_TIE);
  if (!isNamed && !rest.take(ARE_EQUAL)?.all.has("(equal | the same | unchanged | identical) $"))
    return false;
  if (title.kind !== "change" || levelsIn(title.bounds).some(Boolean))
    unparsed("It does not say which two figures are equal.");
  const figure = takeMeasurement(rest);
  assertSameFigure(title.figure, figure);
  mentions.push({ names: figure.venue ? [figure.venue] : [], words: figure.fields, urls: [] });
  return true;
}

/** "If it neither drops to $10 nor reaches $20", where those are the question's two levels. */
export function isOfNeitherLevel(condition: Clause, title: SeriesClaim): boolean {
  const verb = `[${RISES} | ${FALLS} [to]]`;
  const { subject, first, second }: Partial<Captures> =
    condition
      .copy()
      .take(
        `^ [{subject: ...}] neither ${verb} {first: ...} nor ${verb} {second: ...} [${TIMEFRAME}] $`,
      ) ??
    condition
      .copy()
      .take(
        `^ {subject: neither} [price | level | threshold | target] ((is | has been) (reached | hit | touched) | has happened | happens | occurs) [${TIMEFRAME}] $`,
      ) ??
    {};
  if (!subject && !first) return false;
  if (!title.levels?.length) unparsed("The question names no two levels.");
  if (!first || !second) return true;
  if (subject) assertSameFigure(title.figure, takeMeasurement(subject));
  const levels = [first, second].map(levelOf);
  if (!title.levels.every((level) => levels.includes(level)))
    unparsed("It gives another level than an earlier clause.");
  return true;
}

function levelOf(words: Clause): number | undefined {
  const [lone, more] = words.tokens;
  if (lone?.kind === "amount" && !more) return lone.quantity.value;
  const [level] = levelsIn(takeComparison(words)?.bounds);
  return words.isSpent() ? level : undefined;
}

/** A claim that is true or false, with any level that it leaves to the title. */
export function readCondition(condition: Clause, title: SeriesClaim): SeriesClaim {
  const claim = readSeriesClaim(condition);
  if (claim.levels?.some((level) => !title.levels?.includes(level)))
    unparsed("It gives another level than an earlier clause.");
  if (!claim.titleRelation)
    return claim.bounds ? claim : unparsed("It compares the figure with nothing.");
  const [level = unparsed("The title gives no level.")] = levelsIn(title.bounds);
  return { ...claim, bounds: boundsOf(claim.titleRelation, level) };
}
