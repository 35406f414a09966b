// What a market pays if its contest is put off, called off or broken off.
import { DAY, HOUR, MINUTE } from "../../../shared/calendar.ts";
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Edge } from "../plan.ts";
import { localTime } from "../span.ts";
import { quantitiesIn } from "./comparison.ts";
import { GAME, THIS_MARKET } from "./contest-phrases.ts";
import type { Setting } from "./family.ts";
import type { Payout } from "./outcomes.ts";
import { endOfWhen, isDated, takeWhen, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const SUBJECT = `^ [the start [time] of] (it | (the | this | either | any | a) (${GAME} | series | leg) | (either | any) of the games | is)`;
export const NO_MAKE_UP =
  "(with no | without a | and there is no) (make up | makeup) [game | date]";
const NEVER_MADE_UP =
  "(and | but) ([is | will] (not | never) [be] (made up | rescheduled | replayed | played) | no (make up | makeup) [game] is (played | scheduled))";
const CANCELLED = `(canceled | cancelled | cancellation | called off | never (played | (take | takes) place) | not (played | take place) at all) [entirely | outright | altogether | for good] [or abandoned] [${NO_MAKE_UP} | ${NEVER_MADE_UP}] [before that date]`;
const DELAYED =
  "(postponed | postponement | delayed | rescheduled | rained (out | off) | rainout | put off | moved to (another | a later) (day | date))";
const PUT_OFF = `(${DELAYED} | not [been] (played | completed | finished))`;
const NOT_THAT_DAY =
  "(not (take place | go ahead | played | held)) (on (that | the scheduled) (date | day) | as scheduled)";
const GRACE = `(within | [by | for] more than) (a | one | {count: <amount>}) ({hours: hours} | day | days | {weeks: week | weeks}) [(of | after) (that date | (the | its) (scheduled | original | listed) (date | start [time] | time))]`;
const MAX_GRACE = 366 * DAY;
const ASIDES = wordSet("entirely outright completely definitively permanently or otherwise");

const SUSPENDED = `^ if the ${GAME} [begins but] is suspended [and not completed on <date>] ${THIS_MARKET} will remain open until {limit: ...} at which point if (it | the ${GAME}) has not been (restarted | resumed) ${THIS_MARKET} will resolve [to] {outcome: ...} $`;

const MAKE_UP = "(its | the | a) (make up | makeup | rescheduled | replayed | new) [game | date]";
const WAITS = `((remain | remains | stay | stays | (keep | keeps) the market | kept) open | (carry | carries | carried | roll | rolls) over | wait | waits | (bets | it) (stand | stands) | (applies to | follows | (settles | resolves) on | use | uses) ${MAKE_UP} | ${MAKE_UP} (counts | decides | is used) | ([still] (count | counts) | settled | settles | resolved | resolves) [only] (when | whenever | once | after) | not (resolve | settle | be (resolved | settled)) until)`;
const VOIDS = "(void | voids | voided | refunded)";
/** With no negation, number or date among them, these add nothing to a fate and its payout. */
const FATE_WORDS = wordSet(`if should when case event game games match market bet bets stakes all
  then instead resolve resolves settle settles gets get`);
const WAITING_WORDS = wordSet(`${[...FATE_WORDS].join(" ")} until till whenever once eventually
  played completed finished made make up makeup rescheduled later new date day result`);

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

  readonly #scheduled: (() => When) | undefined;

  /** `scheduled` gives the time from which a limit such as "within two days" runs. */
  constructor(setting: Setting, scheduled?: () => When) {
    this.#setting = setting;
    this.#scheduled = scheduled;
  }

  /** Whether a rule is about the contest's fate, in which case it is noted. */
  takeRule(condition: Clause, payout: Payout): boolean {
    const clause = condition.copy();
    const isNoun = clause.has(`^ [of] [a | any] (${CANCELLED} | ${DELAYED})`);
    if (isNoun) clause.take(GAME);
    else if (!clause.take(SUBJECT)) return false;
    const isOff = clause.take(NOT_THAT_DAY);
    const isCancelled = clause.take(CANCELLED) ?? isOff;
    const isMadeUp =
      payout.gives === "wait" &&
      clause.take("(postponed | delayed) (and | but) (played | completed)");
    const isPutOff = clause.takeAll(PUT_OFF).length > 0 || isMadeUp || isOff;
    if (!isCancelled && !isPutOff) return false;
    // "Postponed within two days" would be the other side of the limit.
    if (clause.has("within") && !condition.has("not (played | completed | finished | been)"))
      unparsed("No grammar accounts for its condition.");
    clause.take("(before it (begins | starts) | for any reason | to a later date)");
    const beyond = this.#takeBound(clause);
    if (beyond && !isPutOff) unparsed("No grammar accounts for its condition.");
    if (isCancelled) this.all.push({ case: "cancelled", ...payout });
    if (isPutOff) this.all.push({ case: "postponed", ...payout, beyond });
    return true;
  }

  /** Whether a sentence says only what becomes of the market if the game is not played, in which case it is noted. */
  takeSentence(sentence: Clause): boolean {
    return (
      this.#takeSuspension(sentence) ||
      this.#takeWait(sentence.copy()) ||
      this.#takeVoid(sentence.copy())
    );
  }

  #takeWait(clause: Clause): boolean {
    const isWait = clause.take(WAITS) && clause.take(`${DELAYED} [or (${DELAYED} | suspended)]`);
    if (!isWait || !clause.isSpent(WAITING_WORDS)) return false;
    this.all.push({ case: "postponed", gives: "wait" });
    return true;
  }

  #takeVoid(clause: Clause): boolean {
    const isVoid = clause.takeAll(VOIDS).length > 0 && clause.take(CANCELLED);
    if (!isVoid || !clause.isSpent(FATE_WORDS)) return false;
    const outcome = this.#setting.outcomes.named("void");
    this.all.push({ case: "cancelled", gives: outcome ? "outcome" : "void", outcome });
    return true;
  }

  #takeSuspension(sentence: Clause): boolean {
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

  /** "Within two days" runs to the end of the second day, and "within 48 hours" from the start. */
  #takeGrace(clause: Clause): string | undefined {
    const grace = clause.take(GRACE);
    if (!grace) return undefined;
    const { from, to } = this.#scheduled?.() ?? unparsed("Nothing says when its limit starts.");
    const count = quantitiesIn(grace.count)[0]?.value ?? 1;
    const length = count * (grace.hours ? HOUR : DAY) * (grace.weeks ? 7 : 1);
    const isKnown = from.date?.precision === "day" && !to && (!grace.hours || from.minute);
    // No feed tells of a delay within the day.
    const isReadable = Number.isInteger(count) && length >= DAY && length <= MAX_GRACE;
    if (!isKnown || !isReadable || !clause.isSpent(ASIDES))
      unparsed("No grammar accounts for its condition.");
    const start = { from: grace.hours ? from : { date: from.date }, zones: [] };
    return localTime(endOfWhen(start, this.#setting.near) + length);
  }

  #takeBound(clause: Clause): string | undefined {
    const grace = this.#takeGrace(clause);
    if (grace) return grace;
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
