// Claims on how a figure moved between two times.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { takeCandleLength } from "./candles-and-venues.ts";
import {
  ANY_RELATION,
  boundsOf,
  negated,
  type Relation,
  relationIn,
  takeComparison,
} from "./comparison.ts";
import { takeMeasurement } from "./measurement.ts";
import { claimOf, type SeriesClaim } from "./series-claim.ts";
import { IN_TITLE } from "./series-words.ts";
import { isDated } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const PREVIOUS =
  "[on | at] [the] ((prior | previous | preceding) [trading] (day | session) | [trading] (day | session) before | (prior | previous) close) ['s] [close | closing price]";

/** "The previous day's close" is a close, whatever it is compared with. */
const previousOf = (words: Clause | undefined): "previous" | "previous close" | undefined =>
  words && (words.has("(close | closing)") ? "previous close" : "previous");

const AGAINST = "(from | on | over | against | versus | than [in] | compared (with | to))";
const LENGTH = "(week | month | quarter | year)";

/** "From the month before", "on a year earlier". */
function takeSince(clause: Clause): string | undefined {
  const found = clause.take(
    `${AGAINST} (the (previous | prior | preceding) ${LENGTH} | (the | a) ${LENGTH} (before | earlier))`,
  );
  return found?.all.take(LENGTH)?.all.words[0];
}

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
  const isNamed =
    clause.has("(hourly | price | candle | 1h) direction") && clause.take("direction");
  if (!isNamed && !clause.take("(up or down | higher or lower | rise or fall | green or red)"))
    return undefined;
  const isHourly = !clause.has("candle") && clause.take("(hourly | 1h)");
  const since = takeSince(clause);
  if (since) return { ...claimOf(clause, "change"), since };
  const base = clause.take(
    `(compared (with | to) | than) ({previous: ${PREVIOUS}} $ | {base: ...} $)`,
  );
  const change = claimOf(clause, "change");
  if (isHourly) change.figure.candleMinutes = 60;
  const earlier = base?.base && takeMeasurement(base.base);
  // One date at the end serves both times.
  if (earlier && !isDated(change.figure.when))
    change.figure.when.from.date = earlier.when.from.date;
  return { ...change, base: previousOf(base?.previous) ?? earlier };
}

const DIRECTION =
  "({more: higher | greater | rise | increase | gain | grow | [go | move] up} | lower | fall | drop | decline | decrease | [go | move] down)";

/** "Close higher on 5 May than on the day before", "go up in May compared with April". */
export function takeComparative(clause: Clause): SeriesClaim | undefined {
  const isParted = clause.has(`${DIRECTION} (on | in | at) ... (than | compared | from (the | a))`);
  if (!isParted) return undefined;
  const since = takeSince(clause);
  const than = since
    ? undefined
    : (clause.take(`${AGAINST} {previous: ${PREVIOUS}} $`) ??
      clause.take("(than | compared (with | to)) {base: ...} $"));
  const base = previousOf(than?.previous) ?? (than?.base && takeMeasurement(than.base));
  const isNamed = typeof base === "object" ? isDated(base.when) || base.fields.length > 0 : base;
  if (!since && !isNamed) return undefined;
  const bounds = clause.take(DIRECTION)?.more ? { above: 0 } : { below: 0 };
  return { ...claimOf(clause, "change"), bounds, base, since };
}

const MOVES =
  "({rises: rise | rises | increase | increases | gain | gains | (be | go | goes) up} | fall | falls | drop | drops | dip | dips | sink | sinks | decline | declines | (be | go | goes) down)";

/** A move goes by an amount, unless a word says that it goes to one. */
const takeMove = (clause: Clause): Captures | undefined =>
  clause.has(`${MOVES} (by | <amount> | more than | less than | at least)`)
    ? clause.take(`${MOVES} [by]`)
    : undefined;

/** "Rise in the hour from 08:00", "the candle closes red". */
export function takeBareMove(clause: Clause): SeriesClaim | undefined {
  if (!clause.has("(candle | the hour | (between | from) <time> [<zone>] (and | to) <time>)"))
    return undefined;
  const rest = clause.copy();
  takeCandleLength(rest);
  if (rest.has(`(<amount> | ${ANY_RELATION})`)) return undefined;
  const move = clause.take(
    `(${MOVES} | (be | is | close | closes | finish | finishes | end | ends) ({gains: green | higher | up} | red | lower | down))`,
  );
  const relation = (move?.rises ?? move?.gains) ? "above" : "below";
  return move && claimOf(clause, "change", { bounds: boundsOf(relation, 0) });
}

/** "The percentage change in", "by how much did it change". */
function takeNamedChange(clause: Clause): Captures | undefined {
  const named = clause.take("the [{percent: percent | percentage}] change (for | in | of)");
  if (named || !clause.has("change")) return named;
  const asks = clause.take(
    "^ ([by] (how much | what {percent: percent | percentage}) | by how many)",
  );
  return asks && clause.take("change") && asks;
}

/** "Payrolls" alone may be the number in work or a month's gain in it, but only the first can rise by so many. */
const termsOfLevel = (terms: string[]): string[] =>
  terms.map((term) => (term === "payroll" && terms.includes("nonfarm") ? "employment" : term));

/** "Rise by more than 4%", "the change, in percent, is at least 0", "by what percent did it change". */
export function takeChange(clause: Clause): SeriesClaim | undefined {
  const moves = takeMove(clause);
  const named = moves ?? takeNamedChange(clause);
  if (!named) return undefined;
  const since = takeSince(clause);
  const previous = since ? undefined : clause.take(`${AGAINST} ${PREVIOUS}`);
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
    base: previousOf(previous?.all),
    since,
    isPercent,
    figure: {
      ...figure,
      terms: termsOfLevel(figure.terms),
      unit: isPercent ? undefined : figure.unit,
    },
  };
}

const OR_EQUAL: Partial<Record<Relation, Relation>> = { above: "at_least", below: "at_most" };

/** One figure against another: "the close is at or above the open". */
export function takeTwoFigures(clause: Clause): SeriesClaim | undefined {
  const orEqual = clause.take("or [is] (unchanged | flat | (equal to | equals | at) it) $");
  const { left, words, right, previous }: Partial<Captures> =
    clause.take(
      `^ {left: ...} {words: ${ANY_RELATION}} ({previous: ${PREVIOUS}} | {right: ...}) $`,
    ) ?? {};
  const relation = words && relationIn(words);
  if (!left || !relation) return undefined;
  const base = previousOf(previous) ?? (right && takeMeasurement(right));
  const bounds = boundsOf((orEqual && OR_EQUAL[relation]) ?? relation, 0);
  return { ...claimOf(left, "change"), base, bounds };
}
