// Scoreboards whose names and scores each stand on a line of their own.
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Article, Line, Sentence } from "./articles.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { standsAmongResults } from "./score-labels.ts";
import { situate } from "./setting.ts";
import { SIDE } from "./sides.ts";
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

export function* scoreboardsIn(article: Article): Generator<[Result, Sentence]> {
  const { lines } = article;
  for (let at = 0; at < lines.length; at++) {
    const [line, score] = [lines[at + 1], scoreOn(lines[at + 1])];
    const name =
      score === undefined || scoreOn(lines[at - 1]) !== undefined ? undefined : nameOn(lines[at]);
    const other = name ? secondSide(lines.slice(at + 2, at + 5 + MAX_BETWEEN)) : undefined;
    if (!line || !name || !other) continue;
    const end = at + 2 + other.length;
    const texts = (from: number, to: number): string[] =>
      lines.slice(Math.max(0, from), to).map(({ text }) => text);
    const [near, text] = [texts(at - 2, end + 1), texts(at, end).join(" ")];
    const sentence = { text, line, earlier: "", above: lines[at - 1]?.text ?? "", article };
    at = end - 1;
    // Under a headline that says it is over, only the sides that the headline names are sure to be the match.
    const isHeadlined = line.headings.some(
      (heading) =>
        FINISHED_HEADLINE.test(heading) && heading.includes(name) && heading.includes(other.name),
    );
    const isLive = near.some(isRunningStatus);
    if (!isLive && !isHeadlined && !near.some((each) => FINISHED.test(each))) continue;
    if (text.length > MAX_EVIDENCE || isDoubtful(sentence) || !standsAmongResults(sentence))
      continue;
    const situation = situate(sentence, { times: [], events: [], places: [], rest: "" }, true);
    if (!situation) continue;
    const entrants = [
      { names: [name], score },
      { names: [other.name], score: other.score },
    ];
    yield [
      {
        kind: "match",
        method: "scoreline",
        status: isLive ? "live" : "final",
        entrants,
        ...situation,
      },
      sentence,
    ];
  }
}
