// Which part of a game counts.
import type { Clause } from "../../../shared/text/clause.ts";
import type { ContestPlan } from "../plan.ts";
import { quantitiesIn } from "./comparison.ts";
import { POINTS } from "./contest-phrases.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** Football's `extra_time` leaves open whether a shoot-out counts. */
export type Part = NonNullable<ContestPlan["part"]> | "extra_time";

const SHOOTOUT = "[any | a] [penalty] (shootout | shootouts | shoot out | shoot outs | penalties)";
const OVERTIME = "[any | all | an] (overtime | overtimes | ot | extra (innings | play | periods))";
const EXTRAS = `(${OVERTIME} | [any] {football: extra time}) [period | periods] [[and | or] ${OVERTIME}] [[and | or] {shootout: ${SHOOTOUT}}] [[and | or] ${OVERTIME}]`;
const IF_PLAYED = "[if (played | needed | necessary | any | required | applicable)]";
const COUNTED = "(included | counted | considered)";
const STOPPAGE = "[(plus | and | including) [any] (stoppage | injury | added) time]";
const NINETY_MINUTES = 90;

const ONLY_EXTRAS = `((only | solely) [on] [the] [<word> [scored]] [in | after] (${OVERTIME} | extra time) | ^ (${OVERTIME} | extra time) [<word>] only)`;
const SHOOTOUT_GOALS = `(${SHOOTOUT} [goal | goals | kicks] | the goal [awarded | given] for [winning] ${SHOOTOUT})`;
const NO_SHOOTOUT = `^ [${OVERTIME} (counts | is included) but] ((do not | don't) count ${SHOOTOUT_GOALS} | ${SHOOTOUT_GOALS} ([is | are] excluded | (do | does) not count)) $`;

const PARTS: readonly [Part, string][] = [
  ["before_shootout", NO_SHOOTOUT],
  [
    "regulation",
    `(excluding | excludes | without | not (including | counting) | (does | will) not include) ${EXTRAS}`,
  ],
  [
    "regulation",
    `${EXTRAS} ((do | does | will) not count | [is | are | will be] (excluded | ignored) | ([is | are] not | will not be) ${COUNTED})`,
  ],
  ["regulation", `${EXTRAS} win (resolves | counts) [to | as] no $`],
  [
    "whole",
    `(including | includes | include | incl | inclusive of | counting) ${EXTRAS} ${IF_PLAYED}`,
  ],
  [
    "whole",
    `[with | ([a] (win | wins) | [any] ${POINTS} [scored]) (in | after)] ${EXTRAS} [win | wins] ${IF_PLAYED} [all | both | also] ([will | do | does] count | counts | [is | are | will be] ${COUNTED} | (is | are) part of the (game | match | result)) [as (a win | wins) | (toward | towards | in) the [final] (total | score | result | margin)] [too] ${IF_PLAYED}`,
  ],
  ["whole", `[whether] in regulation [time] [or] [in] ${EXTRAS}`],
  [
    "regulation",
    `[in | after | within | at the end of] [the] [first] {minutes: <amount>} minutes [of (regular | normal | regulation) (play | time) | of play] ${STOPPAGE}`,
  ],
  [
    "regulation",
    `[in | after | at the end of] (regulation [time] | (normal | regular) time) ${STOPPAGE} [only]`,
  ],
  ["first_half", "([in | of] [the] (first | 1st) half | 1h | at (halftime | half time))"],
];

export function takePart(clause: Clause): Part | undefined {
  const isOnlyExtras = clause.has(ONLY_EXTRAS);
  let found: Part | undefined;
  for (const [part, phrase] of PARTS) {
    const taken = clause.take(phrase);
    if (!taken) continue;
    if (quantitiesIn(taken.minutes).some(({ value }) => value !== NINETY_MINUTES))
      unparsed(`No grammar accounts for "${taken.all.text}".`);
    if (part === "whole" && isOnlyExtras) unparsed("It counts nothing but overtime.");
    const stopsShort = part === "whole" && taken.football && !taken.shootout;
    found = agreed(found, stopsShort ? "extra_time" : part, "part of the game");
  }
  return found;
}

/** The one part that all of a market's clauses are about. */
export class Parts {
  #stated?: Part;
  #ruled?: Part;
  /** That of each rule but a tie's. */
  readonly #paying: (Part | undefined)[] = [];

  note(part: Part | undefined): void {
    this.#stated = agreed(this.#stated, part, "part of the game");
  }

  noteRule({ part, isDraw }: { part?: Part; isDraw?: boolean }): void {
    this.#ruled = agreed(this.#ruled, part, "part of the game");
    if (!isDraw) this.#paying.push(part);
  }

  finish(): ContestPlan["part"] {
    const part = agreed(this.#stated, this.#ruled, "part of the game");
    // One rule's "at halftime" does not shorten the game for the others.
    const isShared = this.#paying.length > 0 && this.#paying.every((each) => each === part);
    if (!this.#stated && !isShared && (part === "first_half" || part === "regulation"))
      unparsed("Its rules are about different parts of the game.");
    return part === "extra_time" ? undefined : part;
  }
}
