import { endOf, fold, type Span } from "../../shared/text/strings.ts";
import type { SourceDocument } from "./document.ts";
import { givesOrders, visibleBlocks } from "./orders.ts";

const JSON_STRING = /"(?:[^"\\]|\\.){0,5000}"/g;
const XML_TEXT = /[^<>]+/g;
/** Stands where text was left out, so that no quote can span the gap. */
const GAP = " omitted ";

/** Everything in a document that may be quoted: its visible text and its data, as written. */
export function quotableText({ title, blocks, written, format }: SourceDocument): string {
  const lines = visibleBlocks(blocks).flatMap((block) =>
    block.kind === "table"
      ? [block.caption, block.header.join(" "), ...block.rows.map((row) => row.text)]
      : block.text,
  );
  const data = written.map((text) =>
    givesOrders(text)
      ? text.replace(format === "xml" ? XML_TEXT : JSON_STRING, (part) =>
          givesOrders(part) ? GAP : part,
        )
      : text,
  );
  return [givesOrders(title) ? "" : title, ...lines, ...data].join("\n");
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const TOKEN = new RegExp(
  String.raw`(?:(?<![\p{L}\d])[-−])?\p{Nd}+(?:\.\p{Nd}+)?|[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}]){1,100}`,
  "gu",
);

/** Joined in runs, since a large source's million tokens would not fit in memory apart. */
const TOKENS_PER_RUN = 5000;

/** Words and numbers alone: spacing, quotation marks and cell separators vary between copies. */
function skeletonOf(text: string): string {
  const runs: string[] = [];
  let tokens: string[] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    if (tokens.push(fold(token).replace("−", "-").replaceAll(" ", "")) < TOKENS_PER_RUN) continue;
    runs.push(tokens.join(" "));
    tokens = [];
  }
  return ` ${[...runs, ...tokens].join(" ")} `;
}

function spanOfTokens(text: string, first: number, count: number): Span {
  let [seen, index, end] = [0, 0, 0];
  for (const match of text.matchAll(TOKEN)) {
    if (seen === first) index = match.index;
    end = match.index + match[0].length;
    if (++seen === first + count) break;
  }
  return { text: text.slice(index, end), index };
}

/** A quote that stops inside a number, as "412" does in "18,412", takes in the rest of it. */
function widened(text: string, span: Span): string {
  const before = text.slice(Math.max(0, span.index - 24), span.index);
  const after = text.slice(endOf(span), endOf(span) + 24);
  const head = /^\d/.test(span.text) ? /[-−]?[$€£¥]?(?:\d+,)*$/ : /["“]?$/;
  const tail = /\d$/.test(span.text) ? /^(?:,\d+)*(?:\.\d+)?(?: ?%| [mb]illion)?["”]?/ : /^["”]?/;
  return (head.exec(before)?.[0] ?? "") + span.text + (tail.exec(after)?.[0] ?? "");
}

/** The quote as the text itself spells it, or undefined if the text does not have it. */
export function findQuote(text: string, quote: string): string | undefined {
  const at = quote ? text.indexOf(quote) : -1;
  const cutsIn = (outer: string, inner: string): boolean =>
    /[\p{L}\d]/u.test(inner) && /[\p{L}\d]|[-−.,]\d|\d[.,]/u.test(outer);
  const end = at + quote.length;
  const isWhole =
    at >= 0 &&
    !cutsIn(text.slice(Math.max(0, at - 1), at).replace(/[-−.,]/, "$&0"), quote.charAt(0)) &&
    !cutsIn(/^[.,]\d|^./su.exec(text.slice(end, end + 2))?.[0] ?? "", quote.slice(-1));
  if (isWhole) return quote;
  const wanted = skeletonOf(quote);
  const skeleton = wanted.trim() ? skeletonOf(text) : "";
  const found = skeleton.indexOf(wanted);
  if (found < 0) return undefined;
  const spaces = (part: string): number => part.length - part.replaceAll(" ", "").length;
  return widened(text, spanOfTokens(text, spaces(skeleton.slice(0, found)), spaces(wanted) - 1));
}
