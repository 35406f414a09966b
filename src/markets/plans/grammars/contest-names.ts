// The names in a claim: those of its two sides, and the event's.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { EVENT_NOUNS, namesContest, ROUND_TERMS } from "../../../shared/text/names/events.ts";
import { FUNCTION_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
import { GAME, isTeam, namesIn, OTHER, SIDE, VERSUS } from "./contest-phrases.ts";
import { plainWords } from "./noun-phrase.ts";
import { unparsed } from "./unparsed.ts";

/** Words that only introduce a contest. */
const FILLER =
  wordSet(`upcoming scheduled originally listed played held run official game match matchup fixture
  fight bout doubleheader double header refers market go scored title moneyline team teams during slated`);

const MEETS =
  "[will | (is | are) (scheduled | set | due) to] (face | faces | play | plays | host | hosts | visit | visits | meet | meets | (take | takes) on | (are | is) at) [against | at]";
export const MEETING = `${SIDE} ${MEETS} ${OTHER}`;
export const MUTUAL_MEETING = `${SIDE} and ${OTHER} ${MEETS} [each other]`;

/** The "A vs. B:" that a question may start with. */
export function takeHeading(clause: Clause): string[] | undefined {
  const isHeading = clause.has(
    `^ [<name>] ${SIDE} ${VERSUS} ${OTHER} [_] (who | which | will | spread)`,
  );
  const pair = isHeading ? clause.take(`${SIDE} ${VERSUS} ${OTHER}`) : undefined;
  return pair && namesIn(pair.side, pair.other);
}

/** "Sabres at Capitals" is a fixture, and "Best Picture at the Academy Awards" is not. */
function takeVisit(clause: Clause, mayBeAnyNames: boolean): string[] | undefined {
  const visit = clause.copy().take(`${SIDE} at ${OTHER}`);
  if (!visit || visit.all.has("at the")) return undefined;
  if (termsOf(visit.all.text).some((term) => EVENT_NOUNS.has(term))) return undefined;
  const names = namesIn(visit.side, visit.other);
  if (!mayBeAnyNames && !names.every(isTeam)) return undefined;
  clause.take(`${SIDE} at ${OTHER}`);
  return names;
}

/** "The Brook–Dunn final". A hyphen would make one name of the two. */
function takeDashedPair(clause: Clause): Captures | undefined {
  const phrase = `the {side: <name>} {other: <name>}`;
  const isPair = clause.has(
    `${phrase} (${GAME} | final | semi | semifinal | quarter | quarterfinal)`,
  );
  return isPair && clause.copy().take(phrase)?.all.text.includes("–")
    ? clause.take(phrase)
    : undefined;
}

/** "The Bucks' game at the Magic". */
function takeOwnedGame(clause: Clause): Captures | undefined {
  const phrase = `${SIDE} ['s] [_] [home | road | away] ${GAME} (against | at | with | ${VERSUS}) ${OTHER}`;
  const { side, other }: Partial<Captures> = clause.copy().take(phrase) ?? {};
  return side && other && namesIn(side, other).every(isTeam) ? clause.take(phrase) : undefined;
}

/** "Will the Bucks win at the Magic?" */
function takeHost(clause: Clause): Clause | undefined {
  const phrase = `_ [away] at ${OTHER}`;
  return isTeam(clause.copy().take(phrase)?.other?.text ?? "")
    ? clause.take(phrase)?.other
    : undefined;
}

/** "Bucks-Magic": one run of capitals, which is two known teams. */
function takeHyphenedTeams(clause: Clause): string[] | undefined {
  for (const { all } of clause.copy().takeAll("<name>")) {
    const names = all.text.split(/ ?[-/] ?/);
    if (names.length === 2 && names.every(isTeam) && clause.take(all.words.join(" "))) return names;
  }
  return undefined;
}

export function takeSides(clause: Clause, hasOutcomeNames: boolean): string[] {
  const pair =
    clause.take(`${SIDE} [home | away] (${VERSUS} | against) ${OTHER} [home | away]`) ??
    clause.take(`between ${SIDE} and ${OTHER}`) ??
    takeOwnedGame(clause) ??
    clause.take(MUTUAL_MEETING) ??
    clause.take(MEETING) ??
    (hasOutcomeNames ? clause.take(`^ ${SIDE} or ${OTHER} $`) : undefined) ??
    takeDashedPair(clause);
  if (pair) return namesIn(pair.side, pair.other);
  const visit = takeVisit(clause, hasOutcomeNames || clause.has(GAME)) ?? takeHyphenedTeams(clause);
  const opponent = `([at home | away | on the road] (against | ${VERSUS}) | (home | road | away) ${GAME} against | ${GAME} with) ${OTHER}`;
  return visit ?? namesIn(clause.take(opponent)?.other ?? takeHost(clause));
}

/** A name that nothing introduces as a contest could be a player, or another statistic: "Corners O/U 9.5". */
function assertOnlyEvents(clause: Clause): void {
  const rest = clause.copy();
  rest.takeAll(`((in | at | of | for | the | upcoming) [_] <name> | <name> [<word>] ${GAME})`);
  const stray =
    rest.takeAll("<name> [<amount>]").find(({ all }) => !namesContest(all.text))?.all.text ??
    rest.take("(with | as | and)")?.all.text;
  if (stray) unparsed(`No grammar accounts for "${stray}".`);
}

const isEventWord = (word: string): boolean =>
  termsOf(word).every((term) => EVENT_NOUNS.has(term) || ROUND_TERMS.has(term));

/** The rest names the event. A small word in it must be one that events are named with. */
export function eventIn(clause: Clause, sides: number, isDated: boolean): string {
  if (sides > 0) assertOnlyEvents(clause);
  const team = clause
    .copy()
    .takeAll("<name>")
    .find(({ all }) => isTeam(all.text));
  if (team) unparsed(`Nothing says what part "${team.all.text}" plays.`);
  if (clause.has("how many")) unparsed("No grammar accounts for what it counts.");
  // The sport, in "the League soccer match": its day tells the game anyway.
  const sport = isDated
    ? clause.copy().take(`(<name> | college) {sport: <word>} ${GAME}`)?.sport?.tokens[0]
    : undefined;
  const phrases = [
    "(most valuable player | box office | by election | (first | second) (leg | round) | (semi | quarter) (final | finals) | best <word> [<word>] at)",
    "(round of | round | stage | week | matchday | heat | <name>) <amount>",
  ].flatMap((phrase) => clause.takeAll(phrase).map(({ all }) => all.text));
  clause.takeAll(
    "((takes | taking) place | is (set | due) | (starts | starting | begins | beginning) _)",
  );
  plainWords(clause);
  if (clause.has("<name> (that | which)")) unparsed("No grammar accounts for its second clause.");
  const kept = clause.tokens.filter(
    (token) => clause.isName(token) || !(FUNCTION_WORDS.has(token.word) || FILLER.has(token.word)),
  );
  const small = kept.filter((token) => !clause.isName(token) && token !== sport);
  const odd = small.find(({ word }) => !isEventWord(word));
  // Other words may qualify the event's noun ("council election"), where the event must then be found by them.
  const qualifies =
    odd && sides < 2 && small.some(({ index, word }) => index > odd.index && isEventWord(word));
  if (odd && !qualifies) unparsed(`No grammar accounts for "${odd.text}".`);
  return [...kept.map(({ text }) => text), ...phrases].join(" ");
}
