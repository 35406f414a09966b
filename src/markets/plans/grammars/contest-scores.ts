// Claims on what is scored: totals, spreads and margins.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { quantitiesIn, takeComparison } from "./comparison.ts";
import { namesIn, OTHER, POINTS, SIDE, sideIn, VERSUS } from "./contest-phrases.ts";
import type { Asked } from "./contest-results.ts";
import { unparsed } from "./unparsed.ts";

const OVER_UNDER = "(o/u | over/under | over or under)";
const BOTH = `((both | the [two]) teams | [both] ${SIDE} and ${OTHER})`;
const SO_MANY = `<amount> [+ | or more] [total] ${POINTS}`;
const TOTAL = `(combined [_] [total | final] (total | score | ${POINTS}) | ${POINTS} total | total [combined] [number of] (${POINTS} | score))`;

function takeLine(clause: Clause): Pick<Asked, "bounds" | "line"> {
  const [line] = quantitiesIn(clause.take(`[total] ${OVER_UNDER} {line: <amount>}`)?.line);
  const bounds = line ? undefined : takeComparison(clause)?.bounds;
  clause.takeAll(`[total | combined] ${POINTS} [in total]`);
  return { bounds, line: line?.value };
}

/** "Northport (-2.5)". A whole number there could be the odds. */
function takeHandicap(clause: Clause): Captures | undefined {
  const phrase = `${SIDE} {line: <amount>}`;
  const [line] = clause.copy().take(phrase)?.line?.tokens ?? [];
  return line?.bracketed && /^[-−–+]\d+\.5$/.test(line.text) ? clause.take(phrase) : undefined;
}

function takeSpread(clause: Clause): Asked | undefined {
  const spread =
    clause.take(`spread ${SIDE} {line: <amount>}`) ??
    clause.take(
      `${SIDE} (cover | covers) [a | the] {line: <amount>} [point | goal | run] [handicap | spread | line]`,
    ) ??
    takeHandicap(clause);
  const [line] = quantitiesIn(spread?.line);
  if (!spread || !line) return undefined;
  if (!/^[-−–+]/.test(line.text)) unparsed("Its handicap has no sign.");
  const lead = -line.value;
  return {
    operation: { type: "margin" },
    side: sideIn(spread),
    bounds: { above: lead },
    line: lead,
  };
}

function takeBothScore(clause: Clause): Asked | undefined {
  const both =
    clause.take(`${BOTH} each score at least (one | {goals: <amount>}) goal`) ??
    clause.take("both teams [to] score ($ | in | on | during | _)");
  if (!both) return undefined;
  return {
    operation: { type: "lower_score" },
    bounds: { at_least: quantitiesIn(both.goals)[0]?.value ?? 1 },
    others: namesIn(both.side, both.other),
  };
}

function takeTotal(clause: Clause): Asked | undefined {
  const total =
    clause.take(`${BOTH} (combine (to score | for) | score a combined) [[a] total of]`) ??
    clause.take(`how many [total] ${POINTS} (were | will be) scored [in total]`) ??
    clause.take(`[the] ${TOTAL} [scored] [(by | of) ${BOTH}]`);
  return (
    total && {
      operation: { type: "total" },
      others: namesIn(total.side, total.other),
      ...takeLine(clause),
    }
  );
}

function takeOwnScore(clause: Clause): Asked | undefined {
  const own =
    clause.take(`how many ${POINTS} (did | will) ${SIDE} score`) ??
    clause.take(`${SIDE} ([_] team total | score | scores)`);
  return own && { operation: { type: "score" }, side: sideIn(own), ...takeLine(clause) };
}

function takeWinningMargin(clause: Clause): Asked | undefined {
  const margin = clause.take(
    `[${SIDE} 's | the] (winning margin | margin of victory) [in ${POINTS}] [over ${OTHER}]`,
  );
  if (!margin) return undefined;
  const side = sideIn(margin);
  const operation = { type: side ? "margin" : "winning_margin" } as const;
  return { operation, side, others: namesIn(margin.other), ...takeLine(clause) };
}

/** A line that names no side is for both together. */
function takeBareLine(clause: Clause): Asked | undefined {
  const isTotal =
    clause.has("(o/u | over/under) <amount>") ||
    clause.has(`${SO_MANY} [be | are] scored`) ||
    (clause.has(SO_MANY) && clause.has(VERSUS));
  const isOwn = clause.has("(by | win | wins | beat | beats)");
  return isTotal && !isOwn ? { operation: { type: "total" }, ...takeLine(clause) } : undefined;
}

export const takeScores = (clause: Clause): Asked | undefined =>
  takeSpread(clause) ??
  takeBothScore(clause) ??
  takeTotal(clause) ??
  takeOwnScore(clause) ??
  takeWinningMargin(clause) ??
  takeBareLine(clause);
