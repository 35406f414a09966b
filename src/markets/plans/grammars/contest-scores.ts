// Claims on what is scored: totals, spreads and margins.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { negated, quantitiesIn } from "./comparison.ts";
import {
  BOTH_TEAMS,
  GAME,
  isTeam,
  namesIn,
  OTHER,
  POINTS,
  SIDE,
  sideIn,
  VERSUS,
} from "./contest-phrases.ts";
import { type Asked, takeScoreBounds } from "./contest-results.ts";
import { unparsed } from "./unparsed.ts";

const OVER_UNDER = "(o/u | over/under | over or under)";
const BOTH = `(${BOTH_TEAMS} | [both] ${SIDE} and ${OTHER})`;
const SO_MANY = `<amount> [+ | or more] [total] ${POINTS}`;
const TALLY = `[final] (score | scores | ${POINTS})`;
const TOTAL = `(combined [_] [total | final] (total | score | ${POINTS}) | (${POINTS} | game | match) total | total [combined] [number of] (${POINTS} | score))`;
const TOGETHER =
  "(together | combined | between them | in total | a (combined [total of] | total of))";
const SCORES = "([to] score | scores | scored)";
const HALF_LINE = /^[-−–+]\d+\.5$/;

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

/** "Northport (-2.5)", and perhaps its opponent's "(+2.5)". A whole number there could be the odds. */
function takeHandicap(clause: Clause): Captures | undefined {
  const phrase = `${SIDE} {line: <amount>}`;
  const [line] = quantitiesIn(clause.copy().take(phrase)?.line);
  if (!line || !HALF_LINE.test(line.text)) return undefined;
  const own = clause.take(phrase);
  const mirror = `_ (at | ${VERSUS}) ${OTHER} {line: <amount>}`;
  const isMirrored = quantitiesIn(clause.copy().take(mirror)?.line)[0]?.value === -line.value;
  return own && { ...own, other: isMirrored ? clause.take(mirror)?.other : undefined };
}

function takeSpread(clause: Clause): Asked | undefined {
  const spread =
    clause.take(`[point] (spread | handicap | (run | puck) line) ${SIDE} {line: <amount>}`) ??
    clause.take(
      `${SIDE} ([to] cover | covers) [a | the] [(spread | handicap | line) [of]] {line: <amount>} [point | goal | run | puck] [handicap | spread | line]`,
    ) ??
    takeHandicap(clause);
  const [line] = quantitiesIn(spread?.line);
  if (!spread || !line) return undefined;
  if (!/^[-−–+]/.test(line.text)) unparsed("Its handicap has no sign.");
  clause.take("(who | which (side | team)) [will] (cover | covers) [the spread]");
  const lead = -line.value;
  return {
    operation: { type: "margin" },
    side: sideIn(spread),
    others: namesIn(spread.other),
    bounds: { above: lead },
    line: lead,
  };
}

/** "Add 3.5 points to Northport's score". */
function takeAdjustment(clause: Clause): Asked | undefined {
  const adjusted = clause.take(
    `^ (add | {less: subtract | deduct | take}) {size: <amount>} [${POINTS}] (to | from) ${SIDE} ['s] ${TALLY}`,
  );
  const [size] = quantitiesIn(adjusted?.size);
  if (!adjusted || !size) return undefined;
  const handicap = adjusted.less ? -size.value : size.value;
  return { operation: { type: "margin" }, side: sideIn(adjusted), handicap };
}

export const WINS_OR_LOSES_NARROWLY = `${SIDE} (win | wins) [the ${GAME}] [outright] [[or] (tie | ties | draw | draws)] or (lose | loses) [it] by`;

/** A handicap, spelt out: "win, or lose by 3 or fewer", "Northport's score minus Southbay's is above 3". */
function takeDifference(clause: Clause): Asked | undefined {
  const narrow = clause.take(WINS_OR_LOSES_NARROWLY);
  const claim = narrow ?? clause.take(`${SIDE} ['s] ${TALLY} minus ${OTHER} ['s] [${TALLY}]`);
  if (!claim) return undefined;
  const { bounds = unparsed("It compares the margin with nothing.") } = takeLine(clause);
  if (narrow && (bounds.above ?? bounds.at_least) !== undefined)
    unparsed("No grammar accounts for its condition.");
  return {
    operation: { type: "margin" },
    side: sideIn(claim),
    others: namesIn(claim.other),
    bounds: narrow ? negated(bounds) : bounds,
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

const TOTALS = [
  `${BOTH} ([to] combine (to score | for) | together ${SCORES} | ${SCORES} a combined) [[a] total of]`,
  `how many [total | combined] ${POINTS} (were | will be | are) scored [by ${BOTH}] [${TOGETHER}]`,
  `how many (total | combined) ${POINTS} (did | will | do) ${BOTH} score [${TOGETHER}]`,
  `(add [up | together] | [the] (sum | total) of) ${BOTH} ['s] ${TALLY} [together]`,
  `(add [up | together] | [the] (sum | total) of) [the] [two] ${TALLY} [scored] [(of | by) ${BOTH}] [together]`,
  `${BOTH} ['s] ${TOTAL}`,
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
  if (clause.has(`${SCORES} more ${POINTS} than`)) return undefined;
  const own =
    clause.take(`how many ${POINTS} (did | will | do | does) ${SIDE} score`) ??
    clause.take(
      `${SIDE} ([_] team total | ${SCORES} | ['s] [own] [final] score | (finish | finishes | end | ends) with | (put | puts) up)`,
    ) ??
    clause.take(`team total ${SIDE}`);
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
    (clause.has(SO_MANY) &&
      (clause.has(`(${VERSUS} | <name> at <name>)`) || clause.has(`${SO_MANY} in`)));
  const isOwn = clause.has("(by | win | wins | beat | beats)");
  return isTotal && !isOwn ? { operation: { type: "total" }, ...takeLine(clause) } : undefined;
}

export const takeScores = (clause: Clause): Asked | undefined =>
  takeAdjustment(clause) ??
  takeDifference(clause) ??
  takeSpread(clause) ??
  takeBothScore(clause) ??
  takeTeamTally(clause) ??
  takeTotal(clause) ??
  takeOwnScore(clause) ??
  takeWinningMargin(clause) ??
  takeBareLine(clause);
