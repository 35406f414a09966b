// What one question or condition says about a series: which figure, worked out how, and compared with what.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Bounds } from "../plan.ts";
import {
  ANY_RELATION,
  boundsOf,
  type Comparison,
  negated,
  quantitiesIn,
  type Relation,
  relationIn,
  takeComparison,
  takeLevel,
} from "./comparison.ts";
import { type Measurement, takeIdioms, takeMeasurement } from "./measurement.ts";
import { assertSameFigure, mergeMeasurements } from "./series-merge.ts";
import { FALLS, IN_TITLE, RISES, TIMEFRAME } from "./series-words.ts";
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
  /** The things counted are days, and their size is the figure. */
  isOfDays?: boolean;
  /** The two of which one is to come first. */
  levels?: number[];
  /** "Be 12°C", which only a rounded figure can be. */
  isBareLevel?: boolean;
  /** Its threshold is the title's, on this side. */
  titleRelation?: Relation;
}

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

/** Takes "hit $80k or $90k first". */
export function takeLevels(clause: Clause): number[] | undefined {
  if (!clause.has("first")) return undefined;
  const found = clause.take("[first] (reach | hit | touch) {levels: <amount> or <amount>} [first]");
  return (
    found &&
    quantitiesIn(found.levels)
      .map(({ value }) => value)
      .sort((a, b) => a - b)
  );
}

function takeRace(clause: Clause): SeriesClaim | undefined {
  const levels = takeLevels(clause);
  return levels && { ...claim(clause, "first"), levels };
}

function takeRecord(clause: Clause): SeriesClaim | undefined {
  const record =
    clause.take(
      "[that is] (higher | greater) than any (previous | prior | earlier) {earlier: ...} [on any (prior | previous | earlier) (date | day)] $",
    ) ?? clause.take(`[${RISES} | set | make] [a | an] [new] (all time high | ath)`);
  if (!record) return undefined;
  const { figure } = claim(clause, "record");
  const earlier = record.earlier ? takeMeasurement(record.earlier) : figure;
  if (record.earlier)
    assertSameFigure(figure, {
      ...earlier,
      names: earlier.names.filter(([name]) => name !== figure.venue),
    });
  if ([...figure.fields, ...earlier.fields].some((field) => field !== "high"))
    unparsed("Its record is not a plain all-time high.");
  const merged = mergeMeasurements({ ...earlier, names: [] }, figure);
  return { kind: "record", figure: merged, bounds: { above: 0 } };
}

/** "A high at or above the price specified in the title". */
function takeTitleLevel(clause: Clause): SeriesClaim | undefined {
  const words = clause.take(
    `{relation: ${ANY_RELATION}} the (price | level | amount | value | temperature) ${IN_TITLE}`,
  )?.relation;
  return words && { ...claim(clause, "figure"), titleRelation: relationIn(words) };
}

/** "The price at the end of the range is at or above the price at its beginning". */
function takeEnds(clause: Clause): SeriesClaim | undefined {
  const range = "(time range | range | period | window)";
  const words = clause.take(
    `at the end of the ${range} [${IN_TITLE}] is {relation: ${ANY_RELATION}} (the | its) price at the (beginning | start) [of (that | the) ${range}] $`,
  )?.relation;
  const relation = words && relationIn(words);
  return relation && claim(clause, "change", { bounds: boundsOf(relation, 0) });
}

/** "On how many days was the high above 30°C?" */
function takeDays(clause: Clause): SeriesClaim | undefined {
  if (!clause.take("^ [on] how many [trading] days")) return undefined;
  const { bounds, unit } = takeComparison(clause) ?? unparsed("It does not say which days count.");
  return {
    ...claim(clause, "figure", { bounds, unit }),
    bounds: undefined,
    size: bounds,
    isOfDays: true,
  };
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

const MOVES_BY =
  "({rises: rise | rises | increase | increases | gain | gains} | fall | falls | drop | drops | decline | declines) by";

/** "Rise by more than 4%", "the change, in percent, is at least 0", "by what percent did it change". */
function takeChange(clause: Clause): SeriesClaim | undefined {
  const moves = clause.take(MOVES_BY);
  const asks =
    clause.has("change") && clause.take("^ [by] (how much | what {percent: percent | percentage})");
  const named =
    moves ??
    clause.take("the [{percent: percent | percentage}] change (for | in | of)") ??
    (asks && clause.take("change") && asks);
  if (!named) return undefined;
  const { bounds, figure } = claim(clause, "change", takeComparison(clause));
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
function takeTwoFigures(clause: Clause): SeriesClaim | undefined {
  const { left, words, right, previous }: Partial<Captures> =
    clause.take(
      `^ {left: ...} {words: ${ANY_RELATION}} ({previous: ${PREVIOUS}} | {right: ...}) $`,
    ) ?? {};
  const relation = words && relationIn(words);
  if (!left || !relation) return undefined;
  const base = previous ? "previous" : right && takeMeasurement(right);
  return { ...claim(left, "change"), base, bounds: boundsOf(relation, 0) };
}

function takeSize(clause: Clause): Bounds | undefined {
  const size = clause.take(
    "[of | with [a]] magnitude {size: [of] [at least] <amount> [or (more | higher | greater | above) | +]}",
  )?.size;
  if (!size) return undefined;
  return takeComparison(size)?.bounds ?? unparsed("It does not say whether larger ones count.");
}

function hasRelation(clause: Clause): boolean {
  const rest = clause.copy();
  takeIdioms(rest);
  return rest.has(ANY_RELATION) && !rest.has("over [the] <date>");
}

const MOVES = `(${RISES} | ${FALLS} [to] | go | goes | break | breaks)`;

function takeFigure(clause: Clause): SeriesClaim | undefined {
  if (clause.has("(the | a | be | finish | finishes | place | rank) top <amount>"))
    unparsed("It asks for a rank, which is no figure.");
  const size = takeSize(clause);
  if (size && clause.take("there (be | been) (a | an | any)"))
    return counted(claim(clause, "figure", { bounds: { at_least: 1 } }), size);
  const isFirst = clause.take(`first [${TIMEFRAME}] $`);
  const isMove = clause.has(`${MOVES} [${ANY_RELATION}] <amount>`);
  const stated = takeComparison(clause);
  const level =
    stated ?? takeLevel(clause, RISES, "at_least") ?? takeLevel(clause, `${FALLS} to`, "at_most");
  const bare = level ? undefined : takeLevel(clause, "be", "equal");
  if (!level && hasRelation(clause)) return undefined;
  if (isMove) clause.take(MOVES);
  const found = claim(clause, isFirst ? "first" : "figure", level ?? bare);
  found.figure.isAnyTime ||= isMove;
  const isApproached = !stated && level?.bounds.at_least !== undefined;
  return counted({ ...found, isApproached, isBareLevel: Boolean(bare) }, size);
}

const counted = (found: SeriesClaim, size: Bounds | undefined): SeriesClaim =>
  size ? { ...found, size, figure: { ...found.figure, isCount: true } } : found;

/** "Will it rain in Seattle?" */
function takeRain(clause: Clause): SeriesClaim | undefined {
  if (!clause.has("^ (will | did) it (rain | snow)")) return undefined;
  return { ...claim(clause, "figure"), bounds: { above: 0 } };
}

export function readSeriesClaim(clause: Clause): SeriesClaim {
  for (const take of [
    takeRace,
    takeRecord,
    takeTitleLevel,
    takeEnds,
    takeDays,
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
