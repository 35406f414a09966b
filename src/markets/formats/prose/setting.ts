// All that a sentence says round a result: when, where, in what, and by what score.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import { TIME } from "./dating.ts";
import { PART_OF_MATCH, UNREAL } from "./doubts.ts";
import { eventName, isEvent, namesEvent, takeEvent } from "./events.ts";
import { SIDE, TITLES } from "./sides.ts";
import { isEmpty, oneOf, scoresIn } from "./wording.ts";

export interface Setting {
  times: Clause[];
  events: Clause[];
  places: string[];
  scores: [number, number][];
  opponent?: string;
  /** What was won by it: "to lift the Harbor Cup". */
  prize?: Clause;
  decidedIn?: Result["decidedIn"];
  gameNumber?: number;
  /** What is left of the sentence, which tells of other things. */
  rest: string;
}

export const OVERTIME = "(extra time | overtime | ot | aet | a.e.t | extra innings)";
const SHOOTOUT = "(on penalties | (in | after) [a | the] [penalty] (shootout | shoot out))";
const MARGIN = `by (a | an | <amount>) [<word>] ${oneOf(`goal goals point points run runs wicket wickets
  shot shots stroke strokes length lengths nose neck head vote votes seconds landslide margin decision`)}`;
const GAME =
  "in (the (first | opening | second) game | the opener | game <amount>) of (a | the | their) (doubleheader | double header)";

const ADJUNCT = `^ (${[
  `{game: ${GAME}}`,
  `{time: ${TIME}}`,
  "[by [a score of]] {score: <score>}",
  `{shootout: ${SHOOTOUT}}`,
  `{overtime: (in | after) ${OVERTIME} | aet | a.e.t | in <amount> innings}`,
  "{regulation: in (regulation | normal) [time]}",
  `([by | after] (beating | defeating) | against | over | (with | after) a [{by: <score>}] (win | victory) over) [the] {opponent: ${SIDE}}`,
  `by <amount> (goal | goals) to (<amount> | nil) | ${MARGIN} | at home | away [from home] | on the road | in straight sets | in <time> | here | again`,
].join(" | ")})`;

const DATED_EVENT = "^ in the <date>";
const TO_WIN = `to ${oneOf("win lift claim take clinch retain")}`;

/** Words that start a further thought. Any other word might change what was won. */
const TAIL = `^ (${oneOf("after thanks despite as and but while with behind courtesy following before")} | in front of | (ahead of | from) ${TITLES} <name> | to win (their | its | his | her) | in a (repeat | rematch) | for (the | a | their | his | her) (first | second | third | fourth | fifth) | to ${oneOf(`reach advance
  go move climb extend stay keep remain end snap complete seal secure book set become level open`)})`;
/** After a pause these still narrow the statement. */
const NARROWS = `^ ${oneOf("in on at among for by when only except until per")}`;
const MAX_LABEL = 2;
const NOT_THE_MATCH = anyOf([/aggregate|agg|toss|twice|\w+ times|on paper/]);

function noteEvent(event: Clause, setting: Setting): void {
  const isPlace = !namesEvent(event.text) && event.has("^ [the] <name> $");
  if (isPlace) setting.places.push(eventName(event));
  else setting.events.push(event);
}

function noteAdjunct(found: Captures, setting: Setting): void {
  if (found.time) setting.times.push(found.time);
  if (found.opponent) setting.opponent = found.opponent.text;
  if (found.game) setting.gameNumber = gameNumberOf(found.game);
  setting.scores.push(...scoresIn(found.score ?? found.by));
  const manner = (["shootout", "overtime", "regulation"] as const).find((key) => found[key]);
  if (setting.decidedIn !== "shootout") setting.decidedIn = manner ?? setting.decidedIn;
}

/** Takes adjuncts from the start of a clause, for as long as they are understood. */
function takeAdjuncts(clause: Clause, setting: Setting): void {
  // "In the 2027 final" starts like a time, and "in the opener of a doubleheader" like an event.
  const found = clause.has(DATED_EVENT) ? undefined : clause.take(ADJUNCT);
  const event = found ? undefined : takeEvent(clause, "(in | at)");
  const prize = found || event ? undefined : takeEvent(clause, TO_WIN);
  if (found) noteAdjunct(found, setting);
  // "In Saturday's final".
  const owned = found?.time && takeEvent(clause, "'s");
  if (owned) setting.events.push(owned);
  if (event) noteEvent(event, setting);
  setting.prize ??= prize;
  if (found || event || prize) takeAdjuncts(clause, setting);
}

function gameNumberOf(game: Clause): number {
  const number = game.tokens.find((token) => token.kind === "amount");
  return number?.quantity.value ?? (game.has("second") ? 2 : 1);
}

/** Whether the words before a subject leave it the subject of a plain statement. */
function leadsIn(lead: Clause, isSetOff: boolean): boolean {
  if (isEmpty(lead) || lead.has("but $")) return true;
  if (UNREAL.test(lead.text) || PART_OF_MATCH.test(lead.text)) return false;
  if (lead.has(NARROWS) || lead.has("^ (elsewhere | before | during | once | had)")) return false;
  if (lead.has("(<name> and | such as | as (long | soon | well) as) $")) return false;
  // A word or two, such as "Myth:", is a label and no clause.
  const isClause =
    lead.tokens.length > MAX_LABEL || lead.has("^ (meanwhile | later | (a | an) <word>) $");
  return (isSetOff && isClause) || lead.has("(as | and | while | (confirmed | announced) that) $");
}

function leadsOut(tail: Clause): boolean {
  if (isEmpty(tail)) return true;
  // A further name makes a list of them, or says for whom it was won.
  if (tail.has("^ (and | with) [the] <name> (_ | $ | <score> | in | on | at | to | this)"))
    return false;
  if (tail.has("^ (<name> (and | $) | before $)")) return false;
  return tail.has(TAIL) || (tail.tokens[0]?.pause === true && !tail.has(NARROWS));
}

export interface Surroundings {
  /** The words before the statement, and whether punctuation parts them from it. */
  lead: Clause;
  isSetOff: boolean;
  tail: Clause;
  asides: string;
}

/** Undefined unless every word that is attached to the statement is understood. */
export function settingOf({ lead, isSetOff, tail, asides }: Surroundings): Setting | undefined {
  const setting: Setting = { times: [], events: [], places: [], scores: [], rest: "" };
  const [before, after] = [lead.copy(), tail.copy()];
  takeAdjuncts(before, setting);
  // "Harbor Cup final: Lakeside beat…"
  const label = isSetOff && namesEvent(before.text) && isEvent(before) && takeEvent(before);
  if (label) setting.events.push(label);
  takeAdjuncts(after, setting);
  before.take("the $");
  if (setting.prize) setting.events.push(setting.prize);
  if (!leadsIn(before, isSetOff) || !leadsOut(after)) return undefined;
  if (NOT_THE_MATCH.test(asides) || PART_OF_MATCH.test(asides)) return undefined;
  before.take("but $");
  return { ...setting, rest: [before.text, after.text, asides].join(" ; ") };
}
