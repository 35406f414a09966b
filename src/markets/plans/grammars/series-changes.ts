// Claims on how a figure moved between two times.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { ANY_RELATION, boundsOf, negated, relationIn, takeComparison } from "./comparison.ts";
import { takeMeasurement } from "./measurement.ts";
import { claimOf, type SeriesClaim } from "./series-claim.ts";
import { IN_TITLE } from "./series-words.ts";
import { isDated } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const PREVIOUS =
  "[on | at] [the] (prior | previous | preceding) [trading] (day | session) ['s] [close | closing price]";

/** "The price at the end of the range is at or above the price at its beginning". */
export function takeEnds(clause: Clause): SeriesClaim | undefined {
  const range = "(time range | range | period | window)";
  const words = clause.take(
    `at the end of the ${range} [${IN_TITLE}] is {relation: ${ANY_RELATION}} (the | its) price at the (beginning | start) [of (that | the) ${range}] $`,
  )?.relation;
  const relation = words && relationIn(words);
  return relation && claimOf(clause, "change", { bounds: boundsOf(relation, 0) });
}

/** "Up or Down on 5 May", "up or down at 15:00 compared with 10:00". */
export function takeDirection(clause: Clause): SeriesClaim | undefined {
  if (!clause.take("(up or down | higher or lower | rise or fall)")) return undefined;
  const base = clause.take(
    `(compared (with | to) | than) ({previous: ${PREVIOUS}} $ | {base: ...} $)`,
  );
  const change = claimOf(clause, "change");
  const earlier = base?.base && takeMeasurement(base.base);
  // One date at the end serves both times.
  if (earlier && !isDated(change.figure.when))
    change.figure.when.from.date = earlier.when.from.date;
  return { ...change, base: base?.previous ? "previous" : earlier };
}

const MOVES =
  "({rises: rise | rises | increase | increases | gain | gains | (be | go | goes) up} | fall | falls | drop | drops | dip | dips | sink | sinks | decline | declines | (be | go | goes) down)";

/** A move goes by an amount, unless a word says that it goes to one. */
const takeMove = (clause: Clause): Captures | undefined =>
  clause.has(`${MOVES} (by | <amount> | more than | less than | at least)`)
    ? clause.take(`${MOVES} [by]`)
    : undefined;

/** "The percentage change in", "by how much did it change". */
function takeNamedChange(clause: Clause): Captures | undefined {
  const named = clause.take("the [{percent: percent | percentage}] change (for | in | of)");
  if (named || !clause.has("change")) return named;
  const asks = clause.take("^ [by] (how much | what {percent: percent | percentage})");
  return asks && clause.take("change") && asks;
}

/** "Rise by more than 4%", "the change, in percent, is at least 0", "by what percent did it change". */
export function takeChange(clause: Clause): SeriesClaim | undefined {
  const moves = takeMove(clause);
  const named = moves ?? takeNamedChange(clause);
  if (!named) return undefined;
  const { bounds, figure } = claimOf(clause, "change", takeComparison(clause));
  const isPercent = figure.unit === "%" || Boolean(named.percent);
  // A rate that "rises by 1%" may rise by a point, or by a hundredth of itself.
  if (isPercent && figure.terms.some((term) => /^(?:rate|yield|share|inflation)$/.test(term)))
    unparsed("A change in a percentage could be in points or in percent.");
  if (moves && (bounds?.below ?? bounds?.at_most) !== undefined)
    unparsed("A move by less than an amount could be a move the other way.");
  const isFall = moves && !moves.rises;
  if (isFall && !bounds) unparsed("It does not say whether a fall is a negative number.");
  return {
    kind: "change",
    bounds: isFall && bounds ? negated(bounds) : bounds,
    isPercent,
    figure: { ...figure, unit: isPercent ? undefined : figure.unit },
  };
}

/** One figure against another: "the close is at or above the open". */
export function takeTwoFigures(clause: Clause): SeriesClaim | undefined {
  const { left, words, right, previous }: Partial<Captures> =
    clause.take(
      `^ {left: ...} {words: ${ANY_RELATION}} ({previous: ${PREVIOUS}} | {right: ...}) $`,
    ) ?? {};
  const relation = words && relationIn(words);
  if (!left || !relation) return undefined;
  const base = previous ? "previous" : right && takeMeasurement(right);
  return { ...claimOf(left, "change"), base, bounds: boundsOf(relation, 0) };
}
