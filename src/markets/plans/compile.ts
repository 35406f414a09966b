import { DAY } from "../../shared/calendar.ts";
import { Clause } from "../../shared/text/clause.ts";
import { MAX_CLAUSE_TOKENS } from "../../shared/text/phrase.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import { clip, squeeze } from "../../shared/text/strings.ts";
import type { Definition } from "../definition/definition.ts";
import { isCatchAll, isDraw } from "../definition/outcomes.ts";
import { boilerplateIn } from "./grammars/boilerplate.ts";
import { contestFamily } from "./grammars/contest.ts";
import { parlayFamily } from "./grammars/contest-parlay.ts";
import { playoffFamily } from "./grammars/contest-playoff.ts";
import { withTermsExpanded } from "./grammars/defined-terms.ts";
import type { Family, PlanBuilder, Setting } from "./grammars/family.ts";
import { Outcomes } from "./grammars/outcomes.ts";
import { rulesIn } from "./grammars/rules.ts";
import { seriesFamily } from "./grammars/series.ts";
import { agreed, Unparsed, unparsed } from "./grammars/unparsed.ts";
import type { Plan } from "./plan.ts";

/** The first that accounts for every clause makes the plan. */
const FAMILIES: readonly Family[] = [playoffFamily, parlayFamily, contestFamily, seriesFamily];

interface UnparsedClause {
  clause: string;
  reason: string;
}

/** A plan, or else every clause that stands in its way. */
export interface Compiled {
  plan: Plan | null;
  unparsed: UnparsedClause[];
}

interface Attempt extends Compiled {
  /** The question itself was understood. */
  isAsked: boolean;
}

const CONTEST_CUE = "(who | vs | v | win | wins | won | winner | beat)";

/** These look like rules, but name no listed outcome. */
const OF_BRACKETS =
  "(higher | upper | lower) [range] (bracket | range | band) [wins | applies | (is | will be) used] $";
const OTHERWISE_NO = "^ otherwise ... to no $";

/** No more are read once this many are not understood. */
const MAX_UNPARSED = 10;
const NOT_A_NAME =
  /^(?:yes|no|true|false|up|down|over|under|higher|lower|void|push|home|away)$|^[^\p{L}]|\d\W*$/iu;

/** "This market asks whether it rains. If so, ..." is one rule. */
const ASKS_WHETHER = /\bThis (?:market|question) asks (?:whether|if) (.{1,400}?)\.\s+If so,/g;
/** "Yes: the close is above $4". */
const LABELLED_RULE = /^["“]?(yes|no|up|down|over|under)["”]?: (?:if )?/i;

function sentencesIn(prompt: string): string[] {
  const text = prompt
    .replace(ASKS_WHETHER, "If $1,")
    .replace(/;\s+|(?<=[:\d]|ET) +(?=If |This market )|(?<=\p{Ll}["”]?\.)(?=\p{Lu}\p{Ll})/gu, "\n");
  return sentencesOf(text)
    .map((sentence) => squeeze(sentence.text).replace(/^[-•*]\s+/, ""))
    .map((sentence, at) => (at > 0 ? sentence.replace(LABELLED_RULE, "$1 if ") : sentence))
    .filter((sentence) => /[\p{L}\d]/u.test(sentence));
}

function readSentence(
  builder: PlanBuilder,
  sentence: Clause,
  { outcomes }: Setting,
): string | undefined {
  if (sentence.tokens.length === 0 || builder.takes?.(sentence.copy())) return undefined;
  const isOfLadder =
    sentence.has(OF_BRACKETS) ||
    (sentence.has(OTHERWISE_NO) && !outcomes.no && outcomes.brackets());
  const rules = isOfLadder ? undefined : rulesIn(sentence, outcomes);
  const mentions = rules ? undefined : boilerplateIn(sentence);
  if (mentions) builder.boilerplate(mentions);
  else if (!rules) builder.statement(sentence.copy());
  for (const { condition, payout } of rules ?? []) {
    if (!condition) return payout.outcome ?? unparsed("Only an outcome may be the default.");
    builder.rule(condition.copy(), payout);
  }
  return undefined;
}

function compileAs(
  family: Family,
  sentences: readonly string[],
  clauseAt: (at: number) => Clause,
  setting: Setting,
): Attempt {
  const failed: UnparsedClause[] = [];
  function attempt<Result>(at: number, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Unparsed)) throw error;
      failed.push({ clause: clip(sentences[at] ?? "", 300), reason: error.message });
      return undefined;
    }
  }
  const builder = attempt(0, () => family(clauseAt(0).copy(), setting));
  if (!builder) return { plan: null, unparsed: failed, isAsked: false };
  let otherwise: string | undefined;
  for (let at = 1; at < sentences.length && failed.length < MAX_UNPARSED; at++)
    otherwise =
      attempt(at, () =>
        agreed(otherwise, readSentence(builder, clauseAt(at), setting), "default"),
      ) ?? otherwise;
  const plan = failed.length === 0 ? attempt(0, () => builder.finish(otherwise)) : undefined;
  // Through JSON, so that a plan is the same before it is stored and after.
  return { plan: plan ? JSON.parse(JSON.stringify(plan)) : null, unparsed: failed, isAsked: true };
}

/** The family that a question looks like, whose reasons are the ones worth giving. */
function likeliest(failures: ReadonlyMap<Family, Attempt>, question = ""): Family {
  const understood = [parlayFamily, contestFamily].find((family) => failures.get(family)?.isAsked);
  if (understood) return understood;
  return Clause.of(clip(question, 500)).has(CONTEST_CUE) ? contestFamily : seriesFamily;
}

/** Compiles the whole of a market's text. A date with no year takes the one nearest to `near`. */
export function compileText(text: string, labels: readonly string[], near: number): Compiled {
  const sentences = sentencesIn(text);
  const names = labels.filter(
    (label) => !NOT_A_NAME.test(label) && !isDraw(label) && !isCatchAll(label),
  );
  const expanded = withTermsExpanded(sentences);
  const clauses: Clause[] = [];
  const clauseAt = (at: number): Clause => {
    clauses[at] ??= Clause.of(expanded[at] ?? "", names);
    return clauses[at].tokens.length > MAX_CLAUSE_TOKENS
      ? unparsed("It is too long to read.")
      : clauses[at];
  };
  const setting = { outcomes: new Outcomes(labels), near };
  const failures = new Map<Family, Attempt>();
  for (const family of FAMILIES) {
    const tried = compileAs(family, sentences, clauseAt, setting);
    if (tried.plan) return { plan: tried.plan, unparsed: [] };
    failures.set(family, tried);
  }
  return { plan: null, unparsed: failures.get(likeliest(failures, sentences[0]))?.unparsed ?? [] };
}

export type Terms = Pick<
  Definition,
  "prompt" | "expected_results" | "resolution_start" | "resolution_end"
>;

export function compile({
  prompt,
  expected_results,
  resolution_start,
  resolution_end,
}: Terms): Compiled {
  const [start, end] = [Date.parse(resolution_start), Date.parse(resolution_end)];
  // A window opens at or after what it is about, and a very long one says nothing by its end.
  const near = (end - start <= 366 * DAY ? (start + end) / 2 : start) - 30 * DAY;
  return compileText(
    prompt,
    expected_results.filter((outcome) => typeof outcome === "string"),
    near,
  );
}
