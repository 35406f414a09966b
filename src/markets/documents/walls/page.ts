import { clip, fold, weightOf } from "../../../shared/text/strings.ts";
import type { Block, SourceDocument, TextBlock } from "../document.ts";
import { valuesAt } from "../embedded-data.ts";
import { isNumeric } from "../tables.ts";
import * as phrases from "./phrases.ts";

// Substance is the length of a page's prose and tables. A notice condemns a page only if there is
// little else: the same words beside a whole article are a subscribe box, or the article's subject.
export const SUBSTANCE = { bare: 250, brief: 600, teaser: 1200, thin: 1500, full: 6000 };

/** A wall may show a reference number or a date, but not this many. */
export const FEW_FIGURES = 3;

const SENTENCE_LENGTH = 60;
const NOTICE_LENGTH = 300;
/** A wall explains itself at some length. Past this, such talk is the subject of the page. */
const MAX_SITE_TALK = 2000;

/** Whether the site is telling its visitor about access to it, as opposed to reporting something. */
export function isSiteTalk(text: string): boolean {
  if (text.length > 2 * NOTICE_LENGTH) return false;
  const folded = fold(text);
  if (phrases.SMALL_PRINT.test(folded) || folded.includes("javascript")) return true;
  return (
    phrases.ADDRESSES_VISITOR.test(folded) &&
    phrases.ABOUT_ACCESS.test(folded) &&
    !phrases.PROMISES_CONTENT.test(folded)
  );
}

export const isProse = (block: Block): block is TextBlock =>
  block.kind === "paragraph" && block.region === "main" && weightOf(block.text) >= SENTENCE_LENGTH;

function measure(blocks: readonly Block[]): { content: number; talk: number } {
  let [content, talk] = [0, 0];
  for (const block of blocks) {
    if (block.kind === "table" && block.region !== "chrome")
      for (const { cells, text } of block.rows)
        content += cells.some(isNumeric) ? Math.max(text.length, SENTENCE_LENGTH) : 0;
    if (!isProse(block) || phrases.SMALL_PRINT.test(block.text)) continue;
    // Once a page is past every limit, its words need not be read.
    if (content < SUBSTANCE.full && isSiteTalk(block.text)) talk += weightOf(block.text);
    else content += weightOf(block.text);
  }
  return { content: content + Math.max(0, talk - MAX_SITE_TALK), talk };
}

export const substanceOf = (blocks: readonly Block[]): number => measure(blocks).content;

interface Notice {
  block: TextBlock;
  /** Its own words, folded. */
  words: string;
}

/** Words in quotation marks within a sentence are spoken of, not said. */
const ownWords = (text: string): string =>
  fold(text).replace(/(?<=\p{L}:? )["“„«][^"“”«»]{3,120}["“”»]/gu, '""');

/** Short, visible blocks above the comments, which have walls of their own. */
function noticesIn(blocks: readonly Block[]): Notice[] {
  const notices: Notice[] = [];
  let hasBegun = false;
  for (const block of blocks.slice(0, 4000)) {
    hasBegun ||= isProse(block) && !isSiteTalk(block.text);
    if (block.kind === "table" || block.region === "hidden") continue;
    if (block.text.length > NOTICE_LENGTH && !isSiteTalk(block.text)) continue;
    const words = ownWords(block.text);
    if (hasBegun && phrases.SIDE_FEATURE.test(words)) continue;
    if (!phrases.COMMENTS.test(words)) notices.push({ block, words });
    else if (hasBegun && block.kind === "heading" && block.region === "main") break;
  }
  return notices;
}

/** A page, as the checks for a wall see it. */
export class InspectedPage {
  readonly substance: number;
  /** It has next to nothing, or a little that the site's own talk outweighs. */
  readonly isBare: boolean;
  /** How many of its own lines and rows hold a figure. */
  readonly figures: number;
  readonly sectionCount: number;
  readonly bodyInData: number;
  readonly notices: Notice[];
  readonly #ownNotices: Notice[];
  /** The title's parts and the first headings: where a page says what it is. */
  readonly #headlines: string[];

  constructor({ title, blocks, data }: SourceDocument) {
    const bodies = [...valuesAt(data, "articleBody")].slice(0, 20);
    this.bodyInData = Math.max(0, ...bodies.map((body) => weightOf(String(body))));
    const { content, talk } = measure(blocks);
    this.substance = Math.max(content, this.bodyInData);
    this.isBare = this.substance < Math.max(SUBSTANCE.bare, Math.min(talk, SUBSTANCE.brief));
    this.notices = noticesIn(blocks);
    this.#ownNotices = this.notices.filter(({ block }) => block.region === "main");
    const rows = blocks.flatMap((block) =>
      block.kind === "table" && block.region === "main" ? block.rows.slice(0, 10) : [],
    );
    this.figures = [...this.#ownNotices.map(({ block }) => block), ...rows].filter(
      ({ text }) => /\d/.test(text) && !isSiteTalk(text),
    ).length;
    const headings = this.#ownNotices.filter(({ block }) => block.kind === "heading");
    this.sectionCount = headings.length;
    this.#headlines = [
      ...clip(title, NOTICE_LENGTH).split(/ [-–—|:/·»]{1,2} /),
      ...headings
        .slice(0, this.substance < 2 * SENTENCE_LENGTH && this.figures < FEW_FIGURES ? 3 : 1)
        .map(({ block }) => block.text),
    ];
  }

  get hasFigures(): boolean {
    return this.figures > 0;
  }

  /** What the site says, on a page that has nothing else under its headings. */
  get soleNotice(): string | undefined {
    if (this.substance > 0 || this.hasFigures) return undefined;
    const said = this.#ownNotices.filter(
      ({ block }) => block.kind === "paragraph" && weightOf(block.text) > 20,
    );
    return said.every(({ block }) => isSiteTalk(block.text)) ? said[0]?.block.text : undefined;
  }

  headline(pattern: RegExp, maxLength = 100): string | undefined {
    return this.#headlines.find((text) => text.length <= maxLength && pattern.test(ownWords(text)));
  }

  notice(pattern: RegExp): string | undefined {
    return this.#ownNotices.find(({ words }) => pattern.test(words))?.block.text;
  }

  /** Whether its first paragraph says something. */
  opensWith(pattern: RegExp): boolean {
    const first = this.#ownNotices.find(({ block }) => block.kind === "paragraph");
    return pattern.test(first?.words ?? "");
  }

  /** The headline or else the notice that says something. */
  saying(pattern: RegExp): string | undefined {
    return this.headline(pattern) ?? this.notice(pattern);
  }
}
