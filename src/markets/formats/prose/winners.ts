// Statements that place one name: "won the cup", "was elected", "Winner: Lakeside", "finished second".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { EVENT, MATCH_WORDS, namesFinal } from "./events.ts";
import { matchOf, titleOf } from "./matches.ts";
import { type Setting, settingOf, situate } from "./setting.ts";
import { SIDE, subjectOf, TITLES } from "./sides.ts";
import { around, clauseOf, either, mentionOf, oneOf, orEmpty } from "./wording.ts";

export const MAY_NAME_WINNER = mentionOf(
  `won clinched retained captured claimed lifted wins? victory winners? champions? elected named voted awarded finished came placed`,
);

const PLACES = ["first", "second", "third", "fourth", "fifth"];
const BE = "(is | are | was | were | been)";
const HOLDER = "(winner | winners | champion | champions)";
const PRIZE = `{prize: ${EVENT}}`;
/** What may follow the name of whoever was placed. */
const PREDICATES = [
  `(won | clinched | retained | captured | {loose: claimed | lifted} | {present: win | wins}) ${PRIZE}`,
  `${BE} [crowned | declared | named] [the] ${HOLDER} of ${PRIZE}`,
  `${BE} [crowned] {prize: [the] [<date>] <name> ${HOLDER}}`,
  `${BE} crowned {prize: ${HOLDER}}`,
  `${BE} (awarded | named | voted) {honour: ${EVENT}}`,
  `${BE} [re] (elected | reelected) [as] {office: ${EVENT}}`,
  `(finished | came | placed) {place: ${either(PLACES)}} [place] (in | at) ${PRIZE}`,
  "won",
];

/** What may lead up to that name. */
const NAME = `[<name> 's] ${TITLES} {name: ${SIDE}}`;
const PASSIVES = [
  `${PRIZE} (${BE} | has been) (won by | awarded to) ${NAME}`,
  `${PRIZE} (ended | finished) (in | with) a [<score>] (win | victory) for ${NAME}`,
  `the ${HOLDER} [of ${PRIZE}] ${BE} ${NAME}`,
  `[the] [election] (officials | commission | judges | jury) [has | have] declared ${NAME} [the] winner [of ${PRIZE}]`,
  `voters [have] [re] elected ${NAME} [as] {office: ${EVENT}}`,
];

const prizeIn = ({ office, prize, honour }: Captures): Clause | undefined =>
  office ? clauseOf(`${office.text} election`) : (prize ?? honour);

const HONOUR = anyOf([
  /winners?|champions?|mvp|most valuable player|of the year|award|prize|best \w+/,
]);
const NOT_THIS_TIME = anyOf([
  /defending|reigning|former|past|previous|last|current|predicted|projected|likely|possible|my|our|toss|nominees?|runners?/,
]);
const TO_DEFEND = anyOf([/again|defen[cs]e|defend\w*|holders?/]);
const LABEL = /^(?<label>[^:]{3,80}): (?<value>[^:]{2,80}?)\.?$/;
const PLAIN_SECTION =
  /^\W*(?:(?:final|full[ -]time|match|official) )?(?:results?|scores?|summary|report|details|facts)?\W*$/i;

interface Placing {
  name: string;
  rank: number;
  prize: Clause | undefined;
  setting: Setting | undefined;
}

function* placingsAfterName(
  sentence: Sentence,
  clause: Clause,
  asides: string,
): Generator<Placing> {
  for (const predicate of PREDICATES) {
    const found = clause.has(predicate) ? clause.copy().take(around(predicate)) : undefined;
    if (!found?.before || found.core?.tokens[0]?.pause) continue;
    if (found.present && !sentence.line.isHeading && !found.before.has("to $")) continue;
    if (found.honour && !HONOUR.test(found.honour.text)) continue;
    const subject = subjectOf(found.before);
    if (!subject) continue;
    const prize = prizeIn(found);
    const rank = PLACES.indexOf(found.place?.words[0] ?? "first") + 1;
    const setting = settingOf({ ...subject, tail: orEmpty(found.after), asides });
    // A captain lifts the cup too, and a loser may claim the election.
    if (found.loose && !setting?.opponent) continue;
    yield { name: subject.name, rank, prize, setting };
    return;
  }
}

function* placingsBeforeName(clause: Clause, asides: string): Generator<Placing> {
  for (const passive of PASSIVES) {
    const found = clause.copy().take(`^ ${passive} [{after: ...}] $`);
    if (!found?.name) continue;
    const surroundings = {
      lead: orEmpty(undefined),
      isSetOff: false,
      tail: orEmpty(found.after),
      asides,
    };
    const prize = prizeIn(found) ?? clauseOf("the title");
    yield { name: found.name.text, rank: 1, prize, setting: settingOf(surroundings) };
  }
}

/** "Lakeside won" and "won the match" say which only on a page about one match. */
function isOfOneMatch({ line }: Sentence, { name, setting }: Placing): boolean {
  const isOwnFixture = (heading: string): boolean =>
    / vs?\.? /.test(heading) && heading.includes(name);
  const events = setting?.events.map(({ text }) => text) ?? [];
  if (events.length > 0) return events.some(namesFinal);
  return line.headings.some((heading) => namesFinal(heading) || isOwnFixture(heading));
}

function rankingOf(
  sentence: Sentence,
  name: string,
  rank: number,
  setting: Setting,
  isListed = false,
): Result[] {
  const situation = situate(sentence, setting, isListed);
  if (!situation) return [];
  const { decidedIn } = setting;
  const entrants = [{ names: [name], rank }];
  return [
    { kind: "ranking", method: "statement", status: "final", entrants, decidedIn, ...situation },
  ];
}

function* resultsOf(sentence: Sentence, placing: Placing): Generator<Result> {
  const { name, rank, prize, setting } = placing;
  if (!setting || TO_DEFEND.test(setting.rest)) return;
  const whole = { ...setting, events: [prize ?? [], setting.events].flat() };
  const isTitle = prize !== undefined && !prize.has(`(^ (a | an | their) | ${oneOf(MATCH_WORDS)})`);
  if (setting.opponent) {
    const match = rank === 1 ? matchOf(sentence, [name, setting.opponent], whole) : undefined;
    if (match) yield match;
    if (match && isTitle) yield* titleOf(match, prize);
    return;
  }
  const named = {
    ...whole,
    events: whole.events.filter((event) => !event.has(`^ the ${oneOf(MATCH_WORDS)} $`)),
  };
  if (isTitle || isOfOneMatch(sentence, { ...placing, setting: named }))
    yield* rankingOf(sentence, name, rank, named);
}

export function* winnersIn(sentence: Sentence, clause: Clause, asides: string): Generator<Result> {
  for (const placing of placingsAfterName(sentence, clause, asides))
    yield* resultsOf(sentence, placing);
  for (const placing of placingsBeforeName(clause, asides)) yield* resultsOf(sentence, placing);
}

/** "Winner: Lakeside" and "Most Valuable Player: Ada Brook". A bare winner is its section's. */
export function labelledWinner(sentence: Sentence, main: string, asides: string): Result[] {
  const { label = "", value = "" } = LABEL.exec(main.trim())?.groups ?? {};
  const isRunnerUp = /^runners?-up$/i.test(label);
  if (!isRunnerUp && (!HONOUR.test(label) || NOT_THIS_TIME.test(label))) return [];
  const name = clauseOf(value).take(`^ [the] {name: ${SIDE}} $`)?.name?.text;
  if (!name || /\p{L}{3}/u.test(asides)) return [];
  const prize = isRunnerUp ? "" : label.replace(/\b(?:winners?|champions?)\b(?: of)?/i, "").trim();
  const { section = "" } = sentence.line;
  const events = [prize, PLAIN_SECTION.test(section) || prize ? "" : section]
    .filter(Boolean)
    .map(clauseOf);
  const setting = { times: [], events, places: [], scores: [], rest: asides };
  return rankingOf(sentence, name, isRunnerUp ? 2 : 1, setting, true);
}
