// A document's visible main text as sentences, each with what the page around it says of it.
import { findDates, findUrlDates } from "../../../shared/text/dates.ts";
import { sentencesOf } from "../../../shared/text/sentences.ts";
import { blank } from "../../../shared/text/strings.ts";
import type { Block, SourceDocument, TextBlock } from "../../documents/document.ts";
import { givesOrders, visibleBlocks } from "../../documents/orders.ts";
import { dayOf } from "./dating.ts";
import { feedItemsOf, type Story } from "./feed-items.ts";
import { dayOfWriting, Outline, type Place } from "./outline.ts";

/** The most prose that is read of one document, in characters, blocks and sentences. The rest gives no facts. */
const MAX_PROSE = 60_000;
const MAX_BLOCKS = 2000;
const MAX_SENTENCES = 1000;
/** A longer sentence could not be quoted whole. */
const MAX_SENTENCE = 400;
/** An article this short can be about only one thing. */
const SHORT_ARTICLE = 1200;

export interface Line extends Place {
  text: string;
  /** Its place among the article's lines. */
  index: number;
  isHeading: boolean;
  /** Links and menus state nothing, but a scoreboard's names are often links. */
  isMain: boolean;
}

export interface Article {
  lines: Line[];
  sentences: Sentence[];
  /** Its main text, a line for each block. */
  text: string;
  isShort: boolean;
}

export interface Sentence {
  text: string;
  line: Line;
  /** What its paragraph says before it, and what the paragraph above says. */
  earlier: string;
  above: string;
  article: Article;
}

function withinCap(blocks: readonly Block[], budget: { left: number }): TextBlock[] {
  const kept: TextBlock[] = [];
  for (const block of blocks) {
    if (budget.left <= 0 || kept.length >= MAX_BLOCKS) break;
    if (block.kind === "table") continue;
    if (block.region === "main") budget.left -= block.text.length;
    // A block that the cap cuts loses its last sentence, which may be unfinished.
    const end = block.text.lastIndexOf(". ", block.text.length + budget.left) + 1;
    kept.push(budget.left < 0 ? { ...block, text: block.text.slice(0, end) } : block);
  }
  return visibleBlocks(kept).filter((block) => block.kind !== "table");
}

/** Plain text has no markup, so a short first line that is no sentence is its headline. */
function withHeadline(blocks: TextBlock[]): TextBlock[] {
  const [first, ...rest] = blocks;
  if (first?.kind !== "paragraph" || rest.length === 0 || first.text.length > 120) return blocks;
  const isStatement = /[.!?]$|: \S+$/.test(blank(first.text, findDates(first.text)).trim());
  return isStatement ? blocks : [{ ...first, kind: "heading", level: 1 }, ...rest];
}

function articleOf({ title, published }: Story, blocks: TextBlock[], urlDay?: number): Article {
  const declared = dayOf(findDates(published?.slice(0, 60) ?? ""));
  const outline = new Outline(
    givesOrders(title) ? "" : title,
    declared ?? dayOfWriting(blocks) ?? urlDay,
  );
  const lines = blocks.map(
    (block, index): Line => ({
      index,
      ...outline.place(block),
      text: block.text,
      isHeading: block.kind === "heading",
      isMain: block.region === "main",
    }),
  );
  const main = lines.filter(({ isMain }) => isMain);
  const text = main.map((line) => line.text).join("\n");
  const article: Article = { lines, sentences: [], text, isShort: text.length <= SHORT_ARTICLE };
  article.sentences = main
    .flatMap((line, at) => {
      const previous = main[at - 1];
      const above = previous && !previous.isHeading ? previous.text.slice(-1000) : "";
      return sentencesOf(line.text)
        .filter((span) => span.text.length <= MAX_SENTENCE)
        .map(({ text: own, index }) => {
          const earlier = line.text.slice(Math.max(0, index - 1000), index);
          return { text: own, line, earlier, above, article };
        });
    })
    .slice(0, MAX_SENTENCES);
  return article;
}

function readArticles(document: SourceDocument, url: URL): Article[] {
  const { format } = document;
  const budget = { left: MAX_PROSE };
  if (format === "xml" || format === "json")
    return feedItemsOf(document).map((item) => articleOf(item, withinCap(item.blocks, budget)));
  if (format === "csv") return [];
  const blocks = withinCap(document.blocks, budget);
  const urlDay = dayOf(findUrlDates(url.href));
  return [articleOf(document, format === "html" ? blocks : withHeadline(blocks), urlDay)];
}

const known = new WeakMap<SourceDocument, { href: string; articles: Article[] }>();

/** A page is one article, and a feed has one for each item. Both prose formats share the work. */
export function articlesOf(document: SourceDocument, url: URL): Article[] {
  const kept = known.get(document);
  if (kept?.href === url.href) return kept.articles;
  const articles = readArticles(document, url).filter(({ text }) => text !== "");
  known.set(document, { href: url.href, articles });
  return articles;
}
