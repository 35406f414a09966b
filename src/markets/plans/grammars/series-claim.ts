// What one question or condition says about a series: which figure, worked out how, and compared with what.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Bounds } from "../plan.ts";
import {
  ANY_RELATION,
  boundsOf,
  type Comparison,
  type Relation,
  relationIn,
  takeComparison,
  takeLevel,
} from "./comparison.ts";
import { type Measurement, takeMeasurement } from "./measurement.ts";
import { isDated } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export interface SeriesClaim {
  figure: Measurement;
  kind: "figure" | "change" | "record" | "first";
  bounds?: Bounds;
  /** For a change, where its start is named apart. */
  base?: Measurement | "previous";
  isPercent?: boolean;
  /** "Reach $100", with no word for the side that it comes from. */
  isApproached?: boolean;
  /** For a count, the events that are big enough. */
  size?: Bounds;
  /** Its threshold is the title's, on this side. */
  titleRelation?: Relation;
}

const RISES =
  "(reach | reaches | hit | hits | touch | touches | (rise | rises | climb | climbs) to)";
const FALLS = "(dip | dips | drop | drops | fall | falls | sink | sinks)";
const PREVIOUS =
  "[on | at] [the] (prior | previous | preceding) [trading] (day | session) ['s] [close | closing price]";

function claim(clause: Clause, kind: SeriesClaim["kind"], comparison?: Comparison): SeriesClaim {
  const figure = takeMeasurement(clause);
  return {
    kind,
    bounds: comparison?.bounds,
    figure: { ...figure, unit: comparison?.unit ?? figure.unit },
  };
}

function takeRecord(clause: Clause): SeriesClaim | undefined {
  const record =
    clause.take(
      "[that is] higher than any (previous | prior | earlier) ... (price | high) [on any prior date] $",
    ) ?? clause.take(`[${RISES} | set | make] [a | an] [new] (all time high | ath)`);
  if (
    record?.all.tokens.some(
      ({ kind, word }) => kind === "date" || /^(?:low|close|open)$/.test(word),
    )
  )
    unparsed("Its record is not a plain all-time high.");
  return record && { ...claim(clause, "record"), bounds: { above: 0 } };
}

/** "Up or Down on 5 May", "up or down at 15:00 compared with 10:00". */
function takeDirection(clause: Clause): SeriesClaim | undefined {
  if (!clause.take("(up or down | higher or lower | rise or fall)")) return undefined;
  const base = clause.take(
    `(compared (with | to) | than) ({previous: ${PREVIOUS}} $ | {base: ...} $)`,
  );
  const change = claim(clause, "change");
  const earlier = base?.base && takeMeasurement(base.base);
  // One date at the end serves both times.
  if (earlier && !isDated(change.figure.when))
    change.figure.when.from.date = earlier.when.from.date;
  return { ...change, base: base?.previous ? "previous" : earlier };
}

/** "Rise by more than 4%", "the change, in percent, is at least 0". */
function takeChange(clause: Clause): SeriesClaim | undefined {
  const moves = clause.take(
    "({rises: rise | rises | increase | increases | gain | gains} | fall | falls | drop | drops | decline | declines) by",
  );
  const named =
    moves ?? clause.take("the [{percent: percent | percentage}] change (for | in | of)");
  if (!named) return undefined;
  const comparison = takeComparison(clause);
  const change = claim(clause, "change", comparison);
  const isPercent = change.figure.unit === "%" || Boolean(named.percent);
  // A rate that "rises by 1%" may rise by a point, or by a hundredth of itself.
  if (
    isPercent &&
    change.figure.terms.some((term) => /^(?:rate|yield|share|inflation)$/.test(term))
  )
    unparsed("A change in a percentage could be in points or in percent.");
  const { above, at_least, below, at_most } = change.bounds ?? {};
  if (moves && (below ?? at_most) !== undefined)
    unparsed("A move by less than an amount could be a move the other way.");
  const fall = above === undefined ? { at_most: -(at_least ?? 0) } : { below: -above };
  return {
    ...change,
    bounds: moves && !moves.rises && change.bounds ? fall : change.bounds,
    isPercent,
    figure: { ...change.figure, unit: isPercent ? undefined : change.figure.unit },
  };
}

/** One figure against another: "the close is at or above the open". */
function takeTwoFigures(clause: Clause): SeriesClaim | undefined {
  const {
    left,
    relation: words,
    right,
    previous,
    title,
  }: Partial<Captures> = clause.take(
    `^ {left: ...} {relation: ${ANY_RELATION}} ({previous: ${PREVIOUS}} | {title: the (price | level | amount) (specified | given) in the title} | {right: ...}) $`,
  ) ?? {};
  const relation = words && relationIn(words);
  if (!left || !relation) return undefined;
  if (title) return { ...claim(left, "figure"), titleRelation: relation };
  const base = previous ? "previous" : right && takeMeasurement(right);
  return { ...claim(left, "change"), base, bounds: boundsOf(relation, 0) };
}

function takeFigure(clause: Clause): SeriesClaim | undefined {
  const sized = clause.take(
    "[of | with [a]] magnitude {size: [of] [at least] <amount> [or (more | higher | greater | above) | +]}",
  )?.size;
  const size = sized && takeComparison(sized)?.bounds;
  if (sized && !size) unparsed("It does not say whether larger ones count.");
  const exists = sized && clause.take("there (be | been) (a | an | any)");
  const isFirst = clause.take("first [within the market timeframe] $");
  const isMove =
    clause.has(`(${RISES} | ${FALLS})`) &&
    clause.has(`(${RISES} | ${FALLS} [to]) (<amount> | ${ANY_RELATION} <amount>)`);
  const stated = takeComparison(clause);
  const level = stated
    ? undefined
    : (takeLevel(clause, RISES, "at_least") ?? takeLevel(clause, `${FALLS} to`, "at_most"));
  if (!stated && !level && clause.has(ANY_RELATION) && !clause.has("over [the] <date>"))
    return undefined;
  if (isMove) clause.take(`(${RISES} | ${FALLS} [to])`);
  const found = claim(
    clause,
    isFirst ? "first" : "figure",
    exists ? { bounds: { at_least: 1 } } : (stated ?? level),
  );
  found.figure.isAnyTime ||= isMove;
  found.figure.isCount ||= Boolean(size);
  return { ...found, size, isApproached: level?.bounds.at_least !== undefined };
}

/** "Will it rain in Seattle?" */
function takeRain(clause: Clause): SeriesClaim | undefined {
  if (!clause.has("^ (will | did) it (rain | snow)")) return undefined;
  return { ...claim(clause, "figure"), bounds: { above: 0 } };
}

export function readSeriesClaim(clause: Clause): SeriesClaim {
  for (const take of [
    takeRecord,
    takeDirection,
    takeChange,
    takeRain,
    takeFigure,
    takeTwoFigures,
  ]) {
    const found = take(clause.copy());
    if (found) return found;
  }
  return unparsed("No grammar accounts for its comparison.");
}
