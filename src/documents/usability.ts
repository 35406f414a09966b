import { clip, fold } from "../text/strings.ts";
import {
  type Block,
  type FaultCode,
  isJsonObject,
  type Json,
  type SourceDocument,
  SourceFault,
  type TextBlock,
} from "./document.ts";
import { valuesAt } from "./embedded-data.ts";
import type { Parsed } from "./parse.ts";
import { isNumeric } from "./tables.ts";
import * as phrases from "./wall-phrases.ts";

// Substance is the length of a page's prose and tables. A notice condemns a page only if there is
// little else: the same words beside a whole article are a subscribe box, or the article's subject.
const SUBSTANCE = { bare: 250, teaser: 1200, thin: 1500 };
const SENTENCE_LENGTH = 60;
const NOTICE_LENGTH = 300;
const SMALL_PRINT =
  /©|all rights reserved|cookie|privacy policy|terms of (?:use|service)|non-commercial use/i;

/** A character of Chinese, Japanese or Korean says about as much as three letters. */
const weightOf = (text: string): number =>
  text.length + 2 * (text.match(/[\u3040-\ud7af]/g)?.length ?? 0);

function substanceOf(block: Block): number {
  if (block.region === "chrome") return 0;
  if (block.kind === "table") {
    const figures = block.rows.filter((row) => row.cells.some(isNumeric));
    return figures.reduce((sum, row) => sum + Math.max(row.text.length, SENTENCE_LENGTH), 0);
  }
  const weight = weightOf(block.text);
  const isProse =
    block.kind === "paragraph" && block.region === "main" && weight >= SENTENCE_LENGTH;
  return isProse && !SMALL_PRINT.test(block.text) ? weight : 0;
}

const total = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + substanceOf(block), 0);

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

interface Notice {
  block: TextBlock;
  folded: string;
}

class Page {
  readonly substance: number;
  /** Short, visible blocks: the only ones that can be a notice. */
  readonly notices: Notice[];
  /** The title's parts and the first headings: where a page says what it is. */
  readonly headlines: string[];
  readonly bodyInData: number;

  constructor({ title, blocks, data }: SourceDocument) {
    this.bodyInData = Math.max(
      0,
      ...[...valuesAt(data, "articleBody")].slice(0, 20).map((body) => weightOf(String(body))),
    );
    this.substance = Math.max(total(blocks), this.bodyInData);
    this.notices = blocks
      .filter((block) => block.kind !== "table")
      .filter((block) => block.region !== "hidden" && block.text.length <= NOTICE_LENGTH)
      .slice(0, 2000)
      .map((block) => ({ block, folded: fold(block.text) }));
    const headings = this.notices.filter(
      ({ block }) => block.kind === "heading" && block.region === "main",
    );
    this.headlines = [
      ...clip(title, NOTICE_LENGTH).split(/ [-–—|:/·»]{1,2} /),
      ...headings.slice(0, this.substance < SUBSTANCE.bare ? 3 : 1).map(({ block }) => block.text),
    ];
  }

  get hasFigures(): boolean {
    return this.notices.some(
      ({ block }) =>
        block.region === "main" && /\d/.test(block.text) && !SMALL_PRINT.test(block.text),
    );
  }

  headline(pattern: RegExp, maxLength = 100): string | undefined {
    return this.headlines.find((text) => text.length <= maxLength && pattern.test(fold(text)));
  }

  notice(pattern: RegExp): string | undefined {
    return this.notices.find(({ block, folded }) => block.region === "main" && pattern.test(folded))
      ?.block.text;
  }
}

type Verdict = [code: FaultCode, message: string, quote?: string] | false | undefined | "";

function challenge(page: Page, { signs }: Parsed): Verdict {
  const said = page.headline(phrases.CHALLENGE) ?? page.notice(phrases.CHALLENGE);
  const limit =
    signs?.challenge || page.headline(phrases.CHALLENGE, 25) ? SUBSTANCE.thin : SUBSTANCE.bare;
  if (said && page.substance < limit) return ["BOT_CHALLENGE", "serves a bot challenge", said];
  return (
    signs?.challenge &&
    page.substance < SUBSTANCE.bare &&
    !page.hasFigures &&
    !signs.passwords.includes("main") && ["BOT_CHALLENGE", "serves a bot challenge"]
  );
}

function missing(page: Page): Verdict {
  const said =
    page.headline(phrases.NOT_FOUND) ??
    (page.substance < SUBSTANCE.teaser
      ? (page.notice(phrases.NOT_FOUND) ?? page.headline(phrases.ERROR_HEADING))
      : undefined);
  // Error pages often carry teasers for other articles, so a title that says so is believed for longer.
  const limit = page.headline(phrases.NOT_FOUND, 40) ? SUBSTANCE.thin * 4 : SUBSTANCE.thin;
  return (
    said &&
    page.substance < limit && ["SOFT_404", "serves an error page with a success status", said]
  );
}

function paywall(page: Page, { document, signs }: Parsed): Verdict {
  const wall = page.notices.findLast(({ folded }) => phrases.PAYWALL.test(folded));
  if (page.bodyInData >= SUBSTANCE.teaser) return false;
  if (!wall) {
    const isClosed = [...valuesAt(document.data, "isAccessibleForFree")].some((free) =>
      /false/i.test(String(free)),
    );
    return (
      isClosed &&
      signs?.paywall &&
      page.substance < SUBSTANCE.bare && ["PAYWALL", "is behind a paywall"]
    );
  }
  // The offer's own copy follows the wall, so only what precedes it counts as served.
  const served = total(document.blocks.slice(0, document.blocks.indexOf(wall.block)));
  const cutShort = served < SUBSTANCE.teaser && page.substance - served < SUBSTANCE.thin;
  return cutShort && ["PAYWALL", "is behind a paywall", wall.block.text];
}

function login(page: Page, { signs }: Parsed): Verdict {
  if (page.substance >= SUBSTANCE.thin) return false;
  const heading = page.headline(phrases.LOGIN, 70);
  const demand = page.notice(phrases.LOGIN_DEMAND);
  const isBare = page.substance < SUBSTANCE.bare;
  const walled = signs?.passwords.length
    ? heading || demand || (signs.passwords.includes("main") && isBare && !page.hasFigures)
    : isBare && (demand || page.headline(phrases.LOGIN, 20));
  return Boolean(walled) && ["LOGIN_WALL", "asks for a login", demand ?? heading];
}

function hollow(page: Page, { document, signs }: Parsed): Verdict {
  if (page.substance >= SUBSTANCE.bare || countFacts(document.data) >= (signs ? 2 : 1))
    return false;
  const says = (block: Block): boolean =>
    block.kind === "table" ||
    (!SMALL_PRINT.test(block.text) &&
      !phrases.SCRIPT_NOTICE.test(fold(block.text)) &&
      (!signs?.scripts || /\d|\S \S+ \S|:/.test(block.text) || weightOf(block.text) > 20));
  if (document.blocks.some((block) => block.region === "main" && says(block))) return false;
  if (document.format === "pdf") return ["EMPTY_PAGE", "is a PDF with no text; scans are not read"];
  const isShell = signs && (signs.scripts || document.title);
  return isShell
    ? ["SCRIPT_SHELL", "is an empty shell that a script would fill"]
    : ["EMPTY_PAGE", "is empty"];
}

const ERROR_KEY = /^(?:errors?|error[ _]?(?:message|msg|description))$/i;
const ENVELOPE_KEY =
  /^(?:error.*|status.*|code|message|success|ok|detail|type|title|timestamp|path|request_?id|doc.*)$/i;

/** An API that answers 200 with nothing but an error. */
function errorEnvelope([body]: readonly Json[]): Verdict {
  if (!isJsonObject(body)) return false;
  const keys = Object.keys(body);
  const isFilled = (key: string): boolean =>
    !/^(?:null|\[]|{}|"")$/.test(JSON.stringify(body[key]));
  if (keys.some((key) => !ENVELOPE_KEY.test(key) && isFilled(key))) return false;
  const text = JSON.stringify(body);
  const failed =
    keys.some((key) => ERROR_KEY.test(key) && body[key] && isFilled(key)) ||
    body.success === false ||
    /^(?:error|fail)/i.test(String(body.status)) ||
    /not found|unauthori[sz]ed|rate limit/i.test(text);
  return failed && ["SOFT_404", "serves an error with a success status", text];
}

/** Why a document is not the content that its URL promised, if it is not. */
export function findWall(parsed: Parsed): SourceFault | undefined {
  const { format, data } = parsed.document;
  let verdict: Verdict;
  if (format === "json" || format === "xml") verdict = errorEnvelope(data);
  else {
    const page = new Page(parsed.document);
    const checks =
      format === "html" || format === "text"
        ? [challenge, missing, paywall, login, hollow]
        : [hollow];
    for (const check of checks) verdict ||= check(page, parsed);
  }
  if (!verdict) return undefined;
  const [code, message, quote] = verdict;
  return new SourceFault(code, quote ? `${message} ("${clip(quote, 100)}")` : message);
}
