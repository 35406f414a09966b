// Kinds of page that are on a subject without being its record, told by their layout.
import { type DateMention, findDates } from "../../../shared/text/dates.ts";

import type { TextBlock } from "../../documents/document.ts";
import { matcher } from "../../documents/search.ts";
import { datesOn, notBefore } from "./dating.ts";
import { doubtful, type SourceOutlook } from "./outlook.ts";
import type { SourceView } from "./view.ts";

/** The root, or a section such as /news or /en/sport. */
const SECTION = /^(?:\/[a-z]{2}(?:-[a-z]{2})?)?(?:\/\p{L}{0,12}(?:\.\w{3,4})?)?\/?$/iu;
const ROOT = /^(?:\/[a-z]{2}(?:-[a-z]{2})?|\/index\.\w+|\/home)?\/?$/i;
const THREAD_SCHEMA = /"@type"\s*:\s*"(?:DiscussionForumPosting|QAPage)"/;
const THREAD_PATH = /\/(?:forums?|threads?|(?:view|show)(?:topic|thread)\.php)(?:\/|$)/i;
const SENTENCE_END = /[.!?。]["'”’)]?$/;
const MAX_BLOCKS = 400;
const MAX_LABEL = 70;
const MIN_POSTS = 3;
const BLOCKS_PER_POST = 6;
/** In words. */
const MIN_MESSAGE = 5;
const MIN_HISTORY = 3;
const MIN_ESSAY = 300;
/** A front page has a line or two under each heading, and a story more characters than this. */
const STORY_PER_HEADING = 400;
/** A passage with this much of the question is about it. */
const FOCUSED = 0.7;

const textBlocksOf = ({ document }: SourceView): TextBlock[] =>
  document.blocks
    .slice(0, MAX_BLOCKS)
    .filter((block): block is TextBlock => block.kind === "paragraph" && block.region === "main");

const isLabel = ({ text }: TextBlock): boolean =>
  text.length <= MAX_LABEL && !SENTENCE_END.test(text);

const lengthOf = (blocks: readonly TextBlock[]): number =>
  blocks.reduce((sum, { text }) => sum + text.length, 0);

const hasTable = ({ document }: SourceView): boolean =>
  document.blocks.some((block) => block.kind === "table" && block.region === "main");

export function judgeFrontPage(view: SourceView): SourceOutlook | undefined {
  const { document, query, relevance, url, finalUrl } = view;
  const { pathname, search } = new URL(finalUrl);
  if (document.format !== "html" || !SECTION.test(pathname)) return undefined;
  const { keys } = matcher(query)(`${document.title} ${pathname} ${search}`);
  const terms = query.terms.filter(({ weight }) => weight >= 1);
  if (terms.filter(({ key }) => keys.has(key)).length * 3 >= terms.length) return undefined;
  if (ROOT.test(pathname) && !ROOT.test(new URL(url).pathname))
    return doubtful("It redirects to the site's front page.");
  const teasers = document.blocks.filter(
    (block) => block.kind === "heading" && (block.level ?? 1) > 1,
  );
  const isOfOneThing = relevance.focus >= FOCUSED && (teasers.length < MIN_POSTS || hasTable(view));
  const isOfAskedDay = relevance.pageDate > 0.5 && (document.published || !view.sharesLanguage);
  const length = lengthOf(textBlocksOf(view));
  const isOneStory = length > STORY_PER_HEADING * (teasers.length + 1);
  const isFront =
    !isOneStory && (!hasTable(view) || (ROOT.test(pathname) && teasers.length >= MIN_POSTS));
  return isFront && !isOfOneThing && !isOfAskedDay
    ? doubtful("It is a front page, whose stories will have moved on.")
    : undefined;
}

const daysIn = (text: string): DateMention[] =>
  findDates(text).filter(({ precision }) => precision === "day");

/** The words before the date of a short line that heads a message. */
function authorOf(line: TextBlock, next: TextBlock | undefined): string | undefined {
  const [day, other] = isLabel(line) ? daysIn(line.text) : [];
  if (!day || other || !next || next.text.split(" ").length < MIN_MESSAGE) return undefined;
  if (isLabel(next) && daysIn(next.text).length > 0) return undefined;
  return line.text
    .slice(0, day.index)
    .match(/\p{L}[\p{L}\d_]+/gu)
    ?.join(" ");
}

/** A thread is a run of posts, each under a short line with its own author and date. */
export function judgeThread(view: SourceView): SourceOutlook | undefined {
  const { format, written } = view.document;
  const blocks = textBlocksOf(view);
  const authors = blocks.flatMap((block, at) => authorOf(block, blocks[at + 1]) ?? []);
  const isMostlyPosts = authors.length >= Math.max(MIN_POSTS, blocks.length / BLOCKS_PER_POST);
  const isDeclared =
    format === "html" &&
    (THREAD_PATH.test(new URL(view.url).pathname) ||
      written.some((text) => THREAD_SCHEMA.test(text)));
  return isDeclared || (isMostlyPosts && new Set(authors).size > 1 && !hasTable(view))
    ? doubtful("It is a discussion thread, whose posts are no record.")
    : undefined;
}

/** A figure for one day or moment needs a source that keeps one for each. */
export function judgeLiveValue(view: SourceView, periods: number): SourceOutlook | undefined {
  const { query, plan, relevance, content, document, asked, now } = view;
  const asksFigure = plan
    ? plan.family === "series"
    : query.wantsNumber && (asked?.start ?? 0) > now;
  const namesTime = Math.max(relevance.pageDate, relevance.urlDate) > 0.5;
  if (!asksFigure || query.asked?.mention.precision !== "day" || namesTime || periods > 1)
    return undefined;
  const dates = new Set(datesOn(view).map(({ text }) => text));
  const isLongFile = document.format !== "html" && content.length > MIN_HISTORY;
  return dates.size >= MIN_HISTORY || isLongFile
    ? undefined
    : doubtful("It shows a current value and no history, so it will not hold the asked time's.");
}

/** Running prose about something still to come has no place in which a result will be entered. */
export function judgeEssay(view: SourceView): SourceOutlook | undefined {
  const blocks = textBlocksOf(view);

  const isLaidOut = hasTable(view) || blocks.filter(isLabel).length >= MIN_POSTS;
  const isAhead = (notBefore(view) ?? 0) > view.now;
  return isAhead && !isLaidOut && lengthOf(blocks) >= MIN_ESSAY && view.relevance.urlDate === 0
    ? doubtful("It is prose written before the event, with no place for the result.")
    : undefined;
}

/** Whether a table's row or a record is already there for the asked time. */
export const hasSlot = ({ content }: SourceView): boolean =>
  content.some(
    ({ passage, own }) => passage.kind !== "prose" && passage.region === "main" && own.date === 1,
  );
