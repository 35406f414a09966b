// "Winner: Lakeside" and "Most Valuable Player: Ada Brook".
import { anyOf } from "../../../shared/text/strings.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { SIDE } from "./sides.ts";
import { situate } from "./situation.ts";
import { HONOUR, rankingOf } from "./winners.ts";
import { clauseOf, splitAsides } from "./wording.ts";

const LABEL = /^(?<label>[^:]{3,80}): (?<value>[^:]{2,80}?)\.?$/;
const RUNNER_UP = /^runners?-up$/i;
const HOLDER = /\b(?:winners?|champions?|runners?-up)\b(?: of)?/i;
const NOT_THIS_TIME = anyOf([
  /defending|reigning|former|past|previous|last|current|possible|my|our|toss|nominees?|runners?/,
]);
const PLAIN_SECTION =
  /^\W*(?:(?:final|full[ -]time|match|official) )?(?:results?|scores?|summary|report|details|facts)?\W*$/i;

export function* labelledWinnerIn(sentence: Sentence): Generator<Result> {
  const { main, asides } = splitAsides(sentence.text);
  const { label = "", value = "" } = LABEL.exec(main.trim())?.groups ?? {};
  const rank = RUNNER_UP.test(label) ? 2 : 1;
  if (rank === 1 && (!HONOUR.test(label) || NOT_THIS_TIME.test(label))) return;
  const name = clauseOf(value).take(`^ [the] {name: ${SIDE}} $`)?.name?.text;
  // Words in brackets, such as "(holders)", may say that it is not the winner after all.
  if (!name || /\p{L}{3}/u.test(asides)) return;
  // A bare winner is its section's.
  const { section = "" } = sentence.line;
  const prize = label.replace(HOLDER, "").trim() || section.replace(PLAIN_SECTION, "");
  const situation = situate(sentence, { events: [clauseOf(prize)], rest: asides }, true);
  if (situation) yield rankingOf({ names: [name], rank }, situation);
}
