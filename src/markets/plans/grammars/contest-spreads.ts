// Claims on a margin with a handicap, however it is put.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { negated, quantitiesIn } from "./comparison.ts";
import { GAME, namesIn, OTHER, POINTS, SIDE, sideIn, TALLY, VERSUS } from "./contest-phrases.ts";
import { type Asked, takeScoreBounds } from "./contest-results.ts";
import { unparsed } from "./unparsed.ts";

const HALF_LINE = /^[-−–+]\d+\.5$/;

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
  const bounds = takeScoreBounds(clause) ?? unparsed("It compares the margin with nothing.");
  clause.take(POINTS);
  if (narrow && (bounds.above ?? bounds.at_least) !== undefined)
    unparsed("No grammar accounts for its condition.");
  return {
    operation: { type: "margin" },
    side: sideIn(claim),
    others: namesIn(claim.other),
    bounds: narrow ? negated(bounds) : bounds,
  };
}

export const takeHandicapped = (clause: Clause): Asked | undefined =>
  takeAdjustment(clause) ?? takeDifference(clause) ?? takeSpread(clause);
