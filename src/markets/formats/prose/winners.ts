// Statements that place one name: "won the cup", "was elected", "was won by", "finished second".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Entrant, Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { isEvent, MATCH_WORDS, namesFinal, takeEvent } from "./events.ts";
import { matchOf, titleOf } from "./matches.ts";
import { type Setting, settingOf } from "./setting.ts";
import { headlinedOpponent, SIDE, subjectOf, TITLES } from "./sides.ts";
import { type Situation, situate } from "./situation.ts";
import { around, clauseOf, either, mentionOf, oneOf, orEmpty } from "./wording.ts";

export const MAY_NAME_WINNER =
  mentionOf(`won clinched retained captured claimed lifted wins? victory
  winners? champions? (?:re)?elected named voted awarded finished came placed`);

export const HONOUR = anyOf([
  /winners?|champions?|mvp|most valuable player|of the year|award|prize|best \w+/,
]);
/** Beside these, a title was shared, lost again, or won at some other time. */
const QUALIFIES_TITLE = anyOf([
  /but|jointly|shar\w+|tied?|again|defen[cs]e|defends?|returns?|before|as an?|(?:un)?like/,
]);

const PLACES = ["first", "second", "third", "fourth", "fifth"];
const BE = "(is | are | was | were | been)";
const HOLDER = "(winner | winners | champion | champions)";

/** What stands between a name and its prize. */
const PREDICATES = [
  "{won: won} | clinched | retained | captured | {loose: claimed | lifted} | {present: win | wins}",
  `${BE} [crowned | declared | named] [the] ${HOLDER} of`,
  `${BE} [re] {office: elected | reelected} [as]`,
  `(finished | came | placed) {place: ${either(PLACES)}} [place] (in | at)`,
  `${BE} {honour: awarded | named | voted | crowned}`,
  `{holder: ${BE}}`,
];

const NAME = `[<name> 's] ${TITLES} {name: ${SIDE}}`;
/** Statements in which the name comes after the verb. A prize may follow it. */
const PASSIVES = [
  `{prize: ...} (${BE} | has been) (won by | awarded to) ${NAME}`,
  `{prize: ...} (ended | finished) (in | with) a [<score>] (win | victory) for ${NAME}`,
  `the ${HOLDER} [of {prize: ...}] ${BE} ${NAME}`,
  `[the] [election] (officials | commission | judges | jury) [has | have] declared ${NAME} [the] winner [{of: of}]`,
  `voters [have] [re] {office: elected} ${NAME} [as]`,
];

interface Placing {
  name: string;
  rank: number;
  prize: Clause | undefined;
  setting: Setting | undefined;
}

const electionOf = (office: Clause | undefined): Clause | undefined =>
  office && clauseOf(`${office.text} election`);

/** Whether a verb gives this prize: one is named Player of the Year, but is not named mayor. */
function gives({ won, honour, holder }: Captures, prize: Clause | undefined): boolean {
  if (!prize) return won !== undefined;
  if (holder) return prize.has(`<name> ${HOLDER} $`);
  return !honour || HONOUR.test(prize.text);
}

function placingAfterName(
  predicate: string,
  { line }: Sentence,
  clause: Clause,
  asides: string,
): Placing | undefined {
  const found = clause.has(predicate) ? clause.copy().take(around(predicate)) : undefined;
  if (!found?.before || found.core?.tokens[0]?.pause) return undefined;
  if (found.present && !line.isHeading && !found.before.has("to $")) return undefined;
  const [subject, tail] = [subjectOf(found.before), orEmpty(found.after)];
  const prize = subject && takeEvent(tail);
  if (!subject || !gives(found, prize)) return undefined;
  const setting = settingOf({ ...subject, tail, asides });
  // A captain lifts the cup too, and a loser may claim the election.
  if (found.loose && !setting?.opponent) return undefined;
  const rank = PLACES.indexOf(found.place?.words[0] ?? "first") + 1;
  return { name: subject.name, rank, prize: found.office ? electionOf(prize) : prize, setting };
}

function placingBeforeName(passive: string, clause: Clause, asides: string): Placing | undefined {
  const tail = clause.copy();
  const found = tail.take(`^ ${passive}`);
  if (!found?.name) return undefined;
  const named = found.office || found.of ? takeEvent(tail) : (found.prize ?? clauseOf("the title"));
  if (!named || !isEvent(named)) return undefined;
  const setting = settingOf({ lead: clauseOf(""), isSetOff: false, tail, asides });
  return {
    name: found.name.text,
    rank: 1,
    prize: found.office ? electionOf(named) : named,
    setting,
  };
}

/** "Lakeside won" and "won the match" name no title, unless the match is a final. */
function isOfFinal({ line }: Sentence, events: readonly Clause[]): boolean {
  return (events.length > 0 ? events.map(({ text }) => text) : line.headings).some(namesFinal);
}

export const rankingOf = (entrant: Entrant, situation: Situation): Result => ({
  kind: "ranking",
  method: "statement",
  status: "final",
  entrants: [entrant],
  ...situation,
});

function* resultsOf(
  sentence: Sentence,
  { name, rank, prize, setting }: Placing,
): Generator<Result> {
  if (!setting || QUALIFIES_TITLE.test(setting.rest)) return;
  const events = [prize ?? [], setting.events]
    .flat()
    .filter((event) => !event.has(`^ the ${oneOf(MATCH_WORDS)} $`));
  const isTitle = prize !== undefined && !prize.has(`(^ (a | an | their) | ${oneOf(MATCH_WORDS)})`);
  const isBare = !isTitle && events.length === 0 && setting.places.length === 0;
  const opponent = setting.opponent ?? (isBare ? headlinedOpponent(sentence, name) : undefined);
  if (opponent) {
    const match = rank === 1 && matchOf(sentence, [name, opponent], { ...setting, events });
    if (match) yield match;
    if (match && isTitle) yield* titleOf(match, prize);
    return;
  }
  const situation = situate(sentence, { ...setting, events });
  if (!situation || !(isTitle || isOfFinal(sentence, events))) return;
  // One word may have its capital only because it opens the sentence: "Experience won the final".
  const mayBeWord = !name.includes(" ") && identitiesOf(name).length === 0;
  yield {
    ...rankingOf({ names: [name], rank, mayBeWord }, situation),
    decidedIn: setting.decidedIn,
  };
}

export function* winnersIn(sentence: Sentence, clause: Clause, asides: string): Generator<Result> {
  const placing = [
    ...PREDICATES.map((predicate) => placingAfterName(predicate, sentence, clause, asides)),
    ...PASSIVES.map((passive) => placingBeforeName(passive, clause, asides)),
  ].find((each) => each?.setting);
  if (placing) yield* resultsOf(sentence, placing);
}
