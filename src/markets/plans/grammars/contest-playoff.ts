// Markets on who wins a playoff series.
import { yearOf } from "../../../shared/calendar.ts";
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { playoffsOf, SERIES_GAMES } from "../../../shared/text/names/playoffs.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { type ContestPlan, PLAN_VERSION } from "../plan.ts";
import { quantitiesIn } from "./comparison.ts";
import { decisionByName, type Rule } from "./contest-decision.ts";
import { Edges } from "./contest-edges.ts";
import { BEATS, namesIn, OTHER, SIDE, VERSUS } from "./contest-phrases.ts";
import { assertNoSideBet, isRemarkOnWholeGames } from "./contest-remarks.ts";
import { Sides } from "./contest-sides.ts";
import { takeFrame } from "./contest-statements.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Payout } from "./outcomes.ts";
import { endOfWhen, isDated, takeWhen, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

const ADVANCES = "(advance | advances | progress | progresses | (go | goes) through)";
const ELIMINATES = "([to] (eliminate | knock out) | eliminates | knocks out | (get | gets) past)";
const FIRST_TO_FOUR =
  "[that is | i.e] [the] first [team | side] to [win | reach] {wins: <amount>} [wins | games | victories]";
const BEGINS = "[which | that] (begins | starts | opens | beginning | starting) [on] {day: <date>}";
const ROUND = "(first | second | third | 1st | 2nd | 3rd) round";
const STAGE = `(stanley cup | eastern | western | east | west | conference | playoff | playoffs | semifinal | semifinals | final | finals | ${ROUND} | round <amount>)`;
const WINS_TITLE =
  "(win | wins) [the] [_] [nba | nhl] (finals | stanley cup | [eastern | western] conference)";
const SERIES_WORDS = wordSet("market refers matchup winner upcoming team side whichever whoever");

/** The length of a series that so many wins decide. */
function lengthWonBy(found: Captures | undefined): number | undefined {
  const [wins] = quantitiesIn(found?.wins);
  return wins && 2 * wins.value - 1;
}

class PlayoffBuilder implements PlanBuilder {
  readonly boilerplate = assertNoSideBet;
  readonly #setting: Setting;
  readonly #edges: Edges;
  readonly #sides = new Sides();
  readonly #rules: Rule[] = [];
  readonly #backed: string | undefined;
  #paysWinner = false;
  #isSeries = false;
  #isPlayoff = false;
  #year?: number;
  #league?: string;

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#edges = new Edges(setting);
    if (!question.has(`(${VERSUS} | ${BEATS} | ${ELIMINATES} | ${ADVANCES} | series)`))
      unparsed("It is no playoff series.");
    this.#backed = this.#read(question);
  }

  takes(sentence: Clause): boolean {
    return isRemarkOnWholeGames(sentence) || this.#edges.takeSentence(sentence);
  }

  rule(condition: Clause, payout: Payout): void {
    if (this.#edges.takeRule(condition, payout)) return;
    const side = this.#read(condition);
    if (!side || !payout.outcome) unparsed("No grammar accounts for its condition.");
    this.#rules.push({ side, outcome: payout.outcome });
  }

  statement(sentence: Clause): void {
    this.#paysWinner ||= takeFrame(sentence) && sentence.has(`(winner | wins | ${ADVANCES})`);
    if (
      !sentence.has(`(series | matchup | ${STAGE} | ${ADVANCES} | ${FIRST_TO_FOUR})`) ||
      this.#read(sentence)
    )
      unparsed("No grammar accounts for it.");
  }

  finish(otherwise: string | undefined): ContestPlan {
    const { near, outcomes } = this.#setting;
    const sides = this.#sides;
    if (!this.#isSeries || !this.#isPlayoff || sides.all.length < 2)
      unparsed("It is no playoff series.");
    // A bare question is left to the contest grammar, whose plan a report of the result can answer.
    if (this.#rules.length === 0 && !this.#paysWinner) unparsed("No rule says who is paid.");
    const playoffs =
      playoffsOf(sides.all, this.#year ?? yearOf(near)) ??
      unparsed("It does not say which playoffs are meant.");
    agreed(this.#league, playoffs.league, "league");
    const end = this.#edges.all.find(({ beyond }) => beyond)?.beyond ?? playoffs.end;
    if (end <= playoffs.start || end.slice(0, 4) !== playoffs.start.slice(0, 4))
      unparsed("Its limit is not in the year of its playoffs.");
    const title = { side: this.#backed };
    return {
      family: "contest",
      version: PLAN_VERSION,
      event: `${playoffs.league} playoffs`,
      sides: sides.all,
      when: { start: playoffs.start, end },
      operation: { type: "best_of", games: SERIES_GAMES },
      decision: decisionByName({ title, rules: this.#rules, otherwise, outcomes, sides }),
      edges: this.#edges.all,
    };
  }

  /** Notes what a clause says of the series, and gives the side that it says wins. */
  #read(clause: Clause): string | undefined {
    const first = clause.take(`${SIDE} (is | are) ${FIRST_TO_FOUR}`);
    agreed(SERIES_GAMES, lengthWonBy(first), "length of series");
    this.#takeSeason(clause);
    this.#takeStage(clause);
    const win =
      first ??
      clause.take(`${SIDE} ((${BEATS} | ${ELIMINATES}) ${OTHER} | [to] win | wins | ${ADVANCES})`);
    if (win)
      agreed(
        SERIES_GAMES,
        lengthWonBy(clause.take("_ {wins: <amount>} games")),
        "length of series",
      );
    else
      clause.take(
        `(who | which | that | whoever | whichever) [team | side] [will] (win | wins | ${ADVANCES})`,
      );
    const pair =
      clause.take(`${SIDE} ${VERSUS} ${OTHER}`) ??
      clause.take(`between ${SIDE} and ${OTHER}`) ??
      clause.take(`^ ${SIDE} or ${OTHER} $`);
    const opponent = clause.take(`(against | over | past | with | ${VERSUS}) ${OTHER}`);
    if (!clause.isSpent(SERIES_WORDS)) unparsed("No grammar accounts for it.");
    this.#sides.addAll(namesIn(pair?.side, pair?.other, win?.side, win?.other, opponent?.other));
    return win?.side?.text;
  }

  #takeStage(clause: Clause): void {
    const isFarAhead = clause.has(
      `(${ADVANCES} to [the] [_] [nba | nhl] ${STAGE} | ${WINS_TITLE})`,
    );
    // A side may win this series and still not go so far, which only a "No" would pay for.
    if (isFarAhead && this.#setting.outcomes.no) unparsed("It may ask about more than one series.");
    this.#isSeries ||= isFarAhead || clause.has(`(series | ${ADVANCES} | ${ELIMINATES})`);
    this.#isPlayoff ||= clause.has(`(${STAGE} | ${ADVANCES} | ${ELIMINATES})`);
    agreed(SERIES_GAMES, lengthWonBy(clause.take(FIRST_TO_FOUR)), "length of series");
    const [games] = quantitiesIn(clause.take("best of (seven | {games: <amount>})")?.games);
    agreed(SERIES_GAMES, games && Math.abs(games.value), "length of series");
    clause.takeAll(`(${STAGE} | nba | nhl | next round | to advance | series [winner])`);
  }

  #noteYear(when: When): void {
    const year = isDated(when) ? yearOf(endOfWhen(when, this.#setting.near) - 1) : undefined;
    this.#year = agreed(this.#year, year, "year");
  }

  #takeSeason(clause: Clause): void {
    const opening = clause.has("series") ? clause.take(BEGINS)?.day : undefined;
    if (opening) this.#noteYear(takeWhen(opening));
    const when = takeWhen(clause);
    if (when.to || ["day", "month"].includes(when.from.date?.precision ?? ""))
      unparsed("It gives a date, so it may be about one game.");
    this.#noteYear(when);
    for (const league of ["NBA", "NHL"].filter((name) => clause.has(name.toLowerCase())))
      this.#league = agreed(this.#league, league, "league");
  }
}

export const playoffFamily: Family = (question, setting) => new PlayoffBuilder(question, setting);
