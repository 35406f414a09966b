// Conditions that lean on what the market has already said: "if the sum is higher", "a narrower win".
import type { Clause } from "../../../shared/text/clause.ts";
import type { Bounds } from "../plan.ts";
import { levelsIn } from "./comparison.ts";
import { OTHER, POINTS, SIDE, sideIn } from "./contest-phrases.ts";
import { type Asked, takeScoreBounds } from "./contest-results.ts";

const FIGURE = `^ [(it | that | (the | that | their) [final] (sum | total | number | figure | tally | count)) [is | comes to | ends | finishes] | they (score | get | total) | there are]`;
const SUM = `^ ([the] [final] (combined | total) (score | total | ${POINTS}) (is | are) | they (combine (for | to score) | score a combined))`;
const THE_LINE = "[than | of] [that | it | this | (the | that) (line | number)]";
const LOWER = `(fewer | less | lower | below | under | (fall | falls) (short | below)) [${POINTS}] ${THE_LINE} $`;
const HIGHER = `(more | higher | greater | above | over | exceeds) [${POINTS}] ${THE_LINE} $`;
const NARROWER =
  "^ ((a | any) (narrower | smaller | closer) (win | victory | margin) | they win by (less | fewer)) $";
const AHEAD = `^ [after (that | the adjustment | the handicap)] ([(that | this | it) (puts | leaves)] (them | ${SIDE}) [are | is | finish | come out] [then | still] ahead | [the | their] adjusted (score | total) (is (higher | greater) [than] | exceeds | beats)) [[of] ${OTHER} ['s] [final] [score]] $`;

/** The one level that earlier clauses compare the figure with. */
function levelOf({ bounds, line }: Asked): number | undefined {
  const [level, other] = bounds ? levelsIn(bounds) : [line];
  return other === undefined ? level : undefined;
}

function takeBounds(clause: Clause, level: number | undefined): Bounds | undefined {
  const bounds = takeScoreBounds(clause);
  if (bounds || level === undefined) return bounds;
  if (clause.take(`^ ${LOWER}`)) return { below: level };
  return clause.take(`^ ${HIGHER}`) && { above: level };
}

function ofFigure(condition: Clause, earlier: Asked): Asked | undefined {
  const clause = condition.copy();
  const isSum = earlier.operation?.type === "total" && clause.take(SUM);
  if (!isSum) clause.take(FIGURE);
  const bounds = takeBounds(clause, levelOf(earlier));
  clause.take(POINTS);
  if (earlier.operation?.type === "total") clause.take("[are | is] scored [in total]");
  const { operation } = earlier;
  const isCount = operation?.type === "total" || operation?.type === "score";
  return bounds && isCount && clause.tokens.length === 0 ? { operation, bounds } : undefined;
}

function ofMargin(
  condition: Clause,
  { operation, bounds = {}, line, handicap }: Asked,
): Asked | undefined {
  if (operation?.type !== "margin") return undefined;
  const ahead = condition.copy().take(AHEAD);
  if (ahead && handicap !== undefined)
    return {
      operation,
      side: sideIn(ahead),
      bounds: { above: -handicap },
      others: ahead.other && [ahead.other.text],
    };
  if (line !== undefined && condition.has("^ they cover [the (spread | line | handicap)] $"))
    return { operation, bounds: { above: line } };
  const isWideWin = (bounds.above ?? bounds.at_least ?? 0) > 0;
  return isWideWin && condition.has(NARROWER)
    ? { operation, bounds: { above: 0, at_most: bounds.above, below: bounds.at_least } }
    : undefined;
}

const ofLoss = (condition: Clause): Asked | undefined =>
  condition.has("^ (a | any) (defeat | loss) $")
    ? { operation: { type: "loser" }, side: "" }
    : undefined;

/** What such a condition asks, given the last thing that was asked before it. */
export const elidedIn = (condition: Clause, earlier: Asked): Asked | undefined =>
  ofFigure(condition, earlier) ?? ofMargin(condition, earlier) ?? ofLoss(condition);
