// Claims on what is scored: totals and margins.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { quantitiesIn } from "./comparison.ts";
import { takeSides } from "./contest-names.ts";
import {
  BOTH_TEAMS,
  isTeam,
  namesIn,
  OTHER,
  POINTS,
  SIDE,
  sideIn,
  TALLY,
  VERSUS,
} from "./contest-phrases.ts";
import { type Asked, takeScoreBounds } from "./contest-results.ts";
import { takeHandicapped } from "./contest-spreads.ts";

const OVER_UNDER = "(o/u | over/under | over or under)";
const BOTH = `(${BOTH_TEAMS} | [both] ${SIDE} and ${OTHER})`;
const SO_MANY = `<amount> [+ | or more] [total] ${POINTS}`;
const TOTAL = `(combined [_] [total | final] (total | score | ${POINTS}) | (${POINTS} | game | match) total | total [combined] [number of] (${POINTS} | score))`;
const TOGETHER =
  "(together | combined | between them | in total | a (combined [total of] | total of))";
const SCORES = "([to] score | scores | scored)";

/** A half is set so that no score can equal it, so it is a line even where nothing calls it one. */
function takeBareHalf(clause: Clause): Captures | undefined {
  const last = clause.tokens.at(-1);
  const isLine = last?.pause && /^\d+\.5$/.test(last.text);
  return isLine ? clause.take("{line: <amount>} $") : undefined;
}

function takeLine(clause: Clause): Pick<Asked, "bounds" | "line"> {
  const stated =
    clause.take(`[total] [be | go] ${OVER_UNDER} [line] {line: <amount>}`) ??
    clause.take(`{line: <amount>} [${POINTS}] ${OVER_UNDER}`);
  const bounds = stated ? undefined : takeScoreBounds(clause);
  const [line] = quantitiesIn((bounds ? undefined : (stated ?? takeBareHalf(clause)))?.line);
  clause.takeAll(`[total | combined] ${POINTS} [in total | combined]`);
  return { bounds, line: line?.value };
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

const TOTALS = [
  `${BOTH} ([to] combine (to score | for) | together ${SCORES} | ${SCORES} a combined) [[a] total of]`,
  `how many [total | combined] ${POINTS} (were | will be | are) scored [by ${BOTH}] [${TOGETHER}]`,
  `how many (total | combined) ${POINTS} (did | will | do) ${BOTH} score [${TOGETHER}]`,
  `(add [up | together] | [the] (sum | total) of) ${BOTH} ['s] ${TALLY} [together]`,
  `(add [up | together] | [the] (sum | total) of) [the] ${TALLY} [scored] [(of | by) ${BOTH}] [together]`,
  `${BOTH} ['s] (${TOTAL} | ${TALLY} (add up | sum) to)`,
  `^ [the] ${POINTS} [scored] by both (teams | sides) $`,
  `[the] (${TOTAL} | all ${POINTS}) [scored] [(by | of) ${BOTH}] [${TOGETHER}]`,
];

function takeTotal(clause: Clause): Asked | undefined {
  let total: Captures | undefined;
  for (const phrase of TOTALS) total ??= clause.take(phrase);
  // Without such a word, "both teams score 3" may be said of each.
  if (!total && clause.has(TOGETHER)) {
    total =
      clause.take(`how many ${POINTS} (did | will | do) ${BOTH} score`) ??
      clause.take(`${BOTH} (${SCORES} | ['s] ${TALLY})`) ??
      clause.take(`${POINTS} [scored] by ${BOTH}`);
    if (total) clause.take(TOGETHER);
  }
  return (
    total && {
      operation: { type: "total" },
      others: namesIn(total.side, total.other),
      ...takeLine(clause),
    }
  );
}

const TEAM_TALLIES = [
  `^ [will] ${SIDE} ['s] [total] ${POINTS} [total]`,
  `[the] [total] [number of] ${POINTS} [scored] (by | for) ${SIDE} [alone | only]`,
];

/** "Bucks total points" is one side's, where a player's or a competition's name would leave it in doubt. */
function takeTeamTally(clause: Clause): Asked | undefined {
  const phrase = TEAM_TALLIES.find(
    (each) =>
      isTeam(clause.copy().take(each)?.side?.text ?? "") &&
      !clause.has(`(by | for) [the] <name> (and | at | ${VERSUS})`),
  );
  const own = phrase && clause.take(phrase);
  return own ? ownScore(own, clause) : undefined;
}

function takeOwnScore(clause: Clause): Asked | undefined {
  if (clause.has(`more ${POINTS} than`)) return undefined;
  const own =
    clause.take(`how many ${POINTS} (did | will | do | does) ${SIDE} score`) ??
    clause.take(
      `${SIDE} ([_] team total | ${SCORES} | ['s] [own] [final] score | (finish | finishes | end | ends) with | (put | puts) up)`,
    );
  return own && ownScore(own, clause);
}

const ownScore = (own: Captures, clause: Clause): Asked => ({
  operation: { type: "score" },
  side: sideIn(own),
  ...takeLine(clause),
});

function takeWinningMargin(clause: Clause): Asked | undefined {
  // A plural's apostrophe is no token.
  const owner = /s['’] (?:winning )?margin/.test(clause.text) ? SIDE : `${SIDE} 's`;
  const margin = clause.take(
    `[${owner} | the] [final] (winning margin | margin of victory) [in ${POINTS}] [over ${OTHER}] [(whichever (team | side) | whoever) wins]`,
  );
  if (!margin) return undefined;
  const side = sideIn(margin);
  const operation = { type: side ? "margin" : "winning_margin" } as const;
  return { operation, side, others: namesIn(margin.other), ...takeLine(clause) };
}

/** A line that names no side is for both together. */
function takeBareLine(clause: Clause): Asked | undefined {
  const isTotal =
    clause.has(`${OVER_UNDER} <amount>`) ||
    clause.has(`${SO_MANY} [be | are] scored`) ||
    (clause.has(SO_MANY) && takeSides(clause.copy(), false).length === 2);
  const isOwn = clause.has("(by | win | wins | beat | beats)");
  return isTotal && !isOwn ? { operation: { type: "total" }, ...takeLine(clause) } : undefined;
}

export const takeScores = (clause: Clause): Asked | undefined =>
  takeHandicapped(clause) ??
  takeBothScore(clause) ??
  takeTeamTally(clause) ??
  takeTotal(clause) ??
  takeOwnScore(clause) ??
  takeWinningMargin(clause) ??
  takeBareLine(clause);
