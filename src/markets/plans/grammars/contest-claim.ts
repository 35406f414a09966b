// What one question or condition says about a match, a race, a vote or an award.
import type { Clause } from "../../../shared/text/clause.ts";
import { quantitiesIn } from "./comparison.ts";
import { eventIn, takeHeading, takeSides } from "./contest-names.ts";
import { type Part, takePart } from "./contest-parts.ts";
import { GAME, LEAGUES, PLACE, placeOf } from "./contest-phrases.ts";
import { type Asked, takeBallot, takeResult } from "./contest-results.ts";
import { takeScores } from "./contest-scores.ts";
import { isDated, takeWhen, type When } from "./time.ts";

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

/** A lone side is only the claim's subject, until it has an opponent. */
function sidesOf(named: readonly string[], subject: string | undefined): string[] {
  return [...new Set(named.length === 1 && subject ? [subject, ...named] : named)];
}

export function readContestClaim(written: Clause, hasOutcomeNames: boolean): ContestClaim {
  const clause = written.copy();
  const when = takeWhen(clause);
  // A chart is dated by a day of its week.
  if (isDated(when)) clause.take("(for | in | on) the (week | weekend) _");
  // Taken first, or it would be the end of a team's name in "the Sabres at Capitals NHL game".
  const league = clause.has(`${LEAGUES} [<word>] (${GAME} | opener)`)
    ? clause.take(LEAGUES)?.all.text
    : undefined;
  const game = takeGameNumber(clause);
  const part = takePart(clause);
  const heading = takeHeading(clause);
  const { others = [], ...asked } =
    takeBallot(clause) ?? takeScores(clause) ?? takeResult(clause, part) ?? {};
  const sides = sidesOf(
    [...(heading ?? takeSides(clause, hasOutcomeNames)), ...others],
    asked.side,
  );
  const event = [league, eventIn(clause, sides, isDated(when))].filter(Boolean).join(" ");
  return { ...asked, sides, event, when, part, game, isGame: written.has(GAME) };
}
