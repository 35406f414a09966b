// "Lakeside 2-1 Hillcrest", "Lakeside 2, Hillcrest 1" and "Lakeside v Hillcrest 0:2".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { type Article, articlesOf, type Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { isDoubtful } from "./doubts.ts";
import { namesEvent } from "./events.ts";
import { END_MARK, isScoreLabel, standsAmongResults } from "./score-labels.ts";
import { INNER_NOTES, type Notes, readNotes } from "./score-notes.ts";
import { scoreboardsIn } from "./scoreboards.ts";
import { SIDE } from "./sides.ts";
import { situate } from "./situation.ts";
import { asItStands, isRunningStatus } from "./standing.ts";
import { clauseOf, orEmpty, scoresIn } from "./wording.ts";

const MAY_BE_SCORELINE = /\d ?[-–:] ?\d|\p{L} \d{1,3}\b.{1,80}\p{L} \d/u;
/** A label ends at a colon or a bar, and so does a scoreline that a summary follows. */
const PART_BREAK = /(?<!\d ):\s(?!\d{1,3} ?[-–:])| [|·•] /;
const MAX_PARTS = 4;
/** After a scoreline, a part this short is a note on it. A longer one is a summary. */
const SHORT_NOTE = 20;
/** "(Brook 12', 80' pen)". */
const SCORERS =
  /\(\p{Lu}\p{Ll}[^()]{0,80} \d{1,3}(?:\+\d)?['’′]?(?: \w{2,3})?\)(?<!\b(?:win|won|Live|Half|Game|Leg|Set|Period|Quarter)\b.{0,30})/gu;
const SAYS_FULL_TIME = anyOf([/ft|full[ -]?time|final score|ended|finished/]);
const RUNNING =
  /\b(?:live|latest)\b|\*|\d['’′](?!\w)|\b\d+(?:st|nd|rd|th)? min|\b(?:[1-9](?:st|nd|rd|th)(?= ?(?:$|[:,)]|qtr|quarter|half|per|inn))|Q[1-4]\b|\d:\d\d (?:left|remaining))/i;

const [FIRST, SECOND] = [`{first: ${SIDE}}`, `{second: ${SIDE}}`];
const SHAPES = [
  `^ ${FIRST} {score: <score>} {notes: ${INNER_NOTES}} ${SECOND}`,
  `^ ${FIRST} {own: <amount>} [-] ${SECOND} {other: <amount>}`,
  `^ ${FIRST} (v | vs) ${SECOND} [ended | finished] {score: <score>}`,
];
const OPENING = `^ ({time: ${TIME}} | <time> | <zone> | [the (match | game) | it] ${END_MARK} [was])`;

function scoresOf({ score, own, other }: Captures): [number, number] | undefined {
  const [first, second] = [own?.text ?? "", other?.text ?? ""];
  const areCounts = [first, second].every((text) => /^\d{1,3}$/.test(text));
  return areCounts ? [Number(first), Number(second)] : scoresIn(score)[0];
}

/** The sides, score and notes of a text that is one scoreline and nothing else. */
function playIn(text: string, isLive: boolean): Notes | undefined {
  const clause = clauseOf(text.replace(/^([^\d–-]{2,40}) [–-] (?=[^\d–-]{2,40} \d)/, "$1 v "));
  const opening = clause.takeAll(OPENING).flatMap(({ time }) => time ?? []);
  const shape = SHAPES.find((each) => clause.has(each));
  const found = shape ? clause.take(shape) : undefined;
  const scores = found && scoresOf(found);
  if (!found?.first || !found.second || !scores) return undefined;
  const names: [string, string] = [found.first.text, found.second.text];
  const notes = readNotes(isLive ? [] : [orEmpty(found.notes), clause], names, scores);
  return notes && !names.some(namesEvent)
    ? { ...notes, times: [...opening, ...notes.times] }
    : undefined;
}

const timesIn = (label: Clause): Clause[] => label.takeAll(TIME).map(({ all }) => all);

/** The scoreline that one part of a sentence is. The parts before it are its labels. */
function scorelineOf(sentence: Sentence, parts: readonly string[], at: number): Result | undefined {
  const [labels, text = "", next = ""] = [parts.slice(0, at), parts[at], parts[at + 1]];
  const notes = next.length < SHORT_NOTE ? [...labels, next] : labels;
  const own = [...notes, text].join(" ");
  const { line, article, earlier } = sentence;
  const neighbours = [line.label, article.lines[line.index + 1]?.text];
  const isMarked = SAYS_FULL_TIME.test(own);
  const isLive =
    RUNNING.test(own) || (!isMarked && neighbours.some((each) => isRunningStatus(each ?? "")));
  const found = playIn(text, isLive);
  if (!found || text.startsWith("(") || isDoubtful({ ...sentence, text: own })) return undefined;
  const { times, events, ...play } = found;
  // A commentary gives the score so far, and a game that has not begun stands at 0-0.
  const isUnbegun =
    play.entrants.every(({ score }) => score === 0) &&
    /\d:\d\d/.test([own, ...neighbours].join(" "));
  const isSure =
    (isMarked || !(earlier || isUnbegun || /^\d+$/.test(next))) && notes.every(isScoreLabel);
  if (!isLive && !(isSure && standsAmongResults(sentence))) return undefined;
  const labelled = labels.map(clauseOf);
  const setting = {
    times: [...times, ...labelled.flatMap(timesIn)],
    events: [
      ...events,
      ...labelled.filter((label) => namesEvent(label.text) && !label.has("^ final $")),
    ],
  };
  const situation = situate(sentence, setting, true);
  const status = isLive ? "live" : "final";
  return situation && { kind: "match", method: "scoreline", status, ...play, ...situation };
}

function* scorelinesIn({ sentences }: Article): Generator<[Result, Sentence]> {
  for (const sentence of sentences.filter(({ text }) => MAY_BE_SCORELINE.test(text))) {
    const parts = sentence.text.replace(SCORERS, "").split(PART_BREAK, MAX_PARTS);
    for (const [at, part] of parts.entries()) {
      const result = MAY_BE_SCORELINE.test(part) ? scorelineOf(sentence, parts, at) : undefined;
      if (result) yield [result, sentence];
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
