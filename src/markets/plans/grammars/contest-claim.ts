// What one question or condition says about a match, a race, a vote or an award.
import type { Clause } from "../../../shared/text/clause.ts";
import { quantitiesIn } from "./comparison.ts";
import { takeGameTime } from "./contest-days.ts";
import { eventIn, takeHeading, takeSides } from "./contest-names.ts";
import { type Part, takePart } from "./contest-parts.ts";
import { GAME, LEAGUES, PLACE, placeOf, VERSUS } from "./contest-phrases.ts";
import { takeAsides } from "./contest-remarks.ts";
import { type Asked, takeBallot, takeResult } from "./contest-results.ts";
import { takeScores } from "./contest-scores.ts";
import { isDated, type When } from "./time.ts";

export interface ContestClaim extends Omit<Asked, "others"> {
  sides: string[];
  event: string;
  when: When;
  /** It speaks of one game, and so not of a title. */
  isGame: boolean;
  /** Which game of a double-header or a series. */
  game?: number;
  part?: Part;
}

function takeGameNumber(clause: Clause): number | undefined {
  const ordinal = clause.take(
    `[in] [the] (${PLACE} game [of] | game {number: <amount>} [of [the | a] [doubleheader | double header]])`,
  );
  return placeOf(ordinal?.place) ?? quantitiesIn(ordinal?.number)[0]?.value;
}

/** Taken first, or it would be the end of a team's name in "the Sabres at Capitals NHL game". */
function takeLeague(clause: Clause, hasDate: boolean): string | undefined {
  if (hasDate) clause.take("regular season");
  if (hasDate && clause.has("nfl")) clause.take("week <amount>");
  const isOfGame = clause.has(
    `${LEAGUES} [<word>] (${GAME} | opener | moneyline | spread | total)`,
  );
  const isLabel = clause.tokens[1]?.pause && clause.has(`^ ${LEAGUES} ... (${VERSUS} | at)`);
  return isOfGame || isLabel ? clause.take(LEAGUES)?.all.text : undefined;
}

/** A lone side is only the claim's subject, until it has an opponent. */
function sidesOf(named: readonly string[], subject: string | undefined): string[] {
  return [...new Set(named.length === 1 && subject ? [subject, ...named] : named)];
}

export function readContestClaim(
  written: Clause,
  hasOutcomeNames: boolean,
  isOfMatch: boolean,
): ContestClaim {
  const clause = written.copy();
  const authority = takeAsides(clause);
  const when = takeGameTime(clause);
  // A chart is dated by a day of its week.
  if (isDated(when)) clause.take("(for | in | on) the (week | weekend) _");
  const league = takeLeague(clause, isDated(when)) ?? authority;
  if (clause.has("the visiting <name>")) clause.take("the visiting");
  const game = takeGameNumber(clause);
  const part = takePart(clause);
  const heading = takeHeading(clause);
  const { others = [], ...asked } =
    takeBallot(clause) ?? takeScores(clause) ?? takeResult(clause, part) ?? {};
  const sides = sidesOf(
    [...(heading ?? takeSides(clause, hasOutcomeNames)), ...others],
    asked.side,
  );
  const event = [league, eventIn(clause, isOfMatch ? 2 : sides.length, isDated(when))]
    .filter(Boolean)
    .join(" ");
  return { ...asked, sides, event, when, part, game, isGame: written.has(GAME) };
}
