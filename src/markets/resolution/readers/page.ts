import { DAY } from "../../../shared/calendar.ts";
import { type DateMention, findUrlDates, periodOf } from "../../../shared/text/dates.ts";
import type { DecimalMark } from "../../../shared/text/quantities.ts";
import { blank, memoize } from "../../../shared/text/strings.ts";
import type { Block, SourceDocument } from "../../documents/document.ts";
import { givesOrders, visibleBlocks } from "../../documents/orders.ts";
import type { Source } from "../extraction.ts";
import { splitOccasion } from "./occasion.ts";
import type { Question } from "./question.ts";
import {
  type DateOrder,
  dateOrderIn,
  datesIn,
  relativeDays,
  withQuartersInWords,
} from "./timing.ts";

/** A block, with what the blocks above it say of it. */
export interface Line {
  block: Block;
  heading: string;
  /** The last line that gave only a date, if it left the year out. */
  yearlessDay: string;
  /** The day under which the block stands: its dateline's, or else the page's. */
  day: number | undefined;
  /** It is a headline or an opening paragraph, where a report gives its news. */
  isLead: boolean;
}

/** A document as the ways of reading see it: what is visible, and what holds for all of it. */
export interface Page {
  document: SourceDocument;
  lines: Line[];
  /** The title and first heading; in plain text, the first short lines. */
  headline: string;
  /** Its main text, or the start of a very long one. */
  text: string;
  day: number | undefined;
  /** The day that the opening paragraph means by a weekday. */
  leadDay: number | undefined;
  /** The dates in the first paragraph. */
  leadDates: DateMention[];
  /** The dates in the opening text. */
  dates: DateMention[];
  /** So short that it can only be about one thing. */
  isSmall: boolean;
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
  datesOf(text: string): DateMention[];
}

const SMALL_LENGTH = 1200;
const OPENING_LENGTH = 3000;
const SHORT_LINE = 100;
const LEAD_PARAGRAPHS = 2;
const COMMA_LANGUAGES = /^(?:de|fr|es|pt|it|nl|pl|tr|sv|da|n[bno]|fi|cs|sk|hu|ro|ru|uk|el|id|vi)$/;

const textOf = (block: Block): string =>
  block.kind === "table"
    ? block.rows
        .slice(0, 300)
        .map((row) => row.cells.join(" | "))
        .join("\n")
    : block.text;

function decimalMarkOf(text: string, language = ""): DecimalMark {
  const commas = text.match(/(?<![\d,.])\d+(?:\.\d{3})*,\d{1,2}(?![\d,])/g)?.length ?? 0;
  const points = text.match(/(?<![\d,.])\d+(?:,\d{3})*\.\d{1,2}(?![\d.])/g)?.length ?? 0;
  if (commas !== points) return commas > points ? "," : ".";
  return COMMA_LANGUAGES.test(language) ? "," : ".";
}

function headlineOf({ title, format }: SourceDocument, main: readonly Block[]): string {
  const heading = main.find((block) => block.kind === "heading");
  const opening =
    format === "html" && heading ? [heading] : main.slice(0, format === "pdf" ? 3 : 1);
  const texts = opening.flatMap((block) =>
    block.kind === "heading" ||
    (block.kind === "paragraph" && format !== "html" && !block.text.endsWith("."))
      ? block.text
      : [],
  );
  return [givesOrders(title) ? "" : title, ...texts].map((text) => text.slice(0, 250)).join("\n");
}

/** The days of a line that is a date and little else, such as a byline. */
function datelineDays(text: string, page: Pick<Page, "datesOf">): DateMention[] {
  if (text.length > SHORT_LINE || !/\d/.test(text)) return [];
  const days = page.datesOf(text).filter((date) => date.precision === "day");
  const isSentence = /\p{Ll}\.$|\d\.$/u.test(text) && blank(text, days).split(/ +/).length > 5;
  return isSentence ? [] : days;
}

/** Not a number where the dates disagree, which then matches no day. */
function dayOf(dates: readonly DateMention[]): number | undefined {
  const [day, other] = new Set(
    dates
      .filter(
        ({ precision, from, to }) =>
          precision === "day" && from.year !== null && from.month === to.month,
      )
      .map((date) => periodOf(date, 0).start),
  );
  return other === undefined ? day : Number.NaN;
}

function linesOf(
  blocks: readonly Block[],
  published: number | undefined,
  page: Pick<Page, "datesOf">,
): Line[] {
  let [heading, yearlessDay, day, paragraphs] = ["", "", published, 0];
  return blocks.map((block) => {
    if (block.kind === "table" || block.region !== "main")
      return { block, heading, yearlessDay, day, isLead: false };
    const { text, kind } = block;
    const days = datelineDays(text, page);
    const stated = dayOf(days);
    // Beside a declared day, a stray date is more likely a teaser's than the article's.
    const isOwn =
      published === undefined || kind === "heading" || Math.abs(Number(stated) - published) <= DAY;
    if (stated !== undefined && isOwn) [day, yearlessDay] = [stated, ""];
    else if (stated === undefined && days.length > 0) yearlessDay = text;
    const round = text.length < 30 ? splitOccasion(text) : undefined;
    if (kind === "heading" || (round?.occasion.size && !/[\p{L}\d]/u.test(round.rest)))
      heading = text.slice(0, 250);
    const isLead = paragraphs < LEAD_PARAGRAPHS;
    if (kind === "paragraph" && text.length > SHORT_LINE) paragraphs++;
    return { block, heading, yearlessDay, day, isLead };
  });
}

export function pageOf({ url, document }: Source, { asked }: Question): Page {
  const blocks = visibleBlocks(document.blocks);
  const main = blocks.filter((block) => block.region === "main");
  const text = main.slice(0, 2000).map(textOf).join("\n");
  const dateOrder = dateOrderIn(text);
  const datesOf = memoize((each) => {
    const dates = datesIn(each, dateOrder);
    return asked?.mention.precision === "quarter" ? withQuartersInWords(dates, each) : dates;
  });
  const published = document.published ? Date.parse(document.published) : undefined;
  const lines = linesOf(blocks, published, { datesOf });
  const day =
    lines.find((line) => line.day !== undefined)?.day ??
    (URL.canParse(url) ? dayOf(findUrlDates(url)) : undefined);
  for (const line of lines) line.day ??= day;
  const lead = lines.flatMap(({ block, isLead, day: written }) =>
    isLead && block.kind === "paragraph" && block.text.length > SHORT_LINE
      ? { text: block.text, written }
      : [],
  );
  const leadDays = lead.flatMap(({ text: each, written }) =>
    written ? relativeDays(each, written) : [],
  );
  const size =
    document.format === "html" || text
      ? text.length
      : (document.written[0]?.replace(/\s+/g, "").length ?? 0);
  return {
    document,
    lines,
    headline: headlineOf(document, main),
    text: text.slice(0, 20_000),
    day,
    leadDay: leadDays[0],
    leadDates: datesOf(lead[0]?.text ?? ""),
    dates: datesOf(
      text ? text.slice(0, OPENING_LENGTH) : (document.written[0] ?? "").slice(0, OPENING_LENGTH),
    ),
    isSmall: size <= SMALL_LENGTH,
    decimalMark: decimalMarkOf(text, document.language),
    dateOrder,
    datesOf,
  };
}
