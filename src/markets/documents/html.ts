import { Parser } from "htmlparser2";
import type { Json } from "../../shared/json.ts";
import { findDates } from "../../shared/text/dates.ts";
import { squeeze } from "../../shared/text/strings.ts";
import {
  assertWithin,
  type Block,
  DOCUMENT_LIMITS,
  type Region,
  type SourceDocument,
} from "./document.ts";
import { embeddedData, valuesAt } from "./embedded-data.ts";
import {
  type Attributes,
  type Enclosure,
  isChosenTab,
  isStruck,
  markAncestorsAsMain,
  marksMainContent,
  regionOfElement,
  regionWithin,
} from "./html-regions.ts";
import { type HtmlCell, type HtmlTable, isSurelyData, tableConverter } from "./html-table.ts";
import { type PageTime, TextRun } from "./html-text.ts";

/** What a page's markup shows, beyond its text, about whether the content was served. */
export interface MarkupSigns {
  /** Where there are password fields: a login form in the content, or a mere box in the header. */
  passwords: Region[];
  challenge: boolean;
  scripts: boolean;
  paywall: boolean;
  /** The page, or its main element, is named as the one for a missing address. */
  notFound: boolean;
}

const INLINE = new Set(
  "a abbr b bdi bdo cite code data del em font i img ins kbd mark nobr q s small span strike strong sub sup time u wbr".split(
    " ",
  ),
);
const UNREAD = new Set("script style svg template select textarea iframe title rt".split(" "));
const CHALLENGE_MARKUP =
  /captcha|challenge-(?:form|platform|running)|cf[-_]chl|turnstile|_incapsula_|awswaf/i;
const PAYWALL_MARKUP =
  /paywall|regwall|subscriber-only|snippet-promotion|(?:premium|content|article|subscriber)[-_]?(?:wall|gate|lock)|barrier|restricted[-_]content/i;
const NOT_FOUND_MARKUP = /(?:error|page)[-_]?404|\b404[-_]page|(?:page|error)[-_]not[-_]?found/i;
const PUBLISHED_META =
  /published|pubdate|publish[-_]?date|^(?:dc\.|dcterms\.|sailthru\.)?date(?:\.issued)?$|parsely-pub-date/i;
const MAX_TAB_LENGTH = 200;
const MAX_ISLANDS = 20;
const MAX_ENCLOSURE_DEPTH = 32;
const BYLINE_MARKUP =
  /byline|dateline|author|posted|publish|(?:post|entry|article)[-_]+(?:meta|date)/i;
/** Superscript that could be taken for more of the number before it. */
const RAISED_NUMBER = /^\s*[-−+.,]?\d/;

interface OpenElement {
  tag: string;
  attributes: Attributes;
  enclosure: Enclosure | undefined;
  enclosures: number;
  inContent: boolean;
  inByline: boolean;
  /** How deep the nearest hidden element is, and the nearest struck-out one, or -1. */
  hiddenAt: number;
  struckAt: number;
  /** The run that goes on after this hidden inline element. */
  interrupted?: TextRun;
  /** Shared by all that is inside a `<sup>`; its first text settles it. */
  superscript?: { isNumber?: boolean };
  time?: PageTime;
  /** Shared by all that is inside a chosen tab. */
  tab?: { text: string };
}

interface OpenTable extends HtmlTable {
  firstBlock: number;
  depth: number;
  cell?: HtmlCell;
  cellDepth: number;
}

const span = (written: string | undefined): number =>
  Math.max(1, Number.parseInt(written ?? "", 10) || 1);

function addToTable(
  table: OpenTable,
  { tag, hiddenAt, struckAt }: OpenElement,
  text: string,
): void {
  const { cell } = table;
  if (!cell) {
    if (tag === "caption") table.caption = text;
  } else if (hiddenAt >= table.cellDepth || struckAt > table.depth) cell.withheld = true;
  else cell.text += cell.text ? ` ${text}` : text;
}

class PageBuilder {
  readonly passwordFields: (Enclosure | undefined)[] = [];
  readonly signs = { challenge: false, scripts: false, paywall: false, notFound: false };
  readonly islands: { value: Json; text: string }[] = [];
  readonly placed: { block: Block; enclosure: Enclosure | undefined }[] = [];
  readonly declaredDates: string[] = [];
  readonly times: PageTime[] = [];
  title = "";
  language: string | undefined;
  readonly #open: OpenElement[] = [];
  readonly #tables: OpenTable[] = [];
  readonly #convertTable = tableConverter();
  #tableParts = 0;
  #unreadDepth = 0;
  #linkDepth = 0;
  readonly #headingLevels: number[] = [];
  #run = new TextRun();
  #unreadText = "";
  /** It names the tables that follow, as far as the next heading. */
  #tab?: { text: string };

  onopentag(tag: string, attributes: Attributes): void {
    assertWithin(this.#open.length, DOCUMENT_LIMITS.elementDepth, "levels of nesting");
    const { enclosure } = this.#enter(tag, attributes);
    this.#noteSigns(tag, attributes);
    // Some frameworks hand a page its data in an attribute of its root.
    const props = attributes["data-page"] ?? attributes["data-props"];
    if (props?.startsWith("{") && this.islands.length < MAX_ISLANDS)
      this.islands.push(...embeddedData(props, "json"));
    if (UNREAD.has(tag)) {
      this.#unreadDepth++;
      this.#unreadText = "";
    }
    if (this.#unreadDepth > 0) return;
    if (marksMainContent(tag, attributes)) markAncestorsAsMain(enclosure, tag);
    if (tag === "a") this.#linkDepth++;
    if (/^h[1-6]$/.test(tag)) {
      this.#headingLevels.push(Number(tag[1]));
      this.#tab = undefined;
    }
    this.#openTablePart(tag, attributes);
  }

  ontext(text: string): void {
    if (this.#unreadDepth > 0) {
      this.#unreadText += text;
      return;
    }
    const { superscript, time, tab } = this.#open.at(-1) ?? {};
    if (superscript && text.trim()) superscript.isNumber ??= RAISED_NUMBER.test(text);
    if (superscript?.isNumber) this.#run.addRaised(text);
    else this.#run.add(text);
    if (tab && tab.text.length < MAX_TAB_LENGTH) tab.text += text.slice(0, MAX_TAB_LENGTH);
    if (time) time.text += ` ${text}`;
    if (this.#linkDepth > 0) this.#run.linkLength += text.trim().length;
  }

  onclosetag(): void {
    const element = this.#open.at(-1);
    if (!element) return;
    const { tag, attributes, enclosure } = element;
    if (!INLINE.has(tag) || enclosure !== this.#open.at(-2)?.enclosure) this.flush();
    this.#open.pop();
    if (element.interrupted) {
      this.#run = element.interrupted;
      this.#run.separate("between words");
    }
    if (tag === "script")
      this.islands.push(
        ...embeddedData(this.#unreadText, attributes.type ?? "").slice(0, MAX_ISLANDS),
      );
    if (tag === "title" && this.#unreadDepth === 1) this.title ||= squeeze(this.#unreadText);
    if (UNREAD.has(tag)) this.#unreadDepth--;
    else if (this.#unreadDepth > 0) return;
    if (tag === "a") this.#linkDepth--;
    if (/^h[1-6]$/.test(tag)) this.#headingLevels.pop();
    this.#closeTablePart(tag, enclosure);
  }

  /** Ends the current run of text. Text in a table goes both ways until the table's kind is known. */
  flush(): void {
    const { text, isLinks } = this.#run.end();
    this.#run = new TextRun();
    if (!text) return;
    const element = this.#open.at(-1);
    const table = this.#tables.at(-1);
    if (table && element) addToTable(table, element, text);
    if (table?.cell && isSurelyData(table)) return;
    const region = isLinks ? "chrome" : "main";
    const level = this.#headingLevels.at(-1);
    const block: Block = level
      ? { kind: "heading", text, region, level }
      : { kind: "paragraph", text, region };
    assertWithin(
      this.placed.push({ block, enclosure: element?.enclosure }),
      DOCUMENT_LIMITS.tableCells,
      "runs of text",
    );
  }

  #enter(tag: string, attributes: Attributes): OpenElement {
    const parent = this.#open.at(-1);
    const { enclosures = 0, inContent = false, hiddenAt = -1, struckAt = -1 } = parent ?? {};
    const region = regionOfElement(tag, attributes, inContent);
    const isInline = INLINE.has(tag);
    const hides = region === "hidden";
    const encloses =
      (hides && hiddenAt < 0) ||
      (region !== "main" && (hides || !isInline) && enclosures < MAX_ENCLOSURE_DEPTH);
    const interrupted = isInline && encloses ? this.#run : undefined;
    if (interrupted) this.#run = new TextRun();
    else if (!isInline) this.flush();
    // `<span>2</span><span>1</span>` is two numbers set apart by a style sheet, not twenty-one.
    else if (tag === "span" || tag === "a") this.#run.separate("always");
    const depth = this.#open.length;
    const element: OpenElement = {
      tag,
      attributes,
      enclosure: encloses ? { region, parent: parent?.enclosure } : parent?.enclosure,
      enclosures: enclosures + Number(encloses),
      inContent: inContent || tag === "article" || tag === "main" || attributes.role === "main",
      inByline: BYLINE_MARKUP.test(attributes.class ?? "") || (isInline && !!parent?.inByline),
      hiddenAt: hides ? depth : hiddenAt,
      struckAt: hides && isStruck(tag, attributes) ? depth : struckAt,
      interrupted,
      superscript: tag === "sup" ? {} : isInline ? parent?.superscript : undefined,
      time: parent?.time,
      tab: isChosenTab(tag, attributes) ? { text: "" } : parent?.tab,
    };
    this.#tab = element.tab ?? this.#tab;
    this.#open.push(element);
    if (tag === "time") this.#noteTime(element);
    return element;
  }

  #noteTime(element: OpenElement): void {
    const { attributes, enclosure, inByline } = element;
    const { datetime, itemprop } = attributes;
    if (!datetime || itemprop === "dateModified") return;
    element.time = { datetime, text: "", enclosure, inByline, datesPage: false };
    this.times.push(element.time);
    // In a row, an item or a heading, it dates only that.
    const holder = this.#open.slice(-6).findLast(({ tag }) => !INLINE.has(tag));
    const datesPart =
      this.#tables.at(-1)?.cell ||
      this.#headingLevels.length > 0 ||
      (holder?.tag === "li" && !inByline);
    if (!datesPart) this.#run.time ??= element.time;
  }

  #noteSigns(tag: string, attributes: Attributes): void {
    const { signs } = this;
    const names = `${attributes.class ?? ""} ${attributes.id ?? ""}`;
    if (tag === "input" && attributes.type?.toLowerCase() === "password") {
      this.passwordFields.push(this.#open.at(-1)?.enclosure);
    }
    signs.scripts ||= tag === "script" && !/json/i.test(attributes.type ?? "");
    signs.paywall ||= PAYWALL_MARKUP.test(names);
    signs.notFound ||= /^(?:html|body|main)$/.test(tag) && NOT_FOUND_MARKUP.test(names);
    signs.challenge ||=
      tag !== "script" &&
      CHALLENGE_MARKUP.test(`${names} ${attributes.action ?? attributes.src ?? ""}`);
    if (tag === "html")
      this.language ??= /^[a-z]{2,3}/.exec(attributes.lang?.toLowerCase() ?? "")?.[0];
    const property = attributes.property ?? attributes.itemprop ?? attributes.name;
    const date = attributes.content ?? attributes.datetime;
    if (property && date && PUBLISHED_META.test(property)) this.declaredDates.push(date);
  }

  #openTablePart(tag: string, attributes: Attributes): void {
    const table = this.#tables.at(-1);
    if (tag === "table") {
      if (table) table.holdsTable = true;
      this.#tables.push({
        caption: "",
        rows: [],
        groupStarts: new Set(),
        holdsTable: false,
        depth: this.#open.length - 1,
        cellDepth: 0,
        firstBlock: this.placed.length,
      });
    } else if (table && /^t(?:head|body|foot)$/.test(tag)) {
      table.groupStarts.add(table.rows.length);
    } else if (table && tag === "tr") {
      assertWithin(++this.#tableParts, DOCUMENT_LIMITS.markupCells, "table rows and cells");
      table.rows.push([]);
    } else if (table && (tag === "td" || tag === "th")) {
      assertWithin(++this.#tableParts, DOCUMENT_LIMITS.markupCells, "table rows and cells");
      const isHeader = tag === "th" || this.#open.at(-3)?.tag === "thead";
      table.cell = {
        text: "",
        isHeader,
        withheld: false,
        colspan: span(attributes.colspan),
        rowspan: attributes.rowspan === "0" ? Infinity : span(attributes.rowspan),
      };
      table.cellDepth = this.#open.length - 1;
      if (table.rows.length === 0) table.rows.push([]);
      // A cell that is not displayed takes up no column.
      const isAbsent =
        attributes.hidden !== undefined ||
        /display\s{0,3}:\s{0,3}none/i.test(attributes.style ?? "");
      if (!isAbsent) table.rows.at(-1)?.push(table.cell);
    }
  }

  #closeTablePart(tag: string, enclosure: Enclosure | undefined): void {
    const table = this.#tables.at(-1);
    if (table && (tag === "td" || tag === "th")) table.cell = undefined;
    // Copied, since a list that has grown keeps room to spare.
    if (table && tag === "tr") table.rows.push(table.rows.pop()?.slice() ?? []);
    if (!table || tag !== "table") return;
    this.#tables.pop();
    const block = this.#convertTable(table, "main");
    if (block && this.#tab) block.tab = squeeze(this.#tab.text);
    if (block) this.placed.splice(table.firstBlock, Infinity, { block, enclosure });
  }
}

function publicationDay(candidates: readonly Json[]): string | undefined {
  for (const candidate of candidates) {
    const [date] = findDates(String(candidate).slice(0, 60));
    if (date?.precision !== "day" || date.from.year === null || date.order) continue;
    const { year, month, day } = date.from;
    return [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
  }
  return undefined;
}

export function parseHtml(html: string): { document: SourceDocument; signs: MarkupSigns } {
  const page = new PageBuilder();
  new Parser(page).end(html);
  page.flush();
  const blocks = page.placed.map(({ block, enclosure }) => {
    const region = regionWithin(enclosure);
    return region === "main" ? block : { ...block, region };
  });
  const { title, language, islands, passwordFields } = page;
  const data = islands.map(({ value }) => value);
  const written = islands.map(({ text }) => text);
  const signs = { ...page.signs, passwords: passwordFields.map(regionWithin) };
  const time = page.times.find(({ enclosure }) => regionWithin(enclosure) === "main");
  const published = publicationDay([
    ...page.declaredDates,
    ...valuesAt(data, "datePublished"),
    ...(time?.datesPage ? [time.datetime] : []),
  ]);
  return { document: { format: "html", title, language, published, blocks, data, written }, signs };
}
