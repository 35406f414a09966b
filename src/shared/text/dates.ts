import { DAY, daysInMonth, type Period, yearOf } from "../calendar.ts";
import { monthNames } from "./month-names.ts";
import { endOf, fold, type Span, textAfter, textBefore } from "./strings.ts";

interface CalendarDay {
  /** Null where the text leaves the year out. */
  year: number | null;
  month: number;
  day: number;
}

/** A date as written: nothing is filled in from today, and nothing ambiguous is guessed. */
export interface DateMention extends Span {
  precision: "day" | "month" | "quarter" | "year";
  from: CalendarDay;
  to: CalendarDay;
  /** Set for the likes of 01/02/2024, which are reported once in each order. */
  order?: "day-first" | "month-first";
}

type DateReading = Omit<DateMention, keyof Span>;
type Groups = Partial<Record<string, string>>;

const LEAP_YEAR = 2000;
const toYear = (digits: string | undefined): number | null => (digits ? Number(digits) : null);

function days(year: number | null, month: number, first: number, last = first): DateReading[] {
  const valid = month >= 1 && month <= 12 && first >= 1 && first <= last;
  if (!valid || last > daysInMonth(year ?? LEAP_YEAR, month)) return [];
  return [{ precision: "day", from: { year, month, day: first }, to: { year, month, day: last } }];
}

function months(year: number | null, first: number, last = first): DateReading[] {
  if (!(first >= 1 && last <= 12)) return [];
  const to = { year, month: last, day: daysInMonth(year ?? LEAP_YEAR, last) };
  return [
    { precision: first === last ? "month" : "quarter", from: { year, month: first, day: 1 }, to },
  ];
}

function years(first: number, last = first): DateReading[] {
  const to = { year: last, month: 12, day: 31 };
  return [{ precision: "year", from: { year: first, month: 1, day: 1 }, to }];
}

function namedMonth({ name = "", year }: Groups): number {
  // Without a year, a lower-case "may" or "march" is a verb.
  if (!year && /^(?:may|march|mar|mars)$/.test(name)) return 0;
  return monthNames().get(fold(name)) ?? 0;
}

const namedDays = (groups: Groups): DateReading[] =>
  days(
    toYear(groups.year),
    namedMonth(groups),
    Number(groups.day),
    Number(groups.last ?? groups.day),
  );

const shortYearDays = (groups: Groups): DateReading[] =>
  namedDays({ ...groups, year: `20${groups.year}` });

function eitherOrder({ a, b, year = "", mark }: Groups): DateReading[] {
  const fullYear = Number(year.length === 2 ? `20${year}` : year);
  const dayFirst = days(fullYear, Number(b), Number(a));
  if (mark === "." || Number(a) === Number(b)) return dayFirst;
  const monthFirst = days(fullYear, Number(a), Number(b));
  if (!dayFirst[0] || !monthFirst[0]) return [...dayFirst, ...monthFirst];
  return [
    { ...dayFirst[0], order: "day-first" },
    { ...monthFirst[0], order: "month-first" },
  ];
}

function quarter({ digit, word = "", year }: Groups): DateReading[] {
  const place = Number(digit ?? ["fir", "sec", "thi", "fou"].indexOf(fold(word).slice(0, 3)) + 1);
  return months(toYear(year), place * 3 - 2, place * 3);
}

function seasonOrMonth({ year, next = "" }: Groups): DateReading[] {
  const first = Number(year);
  if (next.length === 4) return Number(next) > first ? years(first, Number(next)) : [];
  return Number(next) === (first + 1) % 100 ? years(first, first + 1) : months(first, Number(next));
}

const YEAR = String.raw`(?<year>(?:19|20)\d\d)(?!\d)`;
const OF_YEAR = `(?:of )?(?:fiscal (?:year )?|FY ?)?${YEAR}`;
const NAME = String.raw`(?<name>\p{L}{3,12})(?!\p{L})`;
const ORDINAL = "(?:st|nd|rd|th|er|º)?";
const DAYS = String.raw`(?<day>\d{1,2})${ORDINAL}(?:\.? ?(?:[-–—]|to|and|through) ?(?<last>\d{1,2})${ORDINAL})?`;
/** Two digits are a year only after an apostrophe, or just before a time of day. */
const SHORT_YEAR = String.raw`,? (?:['’‘]|(?=\d\d \d\d?:\d\d))(?<year>[0-4]\d)(?!\d)`;
const NOT_A_NUMBER = String.raw`(?![\p{L}\d%]|[.,:]\d{1,3}(?!\d))`;

const form = (source: string, read: (groups: Groups) => DateReading[]) => ({
  pattern: new RegExp(source, "giu"),
  read,
});
const numericDay = ({ year, month, day }: Groups): DateReading[] =>
  days(toYear(year), Number(month), Number(day));

/** Most specific first: a later form never claims characters that an earlier one has read. */
const FORMS = [
  form(
    String.raw`(?<!\d)${YEAR}(?<mark>[-/.])(?<month>\d{1,2})\k<mark>(?<day>\d{1,2})(?!\d)`,
    numericDay,
  ),
  form(
    String.raw`(?<!\d)(?:${YEAR}[年년] ?)?(?<month>\d{1,2})[月월] ?(?<day>\d{1,2})[日일]`,
    numericDay,
  ),
  form(
    String.raw`(?<![\d./-])(?<a>\d{1,2})(?<mark>[-/.])(?<b>\d{1,2})\k<mark>${YEAR}`,
    eitherOrder,
  ),
  form(String.raw`(?<![\d/])(?<a>\d{1,2})/(?<b>\d{1,2})/(?<year>[0-4]\d)(?![\d/])`, eitherOrder),
  form(
    String.raw`(?<![\d:.,$€£])${DAYS}(?:\.? ?|-)(?:of |de )?${NAME}(?:\.?,? (?:de )?|-)${YEAR}`,
    namedDays,
  ),
  form(String.raw`(?<!\p{L})${NAME}(?:\.? |-)(?:the )?${DAYS}(?:, ?| |-)${YEAR}`, namedDays),
  form(String.raw`^(?<day>\d\d?)(?<mark>[ -])${NAME}\k<mark>(?<year>[0-4]\d)$`, shortYearDays),
  form(String.raw`(?<![\d:.,$€£])${DAYS} ${NAME}${SHORT_YEAR}`, shortYearDays),
  form(String.raw`(?<!\p{L})${NAME}\.? ${DAYS}${SHORT_YEAR}`, shortYearDays),
  form(String.raw`^${YEAR}[ -](?:${NAME}|M(?<month>\d\d))$`, (groups) =>
    months(toYear(groups.year), groups.month ? Number(groups.month) : namedMonth(groups)),
  ),
  form(String.raw`(?<!\p{L})${NAME}\.? (?:the )?${DAYS}${NOT_A_NUMBER}`, namedDays),
  form(String.raw`(?<![\d:.,$€£])${DAYS}\.? (?:of |de )?${NAME}`, namedDays),
  form(String.raw`(?<!\p{L})${NAME}(?:\.?,? (?:of |de |[-–] )?|-)${YEAR}`, (groups) =>
    months(toYear(groups.year), namedMonth(groups)),
  ),
  form(String.raw`(?<!\d)${YEAR}[年년] ?(?<month>\d{1,2})[月월]`, ({ year, month }) =>
    months(toYear(year), Number(month)),
  ),
  form(String.raw`(?<!\d)${YEAR}[ -]?Q(?<digit>[1-4])\b`, quarter),
  form(String.raw`\bQ(?<digit>[1-4]) FY ?(?<year>\d\d)\b`, (groups) =>
    quarter({ ...groups, year: `20${groups.year}` }),
  ),
  form(String.raw`\bQ(?<digit>[1-4])\b(?:,? ${OF_YEAR})?`, quarter),
  form(String.raw`\b(?<word>first|second|third|fourth)[ -]quarter,? ${OF_YEAR}`, quarter),
  form(String.raw`(?<!\d)${YEAR}[-–/](?<next>\d\d|20\d\d)(?!\d)`, seasonOrMonth),
  form(
    String.raw`(?<=\b(?:in|by|of|for|during|before|until|through|since|after) )(?<name>january|february|march|april|may|june|july|august|september|october|november|december)\b`,
    (groups) => months(null, namedMonth(groups)),
  ),
  form(String.raw`(?<![\d$€£¥#]|\d[.,])${YEAR}(?![%+]|[.,]\d)`, ({ year }) => years(Number(year))),
];

const THRESHOLD_BEFORE = /\b(?:above|below|over|under|than|least|most|exceeds?|reach|hit) $/i;
const UNIT_AFTER =
  /^ ?(?:points|pts|usd|eur|dollars|people|times|units|kg|km|mm|elo|or (?:more|less|fewer))\b/i;

/** "Above 2000 points" names no year. */
const isAmount = (text: string, span: Span): boolean =>
  THRESHOLD_BEFORE.test(textBefore(text, span, 10)) || UNIT_AFTER.test(textAfter(text, span, 12));

const RANGE_LINK = /^ ?(?:[-–—]|to|through|until|till) ?$/i;

/** Joins "1 June" and "10 July 2016" in "1 June to 10 July 2016". */
function joinRanges(text: string, mentions: DateMention[]): DateMention[] {
  const joined: DateMention[] = [];
  for (const next of mentions) {
    const last = joined.at(-1);
    const link = last && next.index - endOf(last) < 10 ? text.slice(endOf(last), next.index) : "";
    const linked =
      last?.precision === next.precision &&
      !last.order &&
      !next.order &&
      (RANGE_LINK.test(link) || (link === " and " && /between $/i.test(textBefore(text, last, 8))));
    if (!last || !linked) {
      joined.push(next);
      continue;
    }
    const wraps = last.from.month > next.to.month ? 1 : 0;
    const from = { ...last.from, year: last.from.year ?? (next.to.year && next.to.year - wraps) };
    const to = { ...next.to, year: next.to.year ?? (from.year && from.year + wraps) };
    joined[joined.length - 1] = { ...last, text: text.slice(last.index, endOf(next)), from, to };
  }
  return joined;
}

/** Every date, month, quarter, season and year in a text, in order, in linear time. */
export function findDates(original: string): DateMention[] {
  // One character for one, so that positions hold.
  const text = original
    .replace(/[０-９]/g, (digit) => digit.normalize("NFKC"))
    .replaceAll("\u00a0", " ");
  const claimed = new Uint8Array(text.length);
  const mentions: DateMention[] = [];
  for (const { pattern, read } of FORMS) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const span = { text: match[0], index: match.index };
      const free = !claimed.subarray(span.index, endOf(span)).includes(1);
      const readings = free ? read(match.groups ?? {}) : [];
      if (readings.length === 0 || (readings[0]?.precision === "year" && isAmount(text, span))) {
        // A whole character on: from inside a surrogate pair, the pattern would step back for ever.
        pattern.lastIndex = span.index + ((span.text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
        continue;
      }
      claimed.fill(1, span.index, endOf(span));
      const written = original.slice(span.index, endOf(span));
      for (const reading of readings)
        mentions.push({ ...reading, text: written, index: span.index });
    }
  }
  return joinRanges(
    original,
    mentions.sort((a, b) => a.index - b.index),
  );
}

/** Dates in a URL, where they also appear as 20260314 or 2026_03_14. */
export function findUrlDates(url: string): DateMention[] {
  const { pathname, search, hostname } = new URL(url);
  const spelled = `${hostname} ${pathname} ${search}`
    .replace(/%2F|%20|[_+]/gi, "-")
    .replace(/(?<!\d)(20\d\d)([01]\d)([0-3]\d)\d?(?!\d)/g, "$1-$2-$3");
  return findDates(spelled);
}

/** The time that a mention covers, in UTC. One without a year takes the year nearest to `near`. */
export function periodOf({ from, to }: DateMention, near: number): Period {
  const inYear = (year: number): Period => {
    const lastYear = to.year ?? year + (to.month < from.month ? 1 : 0);
    const lastDay = Math.min(to.day, daysInMonth(lastYear, to.month));
    return {
      start: Date.UTC(year, from.month - 1, from.day),
      end: Date.UTC(lastYear, to.month - 1, lastDay) + DAY,
    };
  };
  if (from.year !== null) return inYear(from.year);
  const distance = (period: Period): number => Math.abs(period.start - near);
  return [-1, 0, 1]
    .map((shift) => inYear(yearOf(near) + shift))
    .reduce((best, period) => (distance(period) < distance(best) ? period : best));
}

const PRECISION_RANK = { day: 0, month: 1, quarter: 2, year: 3 };

/** The mention that pins the time down best; of equals, the last. */
export function mostPrecise(mentions: readonly DateMention[]): DateMention | undefined {
  const rank = (mention: DateMention): number => PRECISION_RANK[mention.precision];
  return mentions.reduce<DateMention | undefined>(
    (best, mention) => (best && rank(best) < rank(mention) ? best : mention),
    undefined,
  );
}
