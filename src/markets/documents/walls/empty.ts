import type { Json } from "../../../shared/json.ts";
import { fold, weightOf } from "../../../shared/text/strings.ts";
import type { Block } from "../document.ts";
import type { WallCheck } from "./check.ts";
import { isSiteTalk } from "./page.ts";
import * as phrases from "./phrases.ts";

/** Values that could be facts, as opposed to links, identifiers and switches. */
function countFacts(value: Json): number {
  if (typeof value === "number") return 1;
  if (typeof value === "string") return /^(?:$|https?:|[/#]|[\w-]{20,}$)/.test(value) ? 0 : 1;
  if (typeof value !== "object" || value === null) return 0;
  if (Array.isArray(value)) return value.reduce<number>((sum, item) => sum + countFacts(item), 0);
  const isTeaser = /Article|Posting/.test(String(value["@type"])) && !value.articleBody;
  if (isTeaser) return 0;
  return Object.keys(value).reduce(
    (sum, key) => sum + (key.startsWith("@") ? 0 : countFacts(value[key] ?? null)),
    0,
  );
}

const UNFILLED = /\{\{[^{}]{1,80}\}\}/;
/** A figure other than a year. */
const FIGURE = /(?<!\d)(?!(?:19|20)\d\d(?!\d))\d/;

export const detectEmptyPage: WallCheck = (page, { document, signs }) => {
  if (!page.isBare || countFacts(document.data) >= (signs ? 2 : 1)) return false;
  const isWaiting = signs?.scripts && page.notice(phrases.SCRIPT_NOTICE) !== undefined;
  const isLoading = page.opensWith(phrases.LOADING);
  function saysSomething(block: Block): boolean {
    // A feed may have its header before it has any rows.
    if (block.kind === "table" && document.format === "csv" && block.rows.length === 0) return true;
    if (block.kind === "table") return !block.rows.every(({ text }) => UNFILLED.test(text));
    const { kind, text } = block;
    if (phrases.SCRIPT_NOTICE.test(fold(text)) || phrases.SMALL_PRINT.test(text)) return false;
    if (!signs?.scripts) return true;
    if (UNFILLED.test(text) || phrases.LOADING.test(text) || isSiteTalk(text)) return false;
    if (isLoading) return FIGURE.test(text);
    // Over a notice that it is loading, a heading only names what is still to come.
    if (isWaiting && kind === "heading") return FIGURE.test(text);
    return /\d|\S \S+ \S|:/.test(text) || weightOf(text) > 20;
  }
  const saying = document.blocks.filter((block) => block.region === "main" && saysSomething(block));
  if (saying.length > 0) {
    const isNoticeOnly = saying.every(
      (block) =>
        block.kind !== "table" &&
        (block.kind === "heading" ? !/[:\d]/.test(block.text) : isSiteTalk(block.text)),
    );
    const notice = isNoticeOnly && page.soleNotice;
    return notice && ["EMPTY_PAGE", "has a notice in place of any content", notice];
  }
  if (document.format === "pdf") return ["EMPTY_PAGE", "is a PDF with no text; scans are not read"];
  return signs && (signs.scripts || document.title)
    ? ["SCRIPT_SHELL", "is an empty shell that a script would fill"]
    : ["EMPTY_PAGE", "is empty"];
};
