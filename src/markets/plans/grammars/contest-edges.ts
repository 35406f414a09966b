// What a market pays if its contest is put off, called off or broken off.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Edge } from "../plan.ts";
import { localTime } from "../span.ts";
import { GAME, THIS_MARKET } from "./contest-phrases.ts";
import type { Setting } from "./family.ts";
import type { Payout } from "./outcomes.ts";
import { endOfWhen, isDated, takeWhen } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const SUBJECT = `^ [the start [time] of] (it | (the | this | either | any) (${GAME} | series) | (either | any) of the games | is)`;
export const NO_MAKE_UP = "(with no | without a) (make up | makeup) [game]";
const CANCELLED = `(canceled | cancelled) [entirely] [${NO_MAKE_UP}] [before that date]`;
const PUT_OFF = "(postponed | delayed | rescheduled | not [been] (played | completed | finished))";
const NOT_THAT_DAY =
  "(not (take place | go ahead | played | held)) (on (that | the scheduled) (date | day) | as scheduled)";
const ASIDES = wordSet("entirely outright completely definitively permanently or otherwise");

const SUSPENDED = `^ if the ${GAME} [begins but] is suspended [and not completed on <date>] ${THIS_MARKET} will remain open until {limit: ...} at which point if (it | the ${GAME}) has not been (restarted | resumed) ${THIS_MARKET} will resolve [to] {outcome: ...} $`;

/** When a limit runs out. "11:59 PM" is the end of that day. */
function takeLimit(clause: Clause, near: number): string | undefined {
  const when = takeWhen(clause);
  if (!clause.isSpent(ASIDES)) unparsed("No grammar accounts for its condition.");
  if (!isDated(when))
    return when.from.minute === undefined && !when.to
      ? undefined
      : unparsed("It gives a time but no date.");
  const end = endOfWhen(when, near);
  return localTime(end % DAY === DAY - MINUTE ? end + MINUTE : end);
}

/** The edges that a market's clauses lay down. */
export class Edges {
  readonly all: Edge[] = [];
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Whether a rule is about the contest's fate, in which case it is noted. */
  takeRule(condition: Clause, payout: Payout): boolean {
    const clause = condition.copy();
    if (!clause.take(SUBJECT)) return false;
    const isOff = clause.take(NOT_THAT_DAY);
    const isCancelled = clause.take(CANCELLED) ?? isOff;
    const isMadeUp =
      payout.gives === "wait" &&
      clause.take("(postponed | delayed) (and | but) (played | completed)");
    const isPutOff = clause.takeAll(PUT_OFF).length > 0 || isMadeUp || isOff;
    if (!isCancelled && !isPutOff) return false;
    clause.take("(before it (begins | starts) | for any reason | to a later date)");
    const beyond = this.#takeBound(clause);
    if (beyond && !isPutOff) unparsed("No grammar accounts for its condition.");
    if (isCancelled) this.all.push({ case: "cancelled", ...payout });
    if (isPutOff) this.all.push({ case: "postponed", ...payout, beyond });
    return true;
  }

  /** Whether a sentence says how long a suspended game is waited for, in which case it is noted. */
  takeSuspension(sentence: Clause): boolean {
    const { limit, outcome }: Partial<Captures> = sentence.copy().take(SUSPENDED) ?? {};
    if (!limit || !outcome) return false;
    const { near, outcomes } = this.#setting;
    const beyond = takeLimit(limit, near) ?? unparsed("It does not say how long it waits.");
    this.all.push({ case: "suspended", ...outcomes.payoutOf(outcome), beyond });
    return true;
  }

  assertAfter(start = ""): void {
    if (this.all.some(({ beyond }) => beyond && beyond <= start))
      unparsed("Its limit comes before its contest.");
  }

  #takeBound(clause: Clause): string | undefined {
    const isSameLimit = clause.take("by (then | that (date | time) | $)");
    const isBounded = clause.take("(beyond | past | after)") ?? clause.has("by (<date> | <time>)");
    const limit = takeLimit(clause, this.#setting.near);
    if (Boolean(isBounded) !== Boolean(limit)) unparsed("No grammar accounts for its condition.");
    if (!isSameLimit) return limit;
    return (
      this.all.findLast(({ beyond }) => beyond)?.beyond ?? unparsed('Nothing says when "then" is.')
    );
  }
}
