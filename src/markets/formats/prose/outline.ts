// Walks down a page, keeping the headings and date lines that each block stands under.
import { findDates } from "../../../shared/text/dates.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { ROUND_TERMS } from "../../../shared/text/names/events.ts";
import { blank } from "../../../shared/text/strings.ts";
import { findTimes, findZones } from "../../../shared/text/times.ts";
import type { TextBlock } from "../../documents/document.ts";
import { isDay, narrowest, periodOfDate, soleYearOf, type When } from "./dating.ts";

export interface Place {
  /** The nearest first, and the title last. */
  headings: string[];
  /** The subheading or label line that it stands under. */
  section: string | undefined;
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
/** Below every heading's. */
const LABEL_LEVEL = 7;
const SITE_NAME = / [|·•:–—-] [^\d|·•:–—]{2,60}$/;
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b/gi;
const BYLINE = /^(?:by|published|posted|written|first published|date)\b|[·|•]/i;
/** "Semi-finals", "▪ Round of 16", "Offsides:". */
const LABEL_LINE = /^[^\p{L}\d]{0,3}\p{L}[\p{L}'’ -]{1,30}(?: \d\d?)?:?$/u;

const namesRound = (text: string): boolean =>
  termsOf(text).some((term) => ROUND_TERMS.has(term) || term === "place");

function withoutSiteName(title: string): string {
  const [site = ""] = SITE_NAME.exec(title) ?? [];
  return namesRound(site) ? title : title.slice(0, title.length - site.length);
}

function isOnlyDate(text: string): boolean {
  const rest = blank(text, [...findDates(text), ...findTimes(text), ...findZones(text)]);
  return !/[\p{L}\d]/u.test(rest.replace(WEEKDAY, "").replace(/\bat\b/, ""));
}

export class Outline {
  readonly #published: number | undefined;
  #headings: Heading[] = [];
  #day: number | undefined;
  #isDayStated: boolean;
  #dateLine: When;
  #paragraphs = 0;

  constructor(title: string, published: number | undefined, urlDay: number | undefined) {
    this.#published = published;
    this.#day = published ?? urlDay;
    this.#isDayStated = published !== undefined;
    if (title) this.#open(withoutSiteName(title), 0);
  }

  place({ kind, region, text, level = 1 }: TextBlock): Place {
    const isLead = this.#paragraphs < LEAD_PARAGRAPHS;
    if (region === "main" && kind === "heading") this.#open(text, level);
    else if (region === "main" && text.length > SHORT_LINE) this.#paragraphs++;
    else if (region === "main") this.#noteShortLine(text);
    const headings = this.#headings.toReversed();
    const dated = headings.find(({ when }) => when !== undefined)?.when;
    const isWritingDay = typeof dated === "object" && isDay(dated);
    return {
      headings: headings.map((heading) => heading.text),
      section: headings.length > 1 && (headings[0]?.level ?? 0) > 1 ? headings[0]?.text : undefined,
      filed: narrowest([dated, this.#dateLine]),
      day: this.#day ?? (isWritingDay ? dated.start : undefined),
      isLead,
    };
  }

  #whenOf(text: string): When {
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
    const when = /\d/.test(text) ? this.#whenOf(text) : undefined;
    if (when === undefined) {
      if (LABEL_LINE.test(text) && (text.endsWith(":") || namesRound(text)))
        this.#open(text, LABEL_LEVEL);
      return;
    }
    const day = when !== "unknown" && isDay(when) ? when.start : undefined;
    const isAlone = isOnlyDate(text);
    if (isAlone && (day === undefined || day !== this.#published || this.#dateLine))
      this.#dateLine = when;
    if (this.#isDayStated || !(isAlone || BYLINE.test(text))) return;
    // Of "Published 2 May, updated 9 June", the first.
    const first = this.#whenOf(findDates(text)[0]?.text ?? "");
    if (typeof first === "object" && isDay(first))
      [this.#day, this.#isDayStated] = [first.start, true];
  }
}
