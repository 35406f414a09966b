// All that a sentence says round a result: when, where, in what, and by what score.
import type { Clause } from "../../../shared/text/clause.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Label, Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { QUARTER, TIME } from "./dating.ts";
import { PART_OF_MATCH, UNREAL } from "./doubts.ts";
import { divisionsIn, EVENT, eventName, headingsFor, isOfAnother, namesEvent } from "./events.ts";
import { ownTime, timeOfEvent } from "./placing.ts";
import { SIDE } from "./sides.ts";
import { isEmpty, oneOf, scoresIn } from "./wording.ts";

export interface Setting {
  times: Clause[];
  /** Matches of `EVENT`. */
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
const GAME = `in (the ({first: first | opening} | {second: second}) game | {opener: the opener} | game {number: <amount>}) of (a | the | their) (doubleheader | double header)`;

const ADJUNCT = `^ (${[
  `{game: ${GAME}}`,
  `(in | at) {event: ${EVENT}}`,
  `{time: ${TIME}}`,
  "[by [a score of]] {score: <score>}",
  `{shootout: ${SHOOTOUT}}`,
  `{overtime: (in | after) ${OVERTIME} | aet | a.e.t | in <amount> innings}`,
  "{regulation: in (regulation | normal) [time]}",
  `([by | after] (beating | defeating) | against | over | (with | after) a [{by: <score>}] (win | victory) over) [the] {opponent: ${SIDE}}`,
  `to ${oneOf("win lift claim take clinch retain")} {prize: ${EVENT}}`,
  `${MARGIN} | at home | away [from home] | on the road | in straight sets | here | again`,
].join(" | ")})`;

/** Words that start a further thought. Any other word might change what was won. */
const TAIL = `^ (${oneOf("after thanks despite as and but while with behind courtesy following before")} | in front of | in a (repeat | rematch) | for (the | a | their | his | her) (first | second | third | fourth | fifth) | to ${oneOf(`reach advance
  go move climb extend stay keep remain end snap complete seal secure book set become level open`)})`;
/** After a pause these still narrow the statement. */
const NARROWS = `^ ${oneOf("in on at among for by when only except until per")}`;
const NOT_THE_MATCH = anyOf([/aggregate|agg|toss|twice|\w+ times|on paper/]);

const AWAITED_ROUND = /\b(?:for|to|into|before|ahead of|reach\w*) (?:\S+ ){1,4}\S*final\b/;
const VOTING = anyOf([/\w*elect\w+|vot\w+|primary|run-?off|referendum|ballot|mayor\w*|senate/]);

function noteEvent(setting: Setting, event: Clause): void {
  const isPlace = !namesEvent(event.text) && event.has("^ [the] <name> $");
  if (isPlace) setting.places.push(eventName(event));
  else setting.events.push(event);
}

function takeAdjuncts(clause: Clause, setting: Setting): void {
  for (const found of clause.takeAll(ADJUNCT)) {
    if (found.time) setting.times.push(found.time);
    if (found.event) noteEvent(setting, found.event);
    setting.prize ??= found.prize;
    if (found.opponent) setting.opponent = found.opponent.text;
    if (found.game) setting.gameNumber = gameNumberOf(found.game);
    setting.scores.push(...scoresIn(found.score ?? found.by));
    const manner = (["shootout", "overtime", "regulation"] as const).find((key) => found[key]);
    if (setting.decidedIn !== "shootout") setting.decidedIn = manner ?? setting.decidedIn;
  }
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
  return isSetOff || lead.has("(as | and | while | (confirmed | announced) that) $");
}

function leadsOut(tail: Clause): boolean {
  if (isEmpty(tail)) return true;
  // A further name makes a list of them, or says for whom it was won.
  if (tail.has("^ (and | with) [the] <name> (_ | $ | <score> | in | on | at | to | this)"))
    return false;
  if (tail.has("^ (<name> (and | $) | before $)")) return false;
  if (tail.has(`^ ${QUARTER}`)) return false;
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
  takeAdjuncts(after, setting);
  before.take("the $");
  if (setting.prize) setting.events.push(setting.prize);
  if (!leadsIn(before, isSetOff) || !leadsOut(after)) return undefined;
  if (NOT_THE_MATCH.test(asides) || PART_OF_MATCH.test(asides)) return undefined;
  return { ...setting, rest: [before.text, after.text, asides].join(" ; ") };
}

export type Situation = Pick<Result, "labels" | "headings" | "period" | "gameNumber" | "evidence">;

/** The contest and the day of a result. Undefined where its time cannot be told. */
export function situate(
  sentence: Sentence,
  setting: Pick<Setting, "times" | "events" | "places" | "rest" | "gameNumber">,
  isListed = false,
): Situation | undefined {
  const { times, places, rest, gameNumber } = setting;
  const editions = setting.events.flatMap((event) => event.copy().take("<date>")?.all ?? []);
  const events = setting.events.map(eventName).filter(Boolean);
  // The 2026 cup is 2026's, even if it ended in January.
  const isEditionApart =
    ownTime(sentence, [...times, ...editions]) === "unknown" && editions.length > 0;
  const mentions = isEditionApart ? editions : [...times, ...editions];
  const period = timeOfEvent(sentence, { mentions, rest, isListed });
  // The page's date is that of the page's event.
  const isAside = sentence.line.headings.some((heading) =>
    events.some((event) => isOfAnother(heading, event)),
  );
  if (period === "unknown" || (isAside && mentions.length === 0)) return undefined;
  // After a match a place is its venue, but after an election it is the part that was counted.
  const isVote = VOTING.test([sentence.text, ...sentence.line.headings].join(" "));
  const labels: Label[] = [
    ...[...events, ...divisionsIn(`${sentence.earlier} ${rest}`)].map(
      (text): Label => ({ role: "event", text }),
    ),
    ...places.map((text): Label => ({ role: isVote ? "region" : "other", text })),
  ];
  const headings = headingsFor(
    sentence.line,
    events,
    `${rest} ${AWAITED_ROUND.exec(sentence.earlier)?.[0] ?? ""}`,
  );
  return { labels, headings, period, gameNumber, evidence: sentence.text };
}
