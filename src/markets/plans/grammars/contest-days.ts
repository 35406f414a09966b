import { contains, DAY, type Period } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { endOfWhen, fillWhen, isDated, takeWhen, WEEKDAY, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export const START =
  "((tip | tips | tipping | kick | kicks | kicking) off | tipoff | kickoff | puck drop | first pitch | face off | start [time])";

/** Takes when a game is, with the words that are said only of a game's time. */
export function takeGameTime(clause: Clause): When {
  if (clause.has(`${WEEKDAY} <date>`)) clause.take(WEEKDAY);
  const when = takeWhen(clause);
  if (when.from.minute !== undefined) clause.take(`([with] ${START} [is] _ | _ ${START})`);
  if (isDated(when)) clause.take("_ (local (time | date) | date)");
  return when;
}

function daysOf({ from, to }: When, near: number): Period {
  const first = { date: from.date ?? to?.date };
  return {
    start: endOfWhen({ from: {}, to: first, deadline: "before", zones: [] }, near),
    end: endOfWhen({ from: { date: to?.date ?? from.date }, zones: [] }, near),
  };
}

/** Joins what two clauses say of when a contest is. The narrower stands, and must lie in the wider. */
export function mergeDays(known: When, added: When, near: number): When {
  if (!isDated(known) || !isDated(added)) return fillWhen(added, known);
  const [before, now] = [daysOf(known, near), daysOf(added, near)];
  // A title may date an evening game by UTC.
  const isEveOf =
    added.from.minute !== undefined && before.start === now.end && before.end === now.end + DAY;
  if (contains(before, now) || isEveOf) return fillWhen(added, known);
  return contains(now, before)
    ? fillWhen(known, added)
    : unparsed("It gives another date than an earlier clause.");
}
