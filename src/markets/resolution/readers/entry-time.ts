import { DAY, HOUR, isoDay, yearOf } from "../../../shared/calendar.ts";
import { type DateMention, periodOf } from "../../../shared/text/dates.ts";
import { memoize } from "../../../shared/text/strings.ts";
import { findTimes } from "../../../shared/text/times.ts";
import { isHistoryHeading } from "./cues.ts";
import type { Inquiry } from "./relevance.ts";
import { type Entry, lineageOf, type Sheet } from "./sheets.ts";
import { fitOf, isTimely } from "./timing.ts";

const TIME_LABEL =
  /date|time|\b(?:day|period|year|season|month|quarter|edition|dt|t|as of|kickoff)\b/i;
/** Dates of the file or of a person, not of the fact. */
const OTHER_TIME =
  /updat|modif|birth|born|dob|generat|refresh|creat|calendar|expir|publish|fetch|realtime|release|first trade|\b(?:end|next|previous)\b/i;

/** A Unix time as a date, in the zone that the file gives; other texts as they are. */
function spelled(text: string, parent: Entry | undefined): string {
  if (/^1\d{9}(?:\d{3})?$/.test(text)) {
    const offset = parent?.cells.find(({ label }) => /^(?:gmt|utc) ?offset/i.test(label));
    const time = Number(text.padEnd(13, "0"));
    const seconds = Number(offset?.text) % 86_400 || 0;
    return seconds ? isoDay(time + seconds * 1000) : new Date(time).toISOString();
  }
  return text.replace(/^((?:19|20)\d\d)([01]\d)([0-3]\d)?$/, (_, ...parts) =>
    parts.slice(0, 3).filter(Boolean).join("-"),
  );
}

const isTimeLabel = memoize((label) => TIME_LABEL.test(label) && !OTHER_TIME.test(label));
const FULL_DATE = /^(\d{4})-\d\d-\d\d|^[\w ,./-]{4,16}[ /.-](\d{4})$/;

/** A cheap test that spares most rows of a long series the parsing of their dates. */
export function distantEntryTest({ question: { asked } }: Inquiry): (entry: Entry) => boolean {
  if (!asked) return () => false;
  const [first, last] = [yearOf(asked.period.start - DAY), yearOf(asked.period.end + DAY)];
  return ({ cells, trail, parent }) => {
    const cell = cells.find(({ label, scope }) => !scope && isTimeLabel(label));
    const [, leading, trailing] = FULL_DATE.exec(cell ? spelled(cell.text, parent) : trail) ?? [];
    const year = Number(leading ?? trailing);
    // A season or a span may end in the year after the asked one.
    return year < first || year > last + 1;
  };
}

/** The text that dates an entry: its most precise date field, or else its key. */
export function dateTextOf({ cells, trail, parent }: Entry, { page }: Inquiry): string {
  const part = (name: string): string | undefined =>
    cells.find(({ label }) => label.toLowerCase() === name)?.text;
  const [year, day] = [part("year") ?? part("calendar year") ?? part("fiscal year"), part("day")];
  const quarter = cells.slice(0, 50).find(({ text }) => /^Q[1-4]$/.test(text));
  if (year && quarter) return `${quarter.text} ${year}`;
  const month = year && (part("month") ?? part("period name"));
  if (year && month)
    return /^\d+$/.test(month)
      ? [year, month.padStart(2, "0"), day ?? []].flat().join("-")
      : `${day ?? ""} ${month} ${year}`;
  const texts = cells.slice(0, 300).flatMap(({ label, scope, text, source }, at) => {
    if (!/\d/.test(text) || text.length > 60 || OTHER_TIME.test(`${scope} ${label}`)) return [];
    if (TIME_LABEL.test(label) && !/^to date$/i.test(label)) return spelled(text, parent);
    return typeof source === "string" && (at === 0 || /\d[-/.]\d+[-/.]\d/.test(text)) ? text : [];
  });
  const dated = [
    ...texts,
    trail.replace(/\b\d{6}(?:\d\d)?$/, (digits) => spelled(digits, parent)),
  ].filter((text) => /\d/.test(text) && page.datesOf(text).length > 0);
  // A bare "timestamp" beside a date field is when the file was made; a date field comes first.
  const best = dated.find((text) => page.datesOf(text)[0]?.precision === "day") ?? dated[0] ?? "";
  return year && page.datesOf(best)[0]?.from.year === null ? `${best} ${year}` : best;
}

/**
 * An evening game in the Americas starts on the next day in UTC. Midnight exactly may be a bare date,
 * and a later start may be in Asia; then only the list that holds the game can tell.
 */
function localised(texts: readonly string[], { question }: Inquiry): string[] {
  const isLocalGame =
    (question.sides.length > 0 || /attendance/i.test(question.text)) &&
    !/UTC|GMT/.test(question.text);
  return texts.map((text) => {
    const time = /T\d\d:\d\d(?::\d\d(?:\.\d+)?)?Z$/.test(text) ? Date.parse(text) : Number.NaN;
    const clock = time % DAY;
    const isEve =
      (isLocalGame && clock > 0 && clock < 4 * HOUR) ||
      (clock < 7 * HOUR && texts.includes(isoDay(time - DAY)));
    return isEve ? isoDay(time - DAY) : text;
  });
}

const MADE_AT = /generated|issued|created|updated?(?: time| at)?$/i;

/** Whether an entry calls itself a forecast, or lies after the time at which its file was made. */
function isForeseen(
  entry: Entry,
  [dated = ""]: readonly string[],
  { page, question }: Inquiry,
): boolean {
  if (question.kind !== "number" || question.isForecast) return false;
  const cells = lineageOf(entry).flatMap((each) => each.cells.slice(0, 300));
  if (cells.some(({ text }) => /^(?:fcst|forecast|projection|predict(?:ed|ion))$/i.test(text)))
    return true;
  const made = cells.find(
    ({ label, text }) => MADE_AT.test(label) && /^\d{4}-\d\d-\d\d/.test(text),
  );
  const [date] = page.datesOf(dated);
  return Boolean(
    made && date?.from.year && periodOf(date, 0).start > Date.parse(made.text.slice(0, 10)),
  );
}

/** Whether an entry is of the asked time. `label` is the header of the column that is read. */
export function isTimelyEntry(entry: Entry, sheet: Sheet, inquiry: Inquiry, label = ""): boolean {
  const { page, question } = inquiry;
  const own = localised(
    lineageOf(entry).map((each) => dateTextOf(each, inquiry)),
    inquiry,
  );
  if (question.minuteOfDay !== undefined && question.kind === "number") {
    const [time] = findTimes(own.join(" ").replaceAll("T", " "));
    if (time && (time.minuteOfDay !== question.minuteOfDay || !/UTC|GMT/.test(question.text)))
      return false;
  }
  if (isForeseen(entry, own, inquiry)) return false;
  if (!own.some(Boolean) && !/\d/.test(label) && sheet.context.slice(0, 2).some(isHistoryHeading))
    return false;
  const dateline = sheet.line?.yearlessDay ?? "";
  const layers = [label, ...own, dateline, ...sheet.context].map((text) => page.datesOf(text));
  const first = layers.findIndex((dates) => dates.length > 0);
  // A dated row that only spans the asked time, such as a year's row for a day, is another figure.
  if (
    question.kind === "number" &&
    first >= 0 &&
    first <= 1 &&
    fitOf(layers[first] ?? [], question) === "around"
  )
    return first === 0 && fitOf(layers[1] ?? [], question) === "exact";
  return isTimely(
    layers.map((dates) => asPeriodStart(dates, entry, inquiry)),
    page,
    question,
    sheet.line?.day ?? page.day,
  );
}

/** Monthly and yearly series date each figure by the first day of its period. */
function asPeriodStart(dates: DateMention[], { siblings }: Entry, inquiry: Inquiry): DateMention[] {
  const { page, question } = inquiry;
  const asked = question.asked?.mention;
  const [date] = dates;
  const isStart = ({ from, precision }: DateMention): boolean =>
    precision === "day" && from.day === 1 && (asked?.precision !== "year" || from.month === 1);
  if (!asked || !date || siblings.length < 2 || !isStart(date)) return dates;
  const sample = siblings.slice(0, 6).flatMap((each) => page.datesOf(dateTextOf(each, inquiry)));
  if (new Set(sample.map(({ text }) => text)).size < 2 || !sample.every(isStart)) return dates;
  if (asked.precision === "day")
    return sample.length > 3 && question.kind === "number"
      ? [{ ...date, to: { ...date.to, day: 28 } }]
      : dates;
  const isQuarterly = sample.every(({ from }) => from.month % 3 === 1);
  const isAskedSpacing =
    asked.precision === "year" || isQuarterly === (asked.precision === "quarter");
  const isAskedStart = fitOf(dates, question) === "within" && date.from.month === asked.from.month;
  return isAskedSpacing && isAskedStart ? [asked] : dates;
}
