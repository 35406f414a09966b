import { DAY, HOUR, isoDay } from "../../text/calendar.ts";
import type { DateMention } from "../../text/dates.ts";
import { findTimes } from "../../text/times.ts";
import { isHistoryHeading, isRunningStatus } from "./cues.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, lineageOf, type Sheet } from "./sheets.ts";
import { fitOf, isTimely } from "./timing.ts";

const TIME_LABEL =
  /date|time|\b(?:day|period|year|season|month|quarter|edition|dt|t|as of|kickoff)\b/i;
/** Dates of the file or of a person, not of the fact. */
const OTHER_TIME =
  /updat|modif|birth|born|dob|generat|refresh|creat|calendar|expir|publish|fetch|realtime|release|\b(?:end|next|previous)\b/i;
const STATUS_LABEL =
  /\b(?:status|state|completed?|finished|is final|live|in progress|started|provisional)\b|^final$/i;
const NOT_OVER =
  /\b(?:scheduled|pre(?:view|game)?|in[ -]?(?:progress|play)|live|half ?time|(?:first|second) half|end period|postponed|cancell?ed|suspended|abandoned|delayed|not started|upcoming|timed|paused|pending|provisional|projected|ongoing|running|counting)\b|^(?:in|ns|ht|[12]h|q[1-4]|tbd)$/i;
const OVER =
  /\b(?:final|finished|completed?|ft|full[ -]?time|post|ended|closed|aet|pen|played|official|certified)\b/i;

export const isStatus = ({ label, scope }: Cell): boolean =>
  STATUS_LABEL.test(`${scope} ${label}`.trim());

/** What an entry and those that hold it say of whether the contest is over. */
export function progressOf(entry: Entry): "over" | "running" | "unsaid" {
  const cells = lineageOf(entry).flatMap((each) => each.cells.slice(0, 300));
  const flag = (pattern: RegExp, value: string): boolean =>
    cells.some(({ label, text }) => pattern.test(label) && text.toLowerCase() === value);
  const words = cells
    .filter((cell) => isStatus(cell) && !/clock/i.test(cell.label))
    .map(({ text }) => text.replaceAll("_", " "));
  const DONE = /^(?:is )?(?:completed?|finished|final)$/i;
  if (
    flag(DONE, "false") ||
    flag(/^(?:is )?(?:live|in progress|provisional)$/i, "true") ||
    words.some((word) => NOT_OVER.test(word) || isRunningStatus(word))
  )
    return "running";
  if (flag(DONE, "true") || words.some((word) => OVER.test(word))) return "over";
  const isClocked = cells.some(
    ({ label, text }) =>
      /^(?:minute|clock|elapsed|time remaining)$/i.test(label) ||
      (typeof entry.cells[0]?.source === "string" && isRunningStatus(text)),
  );
  return isClocked ? "running" : "unsaid";
}

/** A Unix time as a date; other texts as they are. */
function spelled(text: string): string {
  if (/^1\d{9}(?:\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, "0"))).toISOString();
  return text.replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
}

/** The text that dates an entry: its most precise date field, or else its key. */
export function dateTextOf({ cells, trail }: Entry, { page }: Inquiry): string {
  const part = (name: string): string | undefined =>
    cells.find(({ label }) => label.toLowerCase() === name)?.text;
  const [year, month, day] = ["year", "month", "day"].map(part);
  if (year && month)
    return /^\d+$/.test(month)
      ? [year, month.padStart(2, "0"), day ?? []].flat().join("-")
      : `${day ?? ""} ${month} ${year}`;
  const texts = cells.slice(0, 300).flatMap(({ label, scope, text, source }, at) => {
    if (!/\d/.test(text) || text.length > 60 || OTHER_TIME.test(`${scope} ${label}`)) return [];
    if (TIME_LABEL.test(label) && !/^to date$/i.test(label)) return spelled(text);
    return typeof source === "string" && (at === 0 || /\d[-/.]\d+[-/.]\d/.test(text)) ? text : [];
  });
  const dated = [...texts, trail].filter(
    (text) => /\d/.test(text) && page.datesOf(text).length > 0,
  );
  // A bare "timestamp" beside a date field is when the file was made; a date field comes first.
  const best = dated.find((text) => page.datesOf(text)[0]?.precision === "day") ?? dated[0] ?? "";
  return year && page.datesOf(best)[0]?.from.year === null ? `${best} ${year}` : best;
}

/** An evening game in the Americas starts on the next day in UTC; the list that holds it knows its day. */
function localised(texts: readonly string[]): string[] {
  return texts.map((text) => {
    const time = /T\d\d:\d\d(?::\d\d(?:\.\d+)?)?Z$/.test(text) ? Date.parse(text) : Number.NaN;
    return time % DAY < 7 * HOUR && texts.includes(isoDay(time - DAY)) ? isoDay(time - DAY) : text;
  });
}

/** Whether an entry is of the asked time. `label` is the header of the column that is read. */
export function isTimelyEntry(entry: Entry, sheet: Sheet, inquiry: Inquiry, label = ""): boolean {
  const { page, question } = inquiry;
  const own = localised(lineageOf(entry).map((each) => dateTextOf(each, inquiry)));
  if (question.minuteOfDay !== undefined && question.kind === "number") {
    const [time] = findTimes(own.join(" ").replaceAll("T", " "));
    if (time && (time.minuteOfDay !== question.minuteOfDay || !/UTC|GMT/.test(question.text)))
      return false;
  }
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
  const asked = inquiry.question.asked?.mention;
  const [date] = dates;
  if (!asked || !date || !/month|year/.test(asked.precision) || siblings.length < 2) return dates;
  const isStart = ({ from, precision }: DateMention): boolean =>
    precision === "day" && from.day === 1 && (asked.precision === "month" || from.month === 1);
  if (!isStart(date) || fitOf(dates, inquiry.question) !== "within") return dates;
  const sample = siblings
    .slice(0, 6)
    .flatMap((each) => inquiry.page.datesOf(dateTextOf(each, inquiry)));
  const isSpaced = asked.precision === "year" || sample.some(({ from }) => from.month % 3 !== 1);
  return isSpaced && sample.every(isStart) ? [asked] : dates;
}

/** The words that say what an entry is about, nearest first, then those around its sheet. */
export function textsOf(entry: Entry, sheet: Sheet, { question }: Inquiry): string[] {
  const own = lineageOf(entry).map(({ cells, trail }) => {
    const words = cells.slice(0, 300).flatMap((cell) => {
      if (question.occasion.has(cell.label.toLowerCase().replace("matchday", "week")))
        return `${cell.label} ${cell.text}`;
      const isState =
        isStatus(cell) &&
        (OVER.test(cell.text) || NOT_OVER.test(cell.text) || /status/i.test(cell.scope));
      return /\p{L}{2}/u.test(cell.text) && !isState ? cell.text : [];
    });
    return [trail, ...words].join(" | ");
  });
  return [...own, ...sheet.context];
}

const IDENTITY_LABEL =
  /name|title|symbol|description|disclaimer|ticker|\b(?:event|competition|tournament|league|race|contest|office|category|award|city|country|region|state|station|location|place|company|asset|coin|base|pair|index|series|indicator|metric|team|match|subject|instrument|product)\b/i;
const PART_LABEL =
  /^(?:state|county|district|precinct|constituency|ward|region|province|category|division)(?: (?:name|code|postal))?$/i;

/** Whether an entry is for one state, district or category that the question does not ask about. */
export function isOtherPart(entry: Entry, { question, keysIn }: Inquiry): boolean {
  const isAsked = ({ text }: Cell): boolean =>
    [...keysIn(text)].some((key) => question.subject.includes(key) || question.topic.includes(key));
  return lineageOf(entry).some(({ cells }) => {
    const own = cells.slice(0, 300).filter(({ scope }) => !scope);
    const parts = own.filter(
      ({ label, text }) =>
        PART_LABEL.test(label) && /\p{L}/u.test(text) && !OVER.test(text) && !NOT_OVER.test(text),
    );
    return (
      parts.length > 0 &&
      ![...parts, ...own.filter(({ label }) => /city|station|name/i.test(label))].some(isAsked)
    );
  });
}

const STRUCTURE =
  /\b(?:main|quotes?|attributes|properties|current|observations?|rows?|meta|chart|body|payload|root|stats|history|matches|games|fixtures|scores?|teams?)\b/gi;

/** Whether a source names no subject of its own, so that its address alone says what it is about. */
export function isAnonymous(
  entry: Entry,
  cell: Cell,
  sheet: Sheet,
  { page, question, unexplained, isNeutral }: Inquiry,
): boolean {
  if (!page.isSmall && !/csv|json|xml/.test(page.document.format)) return false;
  const lineage = lineageOf(entry);
  const names = lineage.flatMap(({ cells }) =>
    cells.filter(
      (each) =>
        each !== cell &&
        !/^(?:home|away)/i.test(each.scope || each.label) &&
        IDENTITY_LABEL.test(each.label) &&
        !/zone/i.test(each.label),
    ),
  );
  const keys = [cell.scope, ...lineage.map(({ trail }) => trail)].join(" ").replace(STRUCTURE, "");
  const [caption = "", ...titles] = sheet.context;
  const isListed = question.names.only(cell.text) !== undefined;
  return (
    [keys, caption, ...names.map(({ text }) => text)].every(
      (text) => unexplained(text).length === 0,
    ) && titles.every((title) => isNeutral(title, isListed))
  );
}
