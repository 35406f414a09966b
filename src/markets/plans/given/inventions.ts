// A creator's plan against a prompt that does not compile. It may name only what the market names.
import Big from "big.js";
import { findDates } from "../../../shared/text/dates.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { parseRange } from "../../../shared/text/ranges.ts";
import { inDigits } from "../../../shared/text/spelled-numbers.ts";
import { blank } from "../../../shared/text/strings.ts";
import { findTimes } from "../../../shared/text/times.ts";
import { tokenize } from "../../../shared/text/tokens.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { wordsOf } from "../../../shared/text/words.ts";
import { limitsOf } from "../brackets.ts";
import type { Terms } from "../compile.ts";
import type { Plan } from "../plan.ts";
import { isAliasOf } from "./contradictions.ts";
import { inventedTimes } from "./invented-times.ts";

const COMPARISONS = wordSet("above below over under than least most by exceed exceeds ≥ ≤");

const namesThreshold = (prompt: string): boolean =>
  tokenize(prompt).some(
    (token, at, tokens) =>
      token.kind === "amount" &&
      (token.quantity.unit !== null || COMPARISONS.has(tokens[at - 1]?.word ?? "")),
  );

/** Without signs, since "falls by 5" and a handicap of -7 turn them round. */
function numbersIn(text: string): number[] {
  const days = findDates(text).filter(({ precision }) => precision !== "year");
  // Both sides of a dash count, in "60-69" and in "3-0".
  const digits = inDigits(blank(text, [...days, ...findTimes(text)])).replace(
    /(?<=\d)[-–]/g,
    " to ",
  );
  return [...findQuantities(digits), ...findQuantities(digits, ",")].map(({ value }) =>
    Math.abs(value),
  );
}

function* inventedNumbers(plan: Plan, prompt: string): Generator<string> {
  const { operation, decision } = plan;
  const exponent = plan.family === "series" ? (plan.measure.exponent ?? 0) : 0;
  const inPrompt = numbersIn(prompt);
  const isAmong = (named: readonly number[], limit: number): boolean =>
    [limit, new Big(limit).times(10 ** exponent).toNumber()].some((value) =>
      named.includes(Math.abs(value)),
    );
  const size = operation.type === "count" ? limitsOf(operation.size ?? {}) : [];
  for (const limit of operation.type === "exact_score" ? operation.scores : size)
    if (!isAmong(inPrompt, limit)) yield `the prompt does not name the number ${limit}`;
  // "Up", "any" and "a new high" are thresholds that need no number.
  const implied = operation.type !== "exact_score" && namesThreshold(prompt) ? [] : [0, 1];
  for (const bracket of decision.type === "brackets" ? decision.brackets : []) {
    const inLabel = numbersIn(bracket.outcome);
    // An outcome that is written as a range says its own limits.
    const isRange = parseRange(inDigits(bracket.outcome)) !== null;
    const named = isRange ? inLabel : [...inLabel, ...inPrompt, ...implied];
    for (const limit of limitsOf(bracket).filter((each) => !isAmong(named, each)))
      yield `the market does not name ${limit} as a limit of “${bracket.outcome}”`;
  }
}

/** Each thing that a plan names, with its aliases. */
function thingsOf(plan: Plan): (readonly string[])[] {
  if (plan.family === "series") {
    const { names, venue } = plan.subject;
    return venue ? [...names, [venue]] : names;
  }
  const entrants = plan.decision.type === "names" ? plan.decision.entrants : [];
  return [...plan.sides, ...entrants.map(({ names }) => names)];
}

function* inventedNames(plan: Plan, text: string): Generator<string> {
  const spaced = (words: string): string => ` ${wordsOf(words).join(" ")} `;
  const said = spaced(text);
  for (const aliases of thingsOf(plan)) {
    const isSaid = (name: string): boolean => said.includes(spaced(name));
    const anchor = aliases.find(isSaid);
    const stray = aliases.find((name) => !isSaid(name) && !(anchor && isAliasOf(name, anchor)));
    if (stray) yield `the prompt does not name “${stray}”`;
  }
  const terms = new Set(termsOf(text));
  if (plan.family === "contest" && !termsOf(plan.event).every((term) => terms.has(term)))
    yield `the prompt does not name “${plan.event}”`;
}

function* swappedNames({ decision }: Plan, outcomes: readonly unknown[]): Generator<string> {
  for (const { outcome, names } of decision.type === "names" ? decision.entrants : []) {
    const rival = names.find((name) => name !== outcome && outcomes.includes(name));
    if (rival) yield `it pays “${outcome}” for “${rival}”, which is another outcome`;
  }
}

/** Each date, threshold and subject of a plan that the market's own words lack, in words. */
export function* inventions(plan: Plan, terms: Terms): Generator<string> {
  const { prompt, expected_results, resolution_start } = terms;
  yield* inventedNames(plan, [prompt, ...expected_results].join("\n"));
  yield* swappedNames(plan, expected_results);
  yield* inventedTimes(plan, prompt, Date.parse(resolution_start));
  yield* inventedNumbers(plan, prompt);
}
