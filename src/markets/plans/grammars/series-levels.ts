// Claims on where a figure stands, or gets to.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Bounds } from "../plan.ts";
import {
  ANY_RELATION,
  type Comparison,
  quantitiesIn,
  relationIn,
  takeComparison,
  takeLevel,
} from "./comparison.ts";
import { takeMeasurement } from "./measurement.ts";
import { claimOf, type SeriesClaim } from "./series-claim.ts";
import { takeIdioms } from "./series-idioms.ts";
import { assertSameFigure, mergeMeasurements } from "./series-merge.ts";
import { FALLS, IN_TITLE, RISES, TIMEFRAME } from "./series-words.ts";
import { unparsed } from "./unparsed.ts";

const WHICH_FIRST =
  "^ which [level | price] (comes | happens | (is | will be) (hit | reached)) first";

/** Takes "hit $80k or $90k first". */
export function takeLevels(clause: Clause): number[] | undefined {
  if (!clause.has("first")) return undefined;
  const isAsked = clause.has("<amount> or <amount>") && clause.take(WHICH_FIRST);
  const verb = isAsked ? "[reach | hit | touch]" : "[first] (reach | hit | touch)";
  const found = clause.take(`${verb} {levels: <amount> or <amount>} [first]`);
  return (
    found &&
    quantitiesIn(found.levels)
      .map(({ value }) => value)
      .sort((a, b) => a - b)
  );
}

export function takeRace(clause: Clause): SeriesClaim | undefined {
  const levels = takeLevels(clause);
  return levels && { ...claimOf(clause, "first"), levels };
}

const BEFORE =
  "([on] any (prior | previous | earlier) (date | day) | (before | prior to) (that | this | the) (period | window) | previous | prior | earlier | previously)";
const RECORD = "(all time high | ath | record (high | price))";

/** "Higher than any earlier high", "above the previous all-time high". */
function takeEarlierHighs(clause: Clause): Partial<Captures> | undefined {
  const phrase =
    "[that is] [strictly] ((higher | greater) than | above | exceeds | surpasses) {earlier: ...} $";
  const earlier = clause.copy().take(phrase)?.earlier;
  const isEvery = earlier?.has("(any | every | all)") && earlier.has(BEFORE);
  if (!earlier || !(isEvery || earlier.has(RECORD))) return undefined;
  clause.take(phrase);
  earlier.takeAll(`(${BEFORE} | ${RECORD} | any | every | all | ever)`);
  return { earlier };
}

export function takeRecord(clause: Clause): SeriesClaim | undefined {
  if (!clause.has("(any | every | all | ath | record | previous)")) return undefined;
  const record =
    clause.take(
      `(above | exceeds | (higher | greater) than | break | breaks | beat | beats) (its | the) ([previous | prior | existing | old] ${RECORD} | (highest previous | previous highest) price)`,
    ) ??
    takeEarlierHighs(clause) ??
    clause.take(
      `[${RISES} | set | sets | make | makes] [a | an] (new ${RECORD} | all time high | ath)`,
    );
  if (!record) return undefined;
  const { figure } = claimOf(clause, "record");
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

const LEVEL = "(price | level | amount | value | temperature)";

/** "A high at or above the price specified in the title". */
export function takeTitleLevel(clause: Clause): SeriesClaim | undefined {
  const words = clause.take(
    `{relation: ${ANY_RELATION}} the (${LEVEL} ${IN_TITLE} | (listed | specified | title ['s]) ${LEVEL} [in the title])`,
  )?.relation;
  return words && { ...claimOf(clause, "figure"), titleRelation: relationIn(words) };
}

/** "On how many days was the high above 30°C?" */
export function takeDays(clause: Clause): SeriesClaim | undefined {
  const asks = "([on] how many | [what (is | was | will be)] [the] (number | count) of)";
  if (!clause.take(`^ ${asks} [trading] days [with | on which | when]`)) return undefined;
  const { bounds, unit } = takeComparison(clause) ?? unparsed("It does not say which days count.");
  return {
    ...claimOf(clause, "figure", { bounds, unit }),
    bounds: undefined,
    size: bounds,
    isOfDays: true,
  };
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

const MOVES = `(${RISES} | ${FALLS} [to] | rise | rises | climb | climbs | go | goes | break | breaks)`;

/** Takes "first", or "before it reaches $90", and gives the rival level if there is one. */
function takePrecedence(clause: Clause): number[] | undefined {
  const rival = clause.take(
    `[comes] before ((it | the price | <name>) ${MOVES} | (any | a) (high | low) [of | at or (above | below)]) {level: <amount>} [or <word>]`,
  );
  if (rival) return quantitiesIn(rival.level).map(({ value }) => value);
  return clause.take(`[comes] first [${TIMEFRAME}] $`) && [];
}

function assertIsOfFigure(clause: Clause): void {
  if (clause.has("(the | a | be | finish | finishes | place | rank) top <amount>"))
    unparsed("It asks for a rank, which is no figure.");
  if (clause.has(`(stay | stays | remain | remains | hold | holds | keep | keeps) ${ANY_RELATION}`))
    unparsed("It asks about every moment of a period.");
  if (clause.has(`(rise | rises | climb | climbs | ${FALLS}) over <amount>`))
    unparsed("It could move by that amount, or past it.");
}

function takeFreezing(clause: Clause): Comparison | undefined {
  const found = clause.take("({below: below} | above) freezing");
  return found && { bounds: found.below ? { below: 0 } : { above: 0 }, unit: "°C" };
}

export function takeFigure(clause: Clause): SeriesClaim | undefined {
  assertIsOfFigure(clause);
  const size = takeSize(clause);
  if (size && clause.take("there (be | been) (a | an | any)"))
    return counted(claimOf(clause, "figure", { bounds: { at_least: 1 } }), size);
  const levels = takePrecedence(clause);
  const isMove = clause.has(
    `${MOVES} [a [final] [high | low] [price] of] [${ANY_RELATION}] (<amount> | freezing)`,
  );
  const isOneReading =
    clause.has(`a [wind] gust [of] (${ANY_RELATION} | <amount> or)`) ||
    (clause.has(`(trade | trades) ${ANY_RELATION}`) && !clause.has("(end | close | <time>)"));
  const stated = takeFreezing(clause) ?? takeComparison(clause);
  const level =
    stated ?? takeLevel(clause, RISES, "at_least") ?? takeLevel(clause, `${FALLS} to`, "at_most");
  const bare = level ? undefined : takeLevel(clause, "be", "equal");
  if (!level && hasRelation(clause)) return undefined;
  if (isMove) clause.take(MOVES);
  const found = claimOf(clause, levels ? "first" : "figure", level ?? bare);
  found.figure.isAnyTime ||= isMove || isOneReading;
  const isApproached = !stated && level?.bounds.at_least !== undefined;
  return counted({ ...found, levels, isApproached, isBareLevel: Boolean(bare) }, size);
}

const counted = (found: SeriesClaim, size: Bounds | undefined): SeriesClaim =>
  size ? { ...found, size, figure: { ...found.figure, isCount: true } } : found;

/** "Will it rain in Seattle?" */
export function takeRain(clause: Clause): SeriesClaim | undefined {
  const isAny =
    clause.has("^ (will | did | was) ... any (rain | rainfall | snow | snowfall) (on | in | at)") &&
    clause.take("any");
  if (!isAny && !clause.has("^ (will | did) it (rain | snow)")) return undefined;
  return { ...claimOf(clause, "figure"), bounds: { above: 0 } };
}
