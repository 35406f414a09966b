// Plain English sentences that state a result or a figure.
import type { Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { articlesOf, type Sentence } from "./articles.ts";
import { ballotsIn, MAY_BE_BALLOT } from "./ballots.ts";
import { isDoubtful } from "./doubts.ts";
import { figuresIn } from "./figures.ts";
import { MAY_BE_MATCH } from "./match-phrases.ts";
import { matchesIn } from "./matches.ts";
import { asItStands } from "./standing.ts";
import { calledOffIn, MAY_BE_AHEAD, MAY_BE_CALLED_OFF, meetingsIn } from "./unplayed.ts";
import { labelledWinnerIn } from "./winner-labels.ts";
import { MAY_NAME_WINNER, winnersIn } from "./winners.ts";
import { clauseOf, splitAsides } from "./wording.ts";

/** Each grammar, after a quick test that spares most sentences the tokenizer. */
const GRAMMARS = [
  [MAY_BE_MATCH, matchesIn],
  [MAY_NAME_WINNER, winnersIn],
  [MAY_BE_CALLED_OFF, calledOffIn],
  [MAY_BE_AHEAD, meetingsIn],
  [MAY_BE_BALLOT, ballotsIn],
] as const;

function* resultsIn(sentence: Sentence): Generator<Result> {
  const { text, line } = sentence;
  const grammars = GRAMMARS.filter(([mayHold]) => mayHold.test(text));
  const isLabelled = text === line.text && text.includes(": ");
  if ((grammars.length === 0 && !isLabelled) || isDoubtful(sentence)) return;
  if (isLabelled) yield* labelledWinnerIn(sentence);
  if (grammars.length === 0) return;
  const { main, asides } = splitAsides(text);
  const clause = clauseOf(main);
  for (const [, read] of grammars) yield* read(sentence, clause, asides);
}

export const statements: Format = {
  name: "statements",
  read(document, url) {
    const articles = articlesOf(document, url);
    if (articles.length === 0) return undefined;
    const sentences = articles.flatMap((article) => article.sentences);
    return {
      *results() {
        for (const sentence of sentences)
          for (const result of resultsIn(sentence)) yield* asItStands(result, sentence, articles);
      },
      *series() {
        // Elsewhere "1.250" may be more than a thousand.
        if ((document.language ?? "en") !== "en") return;
        for (const sentence of sentences) yield* figuresIn(sentence);
      },
    };
  },
};
