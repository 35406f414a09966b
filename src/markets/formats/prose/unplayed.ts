// Games with no result: postponed, cancelled, abandoned, still to come, or still going on.
import type { Period } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { isDay, periodOfDate, TIME } from "./dating.ts";
import { isEvent } from "./events.ts";
import { SIDE } from "./sides.ts";
import { situate } from "./situation.ts";
import { clauseOf, either, mentionOf, oneOf } from "./wording.ts";

/** A game that was called off or abandoned may yet be played, or awarded. */
const STATUSES: Record<string, Result["status"]> = {
  postponed: "postponed",
  cancelled: "cancelled",
  canceled: "cancelled",
  abandoned: "provisional",
  suspended: "provisional",
  off: "provisional",
};
export const MAY_BE_CALLED_OFF = mentionOf(Object.keys(STATUSES).join(" "));

const FIXTURES = [
  `[the] {first: ${SIDE}} (v | vs | versus) {second: ${SIDE}}`,
  `[the] {first: ${SIDE}} (v | vs | versus) {second: ${SIDE}} {event: ...}`,
  `{event: ...} between [the] {first: ${SIDE}} and [the] {second: ${SIDE}}`,
  `[the] {first: ${SIDE}} 's {event: ...} (against | with) [the] {second: ${SIDE}}`,
];
const CALLED_OFF = `[[scheduled] {time: ${TIME}}] [was | has been | is] [called] {status: ${either(Object.keys(STATUSES))}}`;
const NEW_DATE = `((postponed | rescheduled | rearranged | moved | put back) (to | until | for) | new date is | (be | was) played [on | today | tonight]) {date: <date>}`;
const MAY_GIVE_NEW_DATE = mentionOf("postponed rescheduled rearranged moved back date played");

/** The one new day that a short notice gives. */
function newDay({ article, line, text }: Sentence): Period | undefined {
  const texts = article.isShort ? article.sentences.map((each) => each.text) : [text];
  const days = texts
    .filter(
      (each) => MAY_GIVE_NEW_DATE.test(each) && !/\b(?:could|may|might|if|not be)\b/.test(each),
    )
    .flatMap((each) => clauseOf(each).take(NEW_DATE)?.date?.tokens ?? [])
    .map((token) =>
      token.kind === "date" ? periodOfDate(token.date, { day: line.day }) : "unknown",
    );
  const [day, other] = days;
  return typeof day === "object" && isDay(day) && !other ? day : undefined;
}

export function* calledOffIn(sentence: Sentence, clause: Clause): Generator<Result> {
  const found = FIXTURES.map((fixture) =>
    clause.copy().take(`^ ${fixture} ${CALLED_OFF} [{after: ...}] $`),
  ).find(Boolean);
  const status = STATUSES[found?.status?.words[0] ?? ""];
  if (!found?.first || !found.second || !status || (found.event && !isEvent(found.event))) return;
  // "Postponed by an hour" is only a delay.
  if (found.after?.has("^ (by | for) (<amount> | a | an | half)")) return;
  const [times, events] = [found.time ? [found.time] : [], found.event ? [found.event] : []];
  const situation = situate(sentence, { times, events });
  const entrants = [found.first, found.second].map(({ text }) => ({ names: [text] }));
  const movedTo = status === "postponed" ? newDay(sentence) : undefined;
  if (situation)
    yield { kind: "match", method: "statement", status, entrants, movedTo, ...situation };
}

const MEET = "face faces host hosts meet meets play plays visit visits welcome welcomes";
const LEAD = "lead leads trail trails leading trailing";
export const MAY_BE_AHEAD = mentionOf(`${MEET} ${LEAD} takes? travels?`);

/** "Lakeside face Hillcrest at noon". A result of theirs on the same page is then an earlier match's. */
export function* meetingsIn(sentence: Sentence, clause: Clause): Generator<Result> {
  const rest = clause.copy();
  const found = rest.take(
    `{first: ${SIDE}} [will | are [set | due] to | are] (${oneOf(MEET)} | (take | takes) on | (travel | travels) to | {live: ${oneOf(LEAD)}}) [the] {second: ${SIDE}}`,
  );
  if (!found?.first || !found.second) return;
  const times = rest.takeAll(TIME).map(({ all }) => all);
  const situation = situate(sentence, { times, rest: rest.text });
  const entrants = [found.first, found.second].map(({ text }) => ({ names: [text] }));
  const status = found.live ? "live" : "scheduled";
  if (situation) yield { kind: "match", method: "statement", status, entrants, ...situation };
}
