// "Winner: Lakeside" and "Most Valuable Player: Ada Brook".
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { perArticle } from "./per-article.ts";
import { headlinedOpponent, SIDE } from "./sides.ts";
import { situate } from "./situation.ts";
import { HONOUR, rankingOf } from "./winners.ts";
import { clauseOf, splitAsides } from "./wording.ts";

const LABEL = /^(?<label>[^:]{3,80}): (?<value>[^:]{2,80}?)\.?$/;
const RUNNER_UP = /^runners?-up$/i;
const YEAR = /^\d{4}$/;
const LIST_OF_WINNERS = /\b(?:winners|champions)$/i;
const HOLDER = /\b(?:winners?|champions?|runners?-up)\b(?: of)?/i;
const NOT_THIS_TIME = anyOf([
  /defending|reigning|former|past|previous|last|current|possible|my|our|toss|nominees?|runners?/,
]);
const PLAIN_SECTION =
  /^\W*(?:(?:final|full[ -]time|match|official) )?(?:results?|scores?|summary|report|details|facts)?\W*$/i;

/** Beside a challenger, the champion is only the holder. */
const hasChallenger = perArticle(({ text }) => /^challengers?:/im.test(text));

/** The place that a label gives. In a list of winners, a year is label enough. */
function rankOf(label: string, { line }: Sentence): number | undefined {
  if (RUNNER_UP.test(label)) return 2;
  const [heading = ""] = line.headings;
  const isWinner = YEAR.test(label)
    ? LIST_OF_WINNERS.test(heading)
    : HONOUR.test(label) && !NOT_THIS_TIME.test(label);
  return isWinner ? 1 : undefined;
}

export function* labelledWinnerIn(sentence: Sentence): Generator<Result> {
  const { main, asides } = splitAsides(sentence.text);
  const { label = "", value = "" } = LABEL.exec(main.trim())?.groups ?? {};
  const rank = rankOf(label, sentence);
  const name = rank && clauseOf(value).take(`^ [the] {name: ${SIDE}} $`)?.name?.text;
  // Words in brackets, such as "(holders)", may say that it is not the winner after all.
  if (!name || /\p{L}{3}/u.test(asides) || hasChallenger(sentence.article)) return;
  // A bare winner is its section's.
  const { section = "" } = sentence.line;
  const prize = label.replace(HOLDER, "").trim() || section.replace(PLAIN_SECTION, "");
  const situation = situate(sentence, { events: [clauseOf(prize)], rest: asides }, true);
  if (!situation) return;
  const ranking = rankingOf({ names: [name], rank }, situation);
  const opponent = /^(?:match )?winner$/i.test(label) && headlinedOpponent(sentence, name);
  yield opponent
    ? { ...ranking, kind: "match", entrants: [...ranking.entrants, { names: [opponent] }] }
    : ranking;
}
