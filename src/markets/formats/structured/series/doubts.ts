// Which figures the headings, notes and footnote marks call provisional.
import { intersects, type Period } from "../../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../../shared/text/dates.ts";
import type { Status } from "../../facts.ts";
import { entryOf } from "../../services/values.ts";
import { doubtIn, statusOfRemark } from "../cells/states.ts";
import type { Layout } from "../sheets/layout.ts";
import { titlesAbove } from "../time/around.ts";

const LEGEND = /^(?:([*†‡§#]{1,3}|[¹²³⁰⁴-⁹]+)|[([] ?(\w{1,7}) ?[)\]]|(\w)(?: ?[=:–-] | (?=[A-Z])))/;
const SENTENCE_END = /(?<=[.;]) /;
const OF_LATEST = /\b(?:latest|last|most recent|newest|current|today)/i;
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

/** A mark means what its footnote says. Without one, only a numbered mark is harmless. */
export function statusOfMark(mark: string, notes: readonly string[]): Status {
  const key = mark.normalize("NFKC").toLowerCase();
  const legend = notes.find((note) => legendMark(note) === key);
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
  if (dates.length > 0 && !/updated|as of|published/i.test(sentence))
    return [(period) => (!period || covers(period) ? status : undefined)];
  const isOfLatest =
    OF_LATEST.test(sentence) && !/\b(?:two|three|four|six|\d+|few|updated)\b/i.test(sentence);
  return [(_, isLatest) => (isLatest || !isOfLatest ? status : undefined)];
}

export function doubtsAround(layout: Layout): Doubt {
  const ofHeadings = titlesAbove(layout).map(doubtIn).find(Boolean);
  const doubts = layout.notes
    .filter((note) => !legendMark(note))
    .flatMap((note) => note.split(SENTENCE_END))
    .flatMap(doubtOf);
  return (period, isLatest) =>
    ofHeadings ?? doubts.map((doubt) => doubt(period, isLatest)).find(Boolean);
}
