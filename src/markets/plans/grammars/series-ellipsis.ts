// A condition that leans on the rule before it: "Down if it is below", "an equal or lower close settles No".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { ANY_RELATION, boundsOf, levelsIn, type Relation, relationIn } from "./comparison.ts";
import { takeMeasurement } from "./measurement.ts";
import type { SeriesClaim } from "./series-claim.ts";
import { assertSameFigure } from "./series-merge.ts";
import { agreed, unparsed } from "./unparsed.ts";

const OR_EQUAL = "(equal | unchanged | flat | the same)";
const SIDE = `[{equal: ${OR_EQUAL}} or] [strictly] ({up: higher | greater | above} | lower | less | below) [or {level: ${OR_EQUAL}}]`;
const THAT_LEVEL = "(it | (that | this) [price | level | value | figure | threshold])";

const FORMS = [
  `^ {subject: it | the <word> [price]} (is | closes) ${SIDE} $`,
  `^ [{subject: it} is] {words: ${ANY_RELATION}} $`,
  `^ (a | an | any) ${SIDE} {subject: <word> [price]} $`,
  `^ {subject: it | (the | a) <word> [price]} [is | closes] {words: ${ANY_RELATION}} ${THAT_LEVEL} $`,
];

function relationOf({ words, up, equal, level }: Captures): Relation | undefined {
  if (words) return relationIn(words);
  if (equal ?? level) return up ? "at_least" : "at_most";
  return up ? "above" : "below";
}

const isFloor = ({ bounds }: Pick<SeriesClaim, "bounds">): boolean =>
  (bounds?.above ?? bounds?.at_least) !== undefined;

/** The claim before, on the other side of its level. */
export function readEllipsis(condition: Clause, before: SeriesClaim): SeriesClaim | undefined {
  const found = FORMS.map((form) => condition.copy().take(form)).find(Boolean);
  const relation = found && relationOf(found);
  if (!found || !relation) return undefined;
  const subject = found.subject ? takeMeasurement(found.subject) : before.figure;
  if (found.subject) assertSameFigure(before.figure, subject);
  const field = condition.has("closes") ? "close" : subject.fields[0];
  agreed(before.figure.fields[0], field, "kind of figure");
  const [level, other] = levelsIn(before.bounds);
  const bounds = boundsOf(relation, level ?? 0);
  const isSameSide = relation !== "equal" && isFloor({ bounds }) === isFloor(before);
  if (level === undefined || other !== undefined || isSameSide)
    unparsed("It does not say with what the figure is compared.");
  return { ...before, bounds };
}

/** "If the close is outside that range" is the "otherwise" of a rule with two ends. */
export function isOutside(condition: Clause, before: SeriesClaim): boolean {
  const subject = condition
    .copy()
    .take(
      "^ {subject: ...} [is | falls | lands] (outside [of] | not (in | within)) (that | this | the) (range | band | bracket) $",
    )?.subject;
  if (!subject || levelsIn(before.bounds).length !== 2) return false;
  const figure = takeMeasurement(subject);
  assertSameFigure(before.figure, figure);
  agreed(before.figure.fields[0], figure.fields[0], "kind of figure");
  return true;
}

/** "If such a high comes first" is about the level that the rule before had to beat. */
export function readRival(condition: Clause, before: SeriesClaim): SeriesClaim | undefined {
  const [level] = before.levels ?? [];
  const found = condition.copy().take("^ such a ({high: high} | low) comes first $");
  if (!found || level === undefined) return undefined;
  if (Boolean(found.high) === isFloor(before)) unparsed("It names the same level twice.");
  return {
    ...before,
    figure: { ...before.figure, fields: [] },
    bounds: boundsOf(found.high ? "at_least" : "at_most", level),
  };
}
