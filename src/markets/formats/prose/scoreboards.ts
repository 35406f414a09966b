// Scoreboards whose names and scores each stand on a line of their own.
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Article, Line, Sentence } from "./articles.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { standsAmongResults } from "./score-labels.ts";
import { SIDE } from "./sides.ts";
import { situate } from "./situation.ts";
import { isRunningStatus } from "./standing.ts";
import { clauseOf } from "./wording.ts";

/** The most lines, such as a record or a link, that may stand between the two sides. */
const MAX_BETWEEN = 7;
const MAX_EVIDENCE = 400;
const FINISHED =
  /^(?:final(?: score)?|full[ -]?time|ft|finished|ended)(?:\W{1,2}(?:ot|aet|\d+))?\W?$/i;
const FINISHED_HEADLINE = anyOf([/box score|final score|full[ -]time/]);

const scoreOn = (line: Line | undefined): number | undefined =>
  line?.isMain && /^\d{1,3}$/.test(line.text) ? Number(line.text) : undefined;

function nameOn(line: Line | undefined): string | undefined {
  if (!line || line.text.length > 50 || FINISHED.test(line.text) || namesEvent(line.text))
    return undefined;
  return clauseOf(line.text).take(`^ {name: ${SIDE}} $`)?.name?.text;
}

/** Name, score, name, score; or name, score, score, name. A third number makes it a table of periods. */
function secondSide(
  lines: readonly Line[],
): { name: string; score: number; length: number } | undefined {
  const at = lines.findIndex((line) => scoreOn(line) !== undefined);
  const score = scoreOn(lines[at]);
  if (score === undefined || scoreOn(lines[at + 1]) !== undefined) return undefined;
  const isMirrored = lines
    .slice(0, at)
    .every(({ text }) => /^[-–—:]$/.test(text) || FINISHED.test(text));
  if (isMirrored && scoreOn(lines[at + 2]) !== undefined) return undefined;
  const name = nameOn(lines[isMirrored ? at + 1 : at - 1]);
  return name ? { name, score, length: at + (isMirrored ? 2 : 1) } : undefined;
}

interface Board {
  entrants: { names: [string]; score: number }[];
  /** Its first line, and the one after its last. */
  start: number;
  end: number;
}

function* boardsIn(lines: readonly Line[]): Generator<Board> {
  for (let start = 0; start < lines.length; start++) {
    const score = scoreOn(lines[start + 1]);
    if (score === undefined || scoreOn(lines[start - 1]) !== undefined) continue;
    const name = nameOn(lines[start]);
    const other = secondSide(lines.slice(start + 2, start + 5 + MAX_BETWEEN));
    if (!name || !other) continue;
    const end = start + 2 + other.length;
    yield {
      entrants: [
        { names: [name], score },
        { names: [other.name], score: other.score },
      ],
      start,
      end,
    };
    start = end - 1;
  }
}

const isState = (text: string): boolean => FINISHED.test(text) || isRunningStatus(text);

/** A board must say that it is over, unless a headline says so of these very sides. */
function statusOf(
  { entrants }: Board,
  states: readonly string[],
  { headings }: Line,
): Result["status"] | undefined {
  if (states.some(isRunningStatus)) return "live";
  const isHeadlined = headings.some(
    (heading) =>
      FINISHED_HEADLINE.test(heading) && entrants.every(({ names }) => heading.includes(names[0])),
  );
  return isHeadlined || states.some((text) => FINISHED.test(text)) ? "final" : undefined;
}

export function* scoreboardsIn(article: Article): Generator<[Result, Sentence]> {
  const { lines } = article;
  const textsOf = (from: number, to: number): string[] =>
    lines.slice(Math.max(0, from), to).map(({ text }) => text);
  const boards = [...boardsIn(lines)];
  // The first board shows whether a line between two of them is the state of the one above or below.
  const isStateAbove = boards
    .slice(0, 1)
    .some(({ start }) => textsOf(start - 1, start).some(isState));
  for (const board of boards) {
    const { start, end, entrants } = board;
    const [first, line, text] = [lines[start], lines[start + 1], textsOf(start, end).join(" ")];
    if (!first || !line || text.length > MAX_EVIDENCE) continue;
    const status = statusOf(
      board,
      isStateAbove ? textsOf(start - 1, end) : textsOf(start, end + 1),
      line,
    );
    // The label is the one above the board, where its first name has not yet replaced it.
    const label = board === boards[0] || isStateAbove ? first.label : undefined;
    const sentence = { text, line: { ...line, label }, earlier: "", above: "", article };
    if (!status || isDoubtful(sentence) || (status === "final" && !standsAmongResults(sentence)))
      continue;
    const situation = situate(sentence, {}, true);
    if (situation)
      yield [{ kind: "match", method: "scoreline", status, entrants, ...situation }, sentence];
  }
}
