import { isRunningStatus } from "./cues.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, lineageOf, type Sheet } from "./sheets.ts";

const STATUS_LABEL =
  /\b(?:status|state|completed?|finished|is final|live|in progress|started|provisional)\b|^final$/i;
const NOT_OVER =
  /\b(?:scheduled|pre(?:view|game)?|in[ -]?(?:progress|play)|live|half ?time|(?:first|second) half|end period|postponed|cancell?ed|suspended|abandoned|delayed|not started|upcoming|timed|paused|pending|provisional|projected|ongoing|running|counting)\b|^(?:in|ns|ht|[12]h|q[1-4]|tbd)$/i;
const OVER =
  /\b(?:final|finished|completed?|ft|full[ -]?time|post|ended|closed|aet|pen|played|official|certified)\b/i;

export const isStatus = ({ label, scope }: Cell): boolean =>
  STATUS_LABEL.test(`${scope} ${label}`.trim());

/** What an entry and those that hold it say of whether the contest is over. */
export function progressOf(entry: Entry): "over" | "running" | "unsaid" {
  const cells = lineageOf(entry).flatMap((each) => each.cells.slice(0, 300));
  const flag = (pattern: RegExp, value: string): boolean =>
    cells.some(({ label, text }) => pattern.test(label) && text.toLowerCase() === value);
  const words = cells
    .filter((cell) => isStatus(cell) && !/clock/i.test(cell.label))
    .map(({ text }) => text.replaceAll("_", " "));
  const DONE =
    /^(?:(?:match|game|event) )?(?:(?:is|has) )?(?:completed?|finished|final|ended|over)$/i;
  if (
    flag(DONE, "false") ||
    flag(/^(?:is )?(?:live|in progress|provisional)$/i, "true") ||
    words.some((word) => NOT_OVER.test(word) || isRunningStatus(word))
  )
    return "running";
  if (flag(DONE, "true") || words.some((word) => OVER.test(word))) return "over";
  const isClocked = cells.some(
    ({ label, text }) =>
      /^(?:minute|clock|elapsed|time remaining)$/i.test(label) ||
      (typeof entry.cells[0]?.source === "string" && isRunningStatus(text)),
  );
  return isClocked ? "running" : "unsaid";
}

/** Whether a cell says no more than how far the contest has got. */
export const isProgressNote = ({ text }: Cell): boolean => OVER.test(text) || NOT_OVER.test(text);

const COUNTED_LABEL =
  /(?:reporting|counted|reported) (?:pct|percent\w*)|(?:pct|percent\w*) (?:reporting|counted|in)|^reporting$/i;
const COUNTED_SHARE = /([\d.]+) ?% (?:of \w+ )?(?:counted|reporting|in(?! \w))/i;

/** The percentage of a vote that has been counted, if the source says. */
export function shareCounted(entry: Entry, { context }: Sheet): number | undefined {
  const cells = lineageOf(entry).flatMap((each) => each.cells.slice(0, 300));
  const share =
    cells.find(({ label }) => COUNTED_LABEL.test(label))?.text ??
    COUNTED_SHARE.exec(context.join(" "))?.[1];
  return share === undefined ? undefined : Number.parseFloat(share);
}

const STANDINGS = /standings|leaderboard|ranking|\b(?:league|points) table/i;
const CHAMPION_LINE =
  /^(?!defending|reigning|previous|last|\d)[\w ]{0,30}\bchampions?: (?!TB[AD])\p{Lu}/iu;

const TABLE_COLUMNS = [/^(?:wins|won)$/i, /^(?:losses|lost)$/i, /^(?:pts|points|pct)$/i];

export const isStandings = ({ trail, cells }: Entry, { context }: Sheet): boolean =>
  STANDINGS.test(`${trail} ${context.join(" ")}`) ||
  (cells.length < 50 &&
    TABLE_COLUMNS.every((column) => cells.some(({ label }) => column.test(label))));

/** Standings have a leader and totals long before they have a winner and a season's totals. */
export function isFinalStandings(entry: Entry, sheet: Sheet, { page }: Inquiry): boolean {
  return (
    /\bfinal\b/i.test(`${entry.trail} ${sheet.context.join(" ")}`) ||
    progressOf(entry) === "over" ||
    page.lines.some(
      ({ block, isLead }) => isLead && block.kind === "paragraph" && CHAMPION_LINE.test(block.text),
    )
  );
}
