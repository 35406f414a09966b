// "Lakeside 2-1 Hillcrest", "Lakeside 2, Hillcrest 1" and "Lakeside v Hillcrest 0:2".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { type Article, articlesOf, type Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { END_MARK, isScoreLabel, standsAmongResults } from "./score-labels.ts";
import { INNER_NOTES, readNotes } from "./score-notes.ts";
import { scoreboardsIn } from "./scoreboards.ts";
import { situate } from "./setting.ts";
import { SIDE } from "./sides.ts";
import { asItStands } from "./standing.ts";
import { clauseOf, orEmpty, scoresIn } from "./wording.ts";

const MAY_BE_SCORELINE = /\d ?[-–:] ?\d|\p{L} \d{1,3},? \p{Lu}.{1,50} \d/u;
/** A label ends at a colon or a bar, and so does a scoreline that a summary follows. */
const PART_BREAK = /(?<!\d ):\s(?!\d{1,3} ?[-–:])| [|·•] /;
const RUNNING =
  /\b(?:live|latest)\b|\d['’′](?!\w)|\b\d+(?:st|nd|rd|th)? min|\b(?:[1-9](?:st|nd|rd|th)(?= ?(?:$|[:,)]|qtr|quarter|half|per|inn))|Q[1-4]\b|\d:\d\d (?:left|remaining))/i;

const [FIRST, SECOND] = [`{first: ${SIDE}}`, `{second: ${SIDE}}`];
const SHAPES = [
  `${FIRST} {score: <score>} {notes: ${INNER_NOTES}} ${SECOND}`,
  `${FIRST} {own: <amount>} [-] ${SECOND} {other: <amount>}`,
  `${FIRST} (v | vs) ${SECOND} [ended | finished] {score: <score>}`,
];
const OPENING = `^ ({time: ${TIME}} | <time> | <zone> | ${END_MARK})`;

function scoresOf({ score, own, other }: Captures): [number, number] | undefined {
  const [first, second] = [own?.text ?? "", other?.text ?? ""];
  const areCounts = [first, second].every((text) => /^\d{1,3}$/.test(text));
  return areCounts ? [Number(first), Number(second)] : scoresIn(score)[0];
}

/** The scoreline that one part of a sentence is. The parts before it are its labels. */
function scorelineOf(sentence: Sentence, parts: readonly string[], at: number): Result | undefined {
  const clause = clauseOf(parts[at] ?? "");
  const opening = clause.takeAll(OPENING).flatMap(({ time }) => time ?? []);
  const found = SHAPES.reduce<Captures | undefined>(
    (hit, shape) => hit ?? clause.take(`^ ${shape}`),
    undefined,
  );
  const scores = found && scoresOf(found);
  if (!found?.first || !found.second || !scores) return undefined;
  const names: [string, string] = [found.first.text, found.second.text];
  const labels = parts.slice(0, at);
  const [next = ""] = parts.slice(at + 1);
  const isLive = RUNNING.test([...labels, parts[at], next.length < 20 ? next : ""].join(" "));
  if (names.some(namesEvent) || !(isLive || labels.every(isScoreLabel))) return undefined;
  if (next.length < 20 && !isLive && !isScoreLabel(next)) return undefined;
  const notes = readNotes(isLive ? [] : [orEmpty(found.notes), clause], names, scores);
  if (!notes) return undefined;
  const { times, events, ...play } = notes;
  const labelled = labels.map(clauseOf);
  const setting = {
    times: [...opening, ...times, ...labelled.flatMap(timesIn)],
    events: [
      ...events,
      ...labelled.filter(({ text }) => namesEvent(text) && !/^final$/i.test(text)),
    ],
    places: [],
    rest: "",
  };
  const situation = situate(sentence, setting, true);
  const status = isLive ? "live" : "final";
  return situation && { kind: "match", method: "scoreline", status, ...play, ...situation };
}

const timesIn = (label: Clause): Clause[] => label.takeAll(TIME).map(({ all }) => all);

function* scorelinesIn({ sentences }: Article): Generator<[Result, Sentence]> {
  for (const sentence of sentences) {
    if (!MAY_BE_SCORELINE.test(sentence.text)) continue;
    const parts = sentence.text.split(PART_BREAK, 4);
    for (const at of parts.keys()) {
      const result = MAY_BE_SCORELINE.test(parts[at] ?? "")
        ? scorelineOf(sentence, parts, at)
        : undefined;
      const own = { ...sentence, text: parts.slice(0, at + 1).join(": ") };
      if (result && !isDoubtful(own) && standsAmongResults(sentence)) yield [result, sentence];
    }
  }
}

export const scorelines: Format = {
  name: "scorelines",
  read(document, url) {
    const articles = articlesOf(document, url);
    if (articles.length === 0) return undefined;
    return {
      *results() {
        for (const article of articles)
          for (const [result, sentence] of [...scorelinesIn(article), ...scoreboardsIn(article)])
            yield* asItStands(result, sentence, articles);
      },
    };
  },
};
