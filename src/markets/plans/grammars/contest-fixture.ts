// Which contest a market is about, gathered from all of its clauses.
import { timestamp } from "../../../shared/calendar.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import {
  isPlayedAsSeries,
  namesContest,
  ONE_GAME,
  sideBetIn,
} from "../../../shared/text/names/events.ts";
import type { ContestPlan } from "../plan.ts";
import { instantsOf } from "../span.ts";
import type { ContestClaim } from "./contest-claim.ts";
import { mergeDays } from "./contest-days.ts";
import { Sides } from "./contest-sides.ts";
import { isDated, spanOf, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** These play no double-headers, so a game's number is its place in a series. */
const ONE_GAME_A_DAY = /\b(?:W?NBA|NHL|Stanley Cup)\b/;

const saysAllOf = (name: string, other: string): boolean =>
  termsOf(other).every((term) => termsOf(name).includes(term));

export class Fixture {
  readonly sides = new Sides();
  readonly #near: number;
  /** None of them says all that another does. */
  #events: string[] = [];
  #when: When = { from: {}, zones: [] };
  #isGame = false;
  #game?: number;

  constructor(near: number) {
    this.#near = near;
  }

  get when(): When {
    return this.#when;
  }

  get isOnOneDay(): boolean {
    return this.#when.from.date?.precision === "day" && !this.#when.to;
  }

  get isOneGame(): boolean {
    const { length } = this.sides.all;
    // With no side and no contest, a name and a day could be a player's.
    const isNamed = length === 1 || this.#events.some(namesContest);
    return this.#isGame || length === 2 || (isNamed && this.isOnOneDay);
  }

  note({ sides, side, event, when, isGame, game }: ContestClaim): void {
    this.sides.addAll(sides);
    if (side) this.sides.add(side);
    if (!this.#events.some((known) => saysAllOf(known, event)))
      this.#events = [...this.#events.filter((known) => !saysAllOf(event, known)), event];
    this.#when = mergeDays(this.#when, when, this.#near);
    this.#isGame ||= isGame;
    this.noteGame(game);
  }

  noteGame(game: number | undefined): void {
    if (game !== undefined && !(Number.isSafeInteger(game) && game > 0))
      unparsed(`There is no game ${game}.`);
    this.#game = agreed(this.#game, game, "game");
  }

  finish(): Pick<ContestPlan, "event" | "when" | "starts_at" | "game"> {
    const event = this.#event();
    const times = this.#times();
    if (!event && this.sides.all.length < 2 && !this.isOnOneDay)
      unparsed("It does not say which contest is meant.");
    const isInSeries = isPlayedAsSeries(event) || ONE_GAME_A_DAY.test(event);
    if (this.#game && isInSeries && !this.isOnOneDay)
      unparsed("It does not say on which day that game is played.");
    const mayBeTitle = this.sides.all.length === 1 || isPlayedAsSeries(event);
    const isMarked = event && mayBeTitle && this.#isGame && this.isOnOneDay;
    return {
      event: isMarked ? `${event} ${ONE_GAME}` : event,
      ...times,
      game: isInSeries ? undefined : this.#game,
    };
  }

  /** Two sides and a day fix a game, so its league and its round may be named apart. */
  #event(): string {
    const isFixed = this.isOnOneDay && this.sides.all.length === 2;
    if (this.#events.length > 1 && !isFixed)
      unparsed("It names another event than an earlier clause.");
    // "In Orlando" only says which side is at home.
    const event = this.#events.filter((name) => !(isFixed && this.sides.basedIn(name))).join(" ");
    if (this.sides.all.flat().includes(event)) unparsed(`Nothing says what part "${event}" plays.`);
    const bet = this.sides.all.length > 0 && sideBetIn(event);
    return bet ? unparsed(`No grammar accounts for "${bet}".`) : event;
  }

  #times(): Pick<ContestPlan, "when" | "starts_at"> {
    const { from, to, deadline } = this.#when;
    // A contest "by" a date is one of several that might be won.
    if (deadline) unparsed("It gives a deadline, and no date.");
    if (!isDated(this.#when)) return {};
    const zones = this.#when.zones.slice(0, 1);
    const when = spanOf(
      { from: { date: from.date }, to: to && { date: to.date }, zones },
      this.#near,
    );
    if (!when.zone || from.minute === undefined || to) return { when };
    return { when, starts_at: timestamp(instantsOf(spanOf({ from, zones }, this.#near)).start) };
  }
}
