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
  markAncestorsAsMain,
  marksMainContent,
  regionOfElement,
  regionWithin,
} from "./html-regions.ts";
import { type HtmlCell, type HtmlTable, isSurelyData, tableConverter } from "./html-table.ts";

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
  "a abbr b bdi bdo cite code data del em font i img ins kbd mark nobr q s small span strong sub sup time u wbr".split(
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
const MAX_ISLANDS = 20;
const MAX_ENCLOSURE_DEPTH = 32;
const LINK_LIST_SHARE = 0.7;

interface OpenElement {
  tag: string;
  attributes: Attributes;
  enclosure: Enclosure | undefined;
  enclosures: number;
}

interface OpenTable extends HtmlTable {
  firstBlock: number;
  cell?: HtmlCell;
}

const span = (written: string | undefined): number =>
  Math.max(1, Number.parseInt(written ?? "", 10) || 1);

class PageBuilder {
  readonly passwordFields: (Enclosure | undefined)[] = [];
  readonly signs = { challenge: false, scripts: false, paywall: false, notFound: false };
  readonly islands: { value: Json; text: string }[] = [];
  readonly placed: { block: Block; enclosure: Enclosure | undefined }[] = [];
  readonly declaredDates: string[] = [];
  title = "";
  language: string | undefined;
  readonly #open: OpenElement[] = [];
  readonly #tables: OpenTable[] = [];
  readonly #convertTable = tableConverter();
  #tableParts = 0;
  #unreadDepth = 0;
  #linkDepth = 0;
  #headingDepth = 0;
  #text = "";
  #linkLength = 0;
  #unreadText = "";

  onopentag(tag: string, attributes: Attributes): void {
    assertWithin(this.#open.length, DOCUMENT_LIMITS.elementDepth, "levels of nesting");
    const region = regionOfElement(tag, attributes);
    const parent = this.#open.at(-1);
    const depth = parent?.enclosures ?? 0;
    const inlineChrome = INLINE.has(tag) && region === "chrome";
    const encloses = region !== "main" && !inlineChrome && depth < MAX_ENCLOSURE_DEPTH;
    if (!INLINE.has(tag) || encloses) this.flush();
    else if (tag === "span" || tag === "a") this.#separateNumbers();
    const enclosure = encloses ? { region, parent: parent?.enclosure } : parent?.enclosure;
    this.#open.push({ tag, attributes, enclosure, enclosures: depth + Number(encloses) });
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
    if (/^h[1-6]$/.test(tag)) this.#headingDepth++;
    this.#openTablePart(tag, attributes);
  }

  ontext(text: string): void {
    if (this.#unreadDepth > 0) this.#unreadText += text;
    else this.#text += text;
    if (this.#unreadDepth === 0 && this.#linkDepth > 0) this.#linkLength += text.trim().length;
  }

  onclosetag(): void {
    const element = this.#open.at(-1);
    if (!element) return;
    const { tag, attributes, enclosure } = element;
    if (!INLINE.has(tag) || enclosure !== this.#open.at(-2)?.enclosure) this.flush();
    this.#open.pop();
    if (tag === "script")
      this.islands.push(
        ...embeddedData(this.#unreadText, attributes.type ?? "").slice(0, MAX_ISLANDS),
      );
    if (tag === "title" && this.#unreadDepth === 1) this.title ||= squeeze(this.#unreadText);
    if (UNREAD.has(tag)) this.#unreadDepth--;
    else if (this.#unreadDepth > 0) return;
    if (tag === "a") this.#linkDepth--;
    if (/^h[1-6]$/.test(tag)) this.#headingDepth--;
    this.#closeTablePart(tag, enclosure);
  }

  /** Ends the current run of text. Text in a table goes both ways until the table's kind is known. */
  flush(): void {
    const text = this.#text && squeeze(this.#text);
    const isLinks = this.#linkLength > LINK_LIST_SHARE * text.length;
    this.#text = "";
    this.#linkLength = 0;
    if (!text) return;
    const element = this.#open.at(-1);
    const table = this.#tables.at(-1);
    const hiddenInCell = element?.enclosure?.region === "hidden" && INLINE.has(element.tag);
    if (table?.cell && !hiddenInCell) table.cell.text += table.cell.text ? ` ${text}` : text;
    else if (table && element?.tag === "caption") table.caption = text;
    if (table?.cell && isSurelyData(table)) return;
    const kind = this.#headingDepth > 0 ? "heading" : "paragraph";
    const block: Block = { kind, text, region: isLinks ? "chrome" : "main" };
    assertWithin(
      this.placed.push({ block, enclosure: element?.enclosure }),
      DOCUMENT_LIMITS.tableCells,
      "runs of text",
    );
  }

  /** `<span>2</span><span>1</span>` is two numbers set apart by a style sheet, not twenty-one. */
  #separateNumbers(): void {
    if (/[\p{L}\d]/u.test(this.#text.at(-1) ?? "")) this.#text += " ";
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
        holdsTable: false,
        firstBlock: this.placed.length,
      });
    } else if (table && tag === "tr") {
      assertWithin(++this.#tableParts, DOCUMENT_LIMITS.markupCells, "table rows and cells");
      table.rows.push([]);
    } else if (table && (tag === "td" || tag === "th")) {
      assertWithin(++this.#tableParts, DOCUMENT_LIMITS.markupCells, "table rows and cells");
      const isHeader = tag === "th" || this.#open.at(-3)?.tag === "thead";
      table.cell = {
        text: "",
        isHeader,
        colspan: span(attributes.colspan),
        rowspan: span(attributes.rowspan),
      };
      table.rows.at(-1)?.push(table.cell);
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
  const published = publicationDay([...page.declaredDates, ...valuesAt(data, "datePublished")]);
  return { document: { format: "html", title, language, published, blocks, data, written }, signs };
}
