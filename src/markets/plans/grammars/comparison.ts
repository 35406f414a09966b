import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { exponentNamed } from "../../../shared/text/measures.ts";
import type { Quantity } from "../../../shared/text/quantities.ts";
import { parseRange } from "../../../shared/text/ranges.ts";
import { ANY_DOLLAR, unitNamed, unitOfField } from "../../../shared/text/units.ts";
import { limitsOf } from "../brackets.ts";
import type { Bounds } from "../plan.ts";
import { agreed, unparsed } from "./unparsed.ts";

export type Relation = keyof Bounds | "equal";

export interface Comparison {
  bounds: Bounds;
  unit?: string;
}

const MORE = "(more | greater | higher | larger | bigger | warmer | hotter)";
const LESS = "(less | fewer | lower | smaller | colder | cooler)";

/** The longest wordings first, since "above" is part of "at or above". */
const RELATIONS: readonly [Relation, string][] = [
  [
    "at_least",
    `(${MORE} than or equal to | equal to or (${MORE} than | above) | above or equal to | at or (above | over) | at least | (no | not) ${LESS} than | not (below | under) | (meet | meets | reach | reaches | equals | matches | equal to) or (exceed | exceeds | exceeding) | at or ${MORE} than | ≥)`,
  ],
  [
    "at_most",
    `(${LESS} than or equal to | equal to or (${LESS} than | below) | below or equal to | at or (below | under) | at most | (no | not) ${MORE} than | not (above | over) | does not exceed | at or ${LESS} than | ≤)`,
  ],
  [
    "above",
    `([strictly] (${MORE} than | above | over) | exceed | exceeds | exceeded | surpass | surpasses | surpassed | top | tops)`,
  ],
  ["below", `[strictly] (${LESS} than | below | under)`],
  ["equal", "([exactly] equal to | equals | exactly)"],
];

export const ANY_RELATION = `(${RELATIONS.map(([, phrase]) => phrase).join(" | ")})`;

const UNIT =
  "[{unit: °c | °f | % | pence | cents | metres | meters | feet | knots | usdt | degrees [celsius | fahrenheit]}]";
const AMOUNT = `{amount: <amount>} ${UNIT}`;

export const relationIn = (words: Clause): Relation | undefined =>
  RELATIONS.find(([, phrase]) => words.has(`^ ${phrase} $`))?.[0];

export const boundsOf = (relation: Relation, level: number): Bounds =>
  relation === "equal" ? { at_least: level, at_most: level } : { [relation]: level };

export const quantitiesIn = (clause: Clause | undefined): Quantity[] =>
  clause?.tokens.flatMap((token) => (token.kind === "amount" ? token.quantity : [])) ?? [];

export function unitOfQuantity({ text, unit }: Quantity): string | undefined {
  if (unit === "USD" && !/US/i.test(text)) return ANY_DOLLAR;
  return unit ? (unitOfField(unit) ?? unit) : undefined;
}

function compared(
  relation: Relation,
  { amount, unit }: Partial<Record<string, Clause>>,
): Comparison | undefined {
  const [quantity] = quantitiesIn(amount);
  if (!quantity) return undefined;
  return {
    bounds: boundsOf(relation, quantity.value),
    unit: unitOfQuantity(quantity) ?? (unit && unitNamed(unit.text)),
  };
}

const END = "[inclusive | exclusive]";
const RANGE = `({figures: <score> | <amount> [°c | °f] {foot: ${END}} (and | to | -) <amount>}) ${UNIT} {top: ${END}}`;

/** "Between $2 (inclusive) and $3 (exclusive)", "be 54-55°F". */
function takeRange(clause: Clause): Comparison | undefined {
  const { figures, foot, top, unit }: Partial<Captures> =
    clause.take(`between ${RANGE}`) ??
    clause.take(`(be | is | at | of | in the range [of]) ${RANGE}`) ??
    {};
  if (!figures) return undefined;
  const quantities = quantitiesIn(figures);
  const written =
    quantities.length > 0 ? quantities.map(({ text }) => text).join(" to ") : figures.text;
  const { low, high } = parseRange(written) ?? unparsed("Its range ends below its start.");
  const isOpenAtTop = top?.has("exclusive");
  // One word at the end serves both.
  const isOpenAtFoot = foot ? foot.has("exclusive") : isOpenAtTop;
  return {
    bounds: {
      [isOpenAtFoot ? "above" : "at_least"]: low.value,
      [isOpenAtTop ? "below" : "at_most"]: high.value,
    },
    unit: quantities.map(unitOfQuantity).find(Boolean) ?? (unit && unitNamed(unit.text)),
  };
}

/** "At least $2 but less than $3". */
function takeBothEnds(clause: Clause): Comparison | undefined {
  const level = "<amount> [usdt | °f | °c]";
  const end = `(${ANY_RELATION} ${level} | ${level} or (${MORE} | ${LESS} | above | below))`;
  if (!clause.has("(and | but) ... <amount>")) return undefined;
  const { first, second }: Partial<Captures> =
    clause.take(`{first: ${end}} (and | but) [is] {second: ${end}}`) ?? {};
  if (!first || !second) return undefined;
  const [one, other] = [takeComparison(first), takeComparison(second)];
  const bounds = { ...one?.bounds, ...other?.bounds };
  const [foot = Infinity, top = -Infinity] = levelsOf(bounds);
  if (foot >= top || levelsIn(bounds).length > 2 || !first.isSpent() || !second.isSpent())
    unparsed("Its two comparisons make no range.");
  return { bounds, unit: agreed(one?.unit, other?.unit, "unit") };
}

/** Takes a comparison with a number: "above $45", "231 or more points", "between 54-55°F". */
export function takeComparison(clause: Clause): Comparison | undefined {
  const range = takeBothEnds(clause);
  if (range) return range;
  const trailing = clause.take(
    `[of] ${AMOUNT} ((or | and) ({up: ${MORE} | above | over | up} | ${LESS} | below | under) | {plus: +})`,
  );
  if (trailing) return compared((trailing.up ?? trailing.plus) ? "at_least" : "at_most", trailing);
  const leading = clause.take(`{relation: ${ANY_RELATION}} ${AMOUNT}`);
  const relation = leading?.relation && relationIn(leading.relation);
  return leading && relation ? compared(relation, leading) : takeRange(clause);
}

/** Takes a bare amount as a level on one side. */
export const takeLevel = (
  clause: Clause,
  verbs: string,
  relation: Relation,
): Comparison | undefined => {
  const level = clause.take(`${verbs} ${AMOUNT}`);
  return level && compared(relation, level);
};

/** Takes the unit that an answer is wanted in: "in percent", "in millions of yen", "(mm)". */
export function takeUnit(clause: Clause): { unit?: string; exponent?: number } {
  const scale = clause.take(
    "[in] {scale: thousands | millions | billions | trillions | thousand | million | billion} [of]",
  )?.scale;
  const exponent = scale && exponentNamed(scale.text);
  const { tokens } = clause;
  for (const [at, { word, bracketed, pause }] of tokens.entries()) {
    const isLed =
      /^(?:in|use|using)$/.test(tokens[at - 1]?.word ?? "") ||
      (pause && at === tokens.length - 1 && !clause.has("<name> $")) ||
      (scale && tokens[at - 1]?.word !== "of");
    if (!isLed && !bracketed && !/^(?:°[cf]|percentage|percent|fahrenheit|celsius)$/.test(word))
      continue;
    for (const length of [3, 2, 1]) {
      const words = tokens.slice(at, at + length);
      const unit =
        words.every(({ kind }) => kind === "word") &&
        unitNamed(words.map(({ text }) => text).join(" "));
      if (
        unit &&
        clause.take(`[measured | expressed] [in] ${words.map((each) => each.word).join(" ")}`)
      )
        return { unit, exponent };
    }
  }
  return { exponent };
}

export const levelsIn = (bounds: Bounds = {}): number[] => limitsOf(bounds);

const opposite = (level?: number): number | undefined => level && -level;

export const negated = ({ above, at_least, below, at_most }: Bounds): Bounds => ({
  above: opposite(below),
  at_least: opposite(at_most),
  below: opposite(above),
  at_most: opposite(at_least),
});

const levelsOf = (bounds: Bounds): (number | undefined)[] => [
  bounds.above ?? bounds.at_least,
  bounds.below ?? bounds.at_most,
];

/** Whether a title's round figure is the rules' exact one: "above 84,000" and "84,000.01 or higher". */
export function isSameLine(a: Bounds, b: Bounds, tick: number): boolean {
  const others = levelsOf(b);
  return levelsOf(a).every((level, side) => {
    const other = others[side];
    return level === undefined || other === undefined
      ? level === other
      : Math.abs(level - other) <= tick * 1.001;
  });
}
