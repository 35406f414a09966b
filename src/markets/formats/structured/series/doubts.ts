// Which figures the headings, notes and footnote marks call provisional.
import { contains, intersects, type Period } from "../../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../../shared/text/dates.ts";
import type { Status } from "../../facts.ts";
import { entryOf } from "../../services/values.ts";
import { withoutMark } from "../cells/marks.ts";
import { doubtIn, statusOfRemark } from "../cells/states.ts";
import { type Layout, ownColumns } from "../sheets/layout.ts";
import { titlesAbove } from "../time/around.ts";

const LEGEND = /^(?:([*†‡§#]{1,3}|[¹²³⁰⁴-⁹]+)|[([] ?(\w{1,7}) ?[)\]]|(\w)(?: ?[=:–-] | (?=[A-Z])))/;
const SENTENCE_END = /(?<=[.;]) /;
const OF_LATEST = /\b(?:latest|last|most recent|newest|current|today)/i;
const OF_PAGE =
  /\b(?:updated|as of|as at|generated|exported|extracted|downloaded|retrieved|printed)\b/i;
const SETTLED = /\b(?:final|official|certified|confirmed|record|highest|lowest)\b/i;
const ONWARDS = /\b(?:from|since|after|onwards?|later)\b/i;
const FLAGS: Record<string, Status> = {
  p: "provisional",
  e: "provisional",
  f: "forecast",
  r: "final",
  revised: "final",
};

function legendMark(note: string): string | undefined {
  return LEGEND.exec(note)?.slice(1).find(Boolean)?.normalize("NFKC").toLowerCase();
}

const legendOf = (mark: string, notes: readonly string[]): string | undefined =>
  notes.find((note) => legendMark(note) === mark.normalize("NFKC").toLowerCase());

/** A mark means what its footnote says. Without one, only a numbered mark is harmless. */
export function statusOfMark(mark: string, notes: readonly string[]): Status {
  const key = mark.normalize("NFKC").toLowerCase();
  const legend = legendOf(mark, notes);
  if (legend) return statusOfRemark(legend.replace(LEGEND, ""));
  const isHarmless = /^\d+$/.test(key) && !notes.some(doubtIn);
  return entryOf(FLAGS, key) ?? (isHarmless ? "final" : "provisional");
}

type Doubt = (period: Period | undefined, isLatest: boolean) => Status | undefined;

/** A sentence doubts the periods that it names, or the latest, or else everything. */
function doubtOf(sentence: string): Doubt[] {
  const status = doubtIn(sentence);
  if (!status) return [];
  const dates = findDates(sentence);
  const covers = (period: Period): boolean =>
    dates.some((date) => {
      const named = periodOf(date, period.start);
      return (
        intersects(named, { ...period, end: period.end + 1 }) ||
        (ONWARDS.test(sentence) && period.start > named.start)
      );
    });
  if (dates.length > 0 && !OF_PAGE.test(sentence))
    return [(period) => (!period || covers(period) ? status : undefined)];
  const isOfLatest =
    OF_LATEST.test(sentence) && !/\b(?:two|three|four|six|\d+|few|updated)\b/i.test(sentence);
  return [(_, isLatest) => (isLatest || !isOfLatest ? status : undefined)];
}

/** A sentence that singles out one row's day is a remark on that row, and a page made on a day has not seen its end. */
function doubtOfDay(sentence: string, hasOwnDates: boolean): Doubt[] {
  const [date, other] = findDates(sentence);
  if (!date || other || date.precision !== "day" || date.from.day !== date.to.day) return [];
  const isOfPage = OF_PAGE.test(sentence);
  if (!isOfPage && (!hasOwnDates || SETTLED.test(sentence))) return [];
  return [
    (period) => {
      const day = period && periodOf(date, period.start);
      const isNamed =
        day &&
        period.end > period.start &&
        (isOfPage ? intersects(period, day) : contains(day, period));
      return isNamed ? "provisional" : undefined;
    },
  ];
}

export function doubtsAround(layout: Layout): Doubt {
  const ofHeadings = titlesAbove(layout).map(doubtIn).find(Boolean);
  const hasOwnDates = ownColumns(layout, "time").length > 0;
  const madeOn = layout.headings.filter((text) => OF_PAGE.test(text) && !doubtIn(text));
  const doubts = layout.notes
    .filter((note) => !legendMark(note) && note !== layout.leadIn)
    .concat(madeOn)
    .flatMap((note) => note.split(SENTENCE_END))
    .flatMap((sentence) => [...doubtOf(sentence), ...doubtOfDay(sentence, hasOwnDates)]);
  const ofLeadIn = doubtIn(layout.leadIn ?? "");
  return (period, isLatest) =>
    ofHeadings ?? ofLeadIn ?? doubts.map((doubt) => doubt(period, isLatest)).find(Boolean);
}

/** A footnote on a column's name mostly defines it, so it counts only where it states a doubt. */
export function statusOfName(name: string, notes: readonly string[]): Status | undefined {
  const mark = name.endsWith(")") ? undefined : withoutMark(name)[1];
  return mark ? doubtIn(legendOf(mark, notes) ?? "") : undefined;
}
