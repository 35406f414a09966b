// Walks down a page, keeping the headings and date lines that each block stands under.
import { findDates } from "../../../shared/text/dates.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { ROUND_TERMS } from "../../../shared/text/names/events.ts";
import { blank } from "../../../shared/text/strings.ts";
import { findTimes, findZones } from "../../../shared/text/times.ts";
import type { TextBlock } from "../../documents/document.ts";
import {
  dayOf,
  narrowest,
  periodOfDate,
  soleYearOf,
  startOfDay,
  type When,
  whenIn,
} from "./dating.ts";

export interface Place {
  /** The nearest first, and the title last. */
  headings: string[];
  /** The subheading or label line that it stands under. */
  section: string | undefined;
  /** The last line of a word or two, which may label a list though nothing marks it as a heading. */
  label: string | undefined;
  /** The time that its headings or a date line file it under. */
  filed: When;
  /** The start of the day of writing. */
  day: number | undefined;
  /** It is a headline or an opening paragraph, where a report gives its news. */
  isLead: boolean;
}

interface Heading {
  text: string;
  level: number;
  when: When;
}

const SHORT_LINE = 100;
const MAX_HEADING = 250;
const LEAD_PARAGRAPHS = 2;
const BYLINE_LINES = 12;
/** Below every heading's. */
const LABEL_LEVEL = 7;
const SITE_NAME = / [|·•:–—-] [^\d|·•:–—]{2,60}$/;
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b/gi;
/** "Yesterday", "Friday's results". */
const RELATIVE_DAY =
  /^(?:last |next )?(?:\w{3,6}day|tomorrow|tonight|last night)(?:['’]s \w+)?:?$/i;
const BESIDE_DATE = /\b(?:at|date|final|ft|full[ -]time)\b/gi;
const BYLINE = /^(?:by|published|posted|written|first published|issued)\b|^[^\d]{3,40} [·|•] /i;
/** "Semi-finals", "▪ Round of 16", "Offsides:". */
const LABEL_LINE = /^[^\p{L}\d]{0,3}\p{L}[\p{L}'’ -]{1,30}(?: \d\d?)?:?$/u;

const namesRound = (text: string): boolean =>
  termsOf(text).some((term) => ROUND_TERMS.has(term) || term === "place");

function withoutSiteName(title: string): string {
  const [site = ""] = SITE_NAME.exec(title) ?? [];
  return namesRound(site) ? title : title.slice(0, title.length - site.length);
}

function isOnlyDate(text: string): boolean {
  const dates = /\d/.test(text) ? findDates(text) : [];
  if (dates.length === 0) return false;
  const rest = blank(text, [...dates, ...findTimes(text), ...findZones(text)]);
  return !/[\p{L}\d]/u.test(rest.replace(WEEKDAY, "").replace(BESIDE_DATE, ""));
}

/** The day of a byline near the top, or of the page's only date line. */
export function dayOfWriting(blocks: readonly TextBlock[]): number | undefined {
  const short = blocks
    .filter(({ region }) => region === "main")
    .map(({ kind, text }) => (kind === "paragraph" && text.length <= SHORT_LINE ? text : ""));
  const top = short.slice(0, BYLINE_LINES);
  const dateLines = new Set(short.filter(isOnlyDate));
  const byline = top.find((text) => BYLINE.test(text) && dayOf(findDates(text)) !== undefined);
  return dayOf(findDates(byline ?? (dateLines.size === 1 ? top.find(isOnlyDate) : "") ?? ""));
}

export class Outline {
  readonly #day: number | undefined;
  #headings: Heading[] = [];
  #dateLine: When;
  #label: string | undefined;
  #paragraphs = 0;

  constructor(title: string, day: number | undefined) {
    this.#day = day;
    if (title) this.#open(withoutSiteName(title), 0);
  }

  place({ kind, region, text, level = 1 }: TextBlock): Place {
    const [isLead, label] = [this.#paragraphs < LEAD_PARAGRAPHS, this.#label];
    if (region === "main") this.#noteLabel(kind, text);
    if (region === "main" && kind === "heading") this.#open(text, level);
    else if (region === "main" && text.length > SHORT_LINE) this.#paragraphs++;
    else if (region === "main") this.#noteShortLine(text);
    const headings = this.#headings.toReversed();
    const dated = headings.find(({ when }) => when !== undefined)?.when;
    const filed = narrowest([dated, this.#dateLine]);
    return {
      headings: headings.map((heading) => heading.text),
      section: headings.length > 1 && (headings[0]?.level ?? 0) > 1 ? headings[0]?.text : undefined,
      label,
      filed,
      day: this.#day ?? startOfDay(filed),
      isLead,
    };
  }

  #noteLabel(kind: TextBlock["kind"], text: string): void {
    if (kind === "heading" || text.endsWith(".")) this.#label = undefined;
    else if (LABEL_LINE.test(text) && !isOnlyDate(text)) this.#label = text;
  }

  #whenOf(text: string): When {
    if (RELATIVE_DAY.test(text)) return whenIn(text, { day: this.#day });
    const year = this.#headings.map(({ when }) => soleYearOf(when)).findLast(Boolean);
    const dates = findDates(text).filter(({ index }) => !text.endsWith("since ", index));
    const own = dates.find(({ from }) => from.year)?.from.year ?? year;
    return narrowest(dates.map((date) => periodOfDate(date, { day: this.#day, year: own })));
  }

  #open(written: string, level: number): void {
    // What follows a "#" in plain text is a remark.
    const text = written.slice(0, MAX_HEADING).replace(/^[#=]+ ?| # .*/g, "");
    this.#headings = this.#headings.filter((heading) => heading.level < level);
    const when = this.#whenOf(text);
    if (when !== undefined) this.#dateLine = undefined;
    this.#headings.push({ text, level, when });
  }

  #noteShortLine(text: string): void {
    if (isOnlyDate(text)) {
      const when = this.#whenOf(text);
      // A byline dates the writing, and not what is written of.
      const headed = this.#headings.map((heading) => startOfDay(heading.when) ?? 0);
      const isByline =
        this.#day !== undefined &&
        startOfDay(when) === this.#day &&
        this.#day >= Math.max(...headed);
      if (!isByline || this.#dateLine) this.#dateLine = when;
    } else if (this.#headsList(text)) this.#open(text, LABEL_LEVEL);
  }

  #headsList(text: string): boolean {
    // "Final" is a round in a list of rounds. Elsewhere it says that a game is over.
    if (/^\W*final\W*$/i.test(text))
      return this.#headings.some((each) => each.level === LABEL_LEVEL && namesRound(each.text));
    return (
      LABEL_LINE.test(text) && (text.endsWith(":") || namesRound(text) || RELATIVE_DAY.test(text))
    );
  }
}
