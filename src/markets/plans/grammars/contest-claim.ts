// What one question or condition says about a match, a race, a vote or an award.
import type { Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { EVENT_NOUNS, namesContest, ROUND_TERMS } from "../../../shared/text/names/events.ts";
import { FUNCTION_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
import type { Bounds, ContestPlan } from "../plan.ts";
import { quantitiesIn, takeComparison } from "./comparison.ts";
import { plainWords } from "./noun-phrase.ts";
import { takeWhen, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export interface ContestClaim {
  /** Left out by a clause that only says which contest it is. */
  operation?: ContestPlan["operation"];
  /** The side that the claim is about. "" stands for "they". */
  side?: string;
  bounds?: Bounds;
  /** An over/under's line. */
  line?: number;
  isDraw?: boolean;
  sides: string[];
  event: string;
  when: When;
  game?: number;
  part?: ContestPlan["part"];
}

type Measured = Pick<ContestClaim, "operation" | "side" | "bounds" | "line" | "isDraw"> & {
  others?: string[];
};

const POINTS = "(point | points | goal | goals | run | runs)";
const SIDE = "([the] {side: <name>} | {they: they})";
const OTHER = "[the] {other: <name>}";
export const LEAGUES = "(mlb | nba | wnba | nfl | nhl | mls)";
const VERSUS = "(vs | v | versus | @)";
const WINS = "(win | wins | won | be the winner of)";
const BEATS = "(beat | beats | defeat | defeats | (win | wins) (against | over))";
const WHO = "^ [<name> [_]] (who | which [<word> [<word>]]) [will | did]";
export const GAME =
  "(game | match | matchup | fixture | fight | bout | doubleheader | double header)";
export const REGULATION =
  "[in] (regulation [time] | normal time | [the] [first] <amount> minutes [of regular play] [plus stoppage time])";

// biome-ignore format: a table
const PLACES: Record<string, number> = {
  first: 1, "1st": 1, gold: 1, second: 2, "2nd": 2, silver: 2, third: 3, "3rd": 3, bronze: 3, fourth: 4, "4th": 4, fifth: 5, "5th": 5,
};
const PLACE = `{place: ${Object.keys(PLACES).join(" | ")}}`;
export const placeOf = (words: Clause | undefined): number | undefined =>
  PLACES[words?.words[0] ?? ""];

/** Words that only introduce a contest. */
const FILLER =
  wordSet(`upcoming scheduled played held run official game match matchup fixture fight bout doubleheader double
  header refers market go scored title moneyline team teams`);

const rank = (place = 1): ContestPlan["operation"] => ({ type: "rank", rank: place });

const sideIn = ({ side, they }: Partial<Record<string, Clause>>): string | undefined =>
  side?.text ?? (they && "");
const namesIn = (...names: (Clause | undefined)[]): string[] =>
  names.flatMap((name) => name?.text ?? []);

function takeLine(clause: Clause): Pick<Measured, "bounds" | "line"> {
  const [line] = quantitiesIn(
    clause.take("(o/u | over/under | over or under) {line: <amount>}")?.line,
  );
  const bounds = line ? undefined : takeComparison(clause)?.bounds;
  clause.takeAll(`[total] ${POINTS}`);
  return { bounds, line: line?.value };
}

function takeSpread(clause: Clause): Measured | undefined {
  const spread =
    clause.take(`^ spread ${SIDE} {line: <amount>}`) ??
    clause.take(
      `${SIDE} (cover | covers) (a | the) {line: <amount>} [point | goal | run] (handicap | spread | line)`,
    );
  const [line] = quantitiesIn(spread?.line);
  if (!spread || !line) return undefined;
  if (!/^[-−–+]/.test(line.text)) unparsed("Its handicap has no sign.");
  return {
    operation: { type: "margin" },
    side: sideIn(spread),
    bounds: { above: -line.value },
    line: -line.value,
  };
}

function takeScores(clause: Clause): Measured | undefined {
  if (clause.take("both teams [to] score $") ?? clause.take("both teams [to] score (in | on | _)"))
    return { operation: { type: "lower_score" }, bounds: { at_least: 1 } };
  const total =
    clause.take(`((both | the) teams | ${SIDE} and ${OTHER}) combine (to score | for)`) ??
    clause.take(
      `([the] (combined (total | score) | ${POINTS} total | total [number of] ${POINTS} [scored]) | how many [total] ${POINTS} (were | will be) scored [in total])`,
    );
  if (total) {
    const line = clause.copy();
    clause.take("how many");
    const before = line.has("(o/u | over or under)");
    return {
      operation: { type: "total" },
      others: namesIn(total.side, total.other),
      ...(before || line.has("<amount>") ? takeLine(clause) : {}),
    };
  }
  const own =
    clause.take(`(how many ${POINTS} (did | will) ${SIDE} score)`) ??
    clause.take(`${SIDE} (team total | score | scores)`);
  if (own) return { operation: { type: "score" }, side: sideIn(own), ...takeLine(clause) };
  if (clause.take(`([the] (winning margin | margin of victory) [in ${POINTS}])`))
    return { operation: { type: "winning_margin" }, ...takeLine(clause) };
  const isTotal =
    clause.has("(o/u | over/under) <amount>") ||
    clause.has(`<amount> [+ | or more] ${POINTS} [be] scored`);
  return isTotal ? { operation: { type: "total" }, ...takeLine(clause) } : undefined;
}

function takeWin(clause: Clause): Measured | undefined {
  if (clause.has(`${WHO} ${WINS}`)) return undefined;
  const win = clause.take(`${SIDE} (${BEATS} ${OTHER} | ${WINS})`);
  if (!win) return undefined;
  const claim = { side: sideIn(win), others: namesIn(win.other) };
  const score = clause.take("<score>")?.all.tokens[0];
  if (score?.kind === "score")
    return {
      ...claim,
      operation: { type: "exact_score", scores: score.scores },
      bounds: { at_least: 1 },
    };
  if (clause.take(`by how many ${POINTS}`)) return { ...claim, operation: { type: "margin" } };
  if (clause.take("by")) {
    const { bounds } = takeLine(clause);
    if (!bounds) unparsed("It does not say whether a wider margin counts.");
    return {
      ...claim,
      operation: { type: "margin" },
      bounds: (bounds.above ?? bounds.at_least) === undefined ? { ...bounds, above: 0 } : bounds,
    };
  }
  const manner = clause.take(
    "({shootout: on penalties | in a [penalty] (shootout | shoot out)} | (in | after) (overtime | extra time))",
  );
  return {
    ...claim,
    operation: {
      type: "rank",
      rank: 1,
      decided_in: manner && (manner.shootout ? "shootout" : "overtime"),
    },
  };
}

function takePlacing(clause: Clause): Measured | undefined {
  const subject = `(${WHO} | ${SIDE})`;
  const votes = clause.take(
    `${subject} (win | wins | won | get | gets | got | receive | receives | received) the most votes`,
  );
  if (votes) return { operation: { type: "rank", rank: 1, by_votes: true }, side: sideIn(votes) };
  const placed =
    clause.take(
      `${subject} (finish | finishes | finished | come | came | place | placed | take | took | ${WINS}) [in] [the] ${PLACE} [place | medal] (in | at | on | _ | $)`,
    ) ?? clause.take(`${subject} (be | was | is | reach) (number | no | #) {number: <amount>}`);
  if (placed)
    return {
      operation: rank(placeOf(placed.place) ?? quantitiesIn(placed.number)[0]?.value),
      side: sideIn(placed),
    };
  const loss = clause.take(`${subject} (lose | loses | lost) [to ${OTHER}]`);
  if (loss)
    return { operation: { type: "loser" }, side: sideIn(loss), others: namesIn(loss.other) };
  const unbeaten = clause.take(`${SIDE} (avoid | avoids) defeat`);
  return (
    unbeaten && { operation: { type: "margin" }, side: sideIn(unbeaten), bounds: { at_least: 0 } }
  );
}

function takeWinner(clause: Clause): Measured | undefined {
  if (
    clause.take("(end | ends | ended | finish | finishes) in a (draw | tie)") ??
    clause.take(`(${GAME} | it | result) is (a (draw | tie) | drawn | tied)`)
  )
    return { operation: rank(), isDraw: true };
  const asked =
    clause.take(`${WHO} (${WINS} | (is | was | be) the [official] (winner | champion) (of | _))`) ??
    clause.take("^ what (was | is | will be) the [final] (result | outcome) of") ??
    (clause.has(GAME)
      ? clause.take(`${WHO} (advance | advanced | advances) (from | _)`)
      : undefined) ??
    clause.take("(winner | champion) $") ??
    (clause.has("(mvp | most valuable player | (player | rookie | coach) of the year)")
      ? clause.take(`${WHO} (is | was | be) [named]`)
      : undefined);
  return asked && { operation: rank() };
}

/** A ballot measure passes if "Yes" wins the vote. */
function takeBallot(clause: Clause): Measured | undefined {
  const isBallot = clause.has(
    "(measure | proposition | prop | amendment | referendum | initiative)",
  );
  return isBallot && clause.take("(pass | passes | be approved)")
    ? { operation: rank(), side: "Yes" }
    : undefined;
}

/** The "A vs. B:" that a question may start with. */
function takeHeading(clause: Clause): string[] | undefined {
  const isHeading = clause.has(`^ [<name>] ${SIDE} ${VERSUS} ${OTHER} [_] (who | which)`);
  const pair = isHeading ? clause.take(`${SIDE} ${VERSUS} ${OTHER}`) : undefined;
  return pair && namesIn(pair.side, pair.other);
}

function takeSides(clause: Clause, hasOutcomeNames: boolean): string[] {
  const pair =
    clause.take(`${SIDE} (${VERSUS} | against) ${OTHER}`) ??
    clause.take(`between ${SIDE} and ${OTHER}`) ??
    (hasOutcomeNames || clause.has(GAME) ? clause.copy().take(`${SIDE} at ${OTHER}`) : undefined);
  if (!pair) return namesIn(clause.take(`against ${OTHER}`)?.other);
  if (!pair.all.has(`${SIDE} at`)) return namesIn(pair.side, pair.other);
  // "Best Picture at the Academy Awards" is no fixture.
  if (pair.all.has("at the") || termsOf(pair.all.text).some((term) => EVENT_NOUNS.has(term)))
    return [];
  clause.take(`${SIDE} at ${OTHER}`);
  return namesIn(pair.side, pair.other);
}

/** A name that nothing introduces as a contest could be a player, or another statistic: "Corners O/U 9.5". */
function assertOnlyEvents(clause: Clause): void {
  const rest = clause.copy();
  rest.takeAll(`((in | at | of | for | the) [_] <name> | <name> [<word>] ${GAME})`);
  const stray =
    rest.takeAll("<name> [<amount>]").find(({ all }) => !namesContest(all.text))?.all.text ??
    rest.take("(with | as | and)")?.all.text;
  if (stray) unparsed(`No grammar accounts for "${stray}".`);
}

/** The rest names the event. A small word in it must be one that events are named with. */
function eventIn(clause: Clause, sides: readonly string[]): string {
  if (sides.length > 0) assertOnlyEvents(clause);
  const numbered = clause
    .takeAll("(round of | round | stage | week | matchday | heat | <name>) <amount>")
    .map(({ all }) => all.text);
  const named = clause
    .takeAll(
      "(most valuable player | (first | second) leg | (semi | quarter) (final | finals) | best <word> [<word>] at)",
    )
    .map(({ all }) => all.text);
  plainWords(clause);
  if (clause.has("<name> (that | which)")) unparsed("No grammar accounts for its second clause.");
  const kept = clause.tokens.filter(
    (token) => clause.isName(token) || !(FUNCTION_WORDS.has(token.word) || FILLER.has(token.word)),
  );
  const isKnown = (term: string): boolean => EVENT_NOUNS.has(term) || ROUND_TERMS.has(term);
  const small = kept.filter((token) => !clause.isName(token));
  const odd = small.find(({ word }) => !termsOf(word).every(isKnown));
  // Other words may qualify the event's noun ("council election"), where the event must then be found by them.
  const qualifies =
    odd &&
    sides.length < 2 &&
    small.some(({ index, word }) => index > odd.index && termsOf(word).every(isKnown));
  if (odd && !qualifies) unparsed(`No grammar accounts for "${odd.text}".`);
  return [...kept.map(({ text }) => text), ...named, ...numbered].join(" ");
}

export function readContestClaim(written: Clause, hasOutcomeNames: boolean): ContestClaim {
  const clause = written.copy();
  const when = takeWhen(clause);
  // Taken first, or it would be the end of a team's name in "the Sabres at Capitals NHL game".
  const league = clause.has(`${LEAGUES} [<word>] (${GAME} | opener)`) && clause.take(LEAGUES);
  const ordinal = clause.take(
    `[in] [the] (${PLACE} game [of] | game {number: <amount>} of [the | a] (doubleheader | double header))`,
  );
  const part = clause.take(REGULATION)
    ? "regulation"
    : clause.take("([in | of] [the] (first | 1st) half | at half time)")
      ? "first_half"
      : undefined;
  const heading = takeHeading(clause);
  const { others = [], ...measured } =
    takeBallot(clause) ??
    takeSpread(clause) ??
    takeScores(clause) ??
    takePlacing(clause) ??
    takeWin(clause) ??
    takeWinner(clause) ??
    {};
  const pair = heading ?? takeSides(clause, hasOutcomeNames);
  const sides =
    pair.length + others.length > 0
      ? [
          ...new Set([
            ...(pair.length + others.length < 2 && measured.side ? [measured.side] : []),
            ...pair,
            ...others,
          ]),
        ]
      : [];
  return {
    ...measured,
    sides,
    event: [league ? league.all.text : [], eventIn(clause, sides) || []].flat().join(" "),
    when,
    part,
    game: placeOf(ordinal?.place) ?? quantitiesIn(ordinal?.number)[0]?.value,
  };
}
