// The exact formats get to read a model's quotes too. They can only veto.
import { sentencesOf } from "../../../../shared/text/sentences.ts";
import { isClosedList } from "../../../definition/closed-list.ts";
import type { Definition } from "../../../definition/definition.ts";
import { isCatchAll, isDraw } from "../../../definition/outcomes.ts";
import type { Block, SourceDocument } from "../../../documents/document.ts";
import type { Facts } from "../../../formats/facts.ts";
import { readFacts } from "../../../formats/read-facts.ts";
import { compile } from "../../../plans/compile.ts";
import { evaluate } from "../../../plans/evaluate/evaluate.ts";
import type { Evaluation } from "../../../plans/evaluate/evaluation.ts";
import { PLAN_VERSION, type Plan } from "../../../plans/plan.ts";
import { wallPeriodOf } from "../../../plans/span.ts";
import type { Extraction } from "../../extraction.ts";
import type { Excerpt } from "../excerpt.ts";
import { isSameOutcome, outcomesOf } from "../named-value.ts";
import { captionOf, type Quote } from "../quote.ts";
import { reject } from "../rejection.ts";

function blockOf({ statement, passage }: Quote): Block {
  if (passage.kind !== "row") return { kind: "paragraph", region: "main", text: statement };
  const caption = captionOf(passage);
  const header = passage.context.slice(caption.length).trim().split(" | ");
  const rows = statement.split("\n").map((text) => ({ cells: text.split(" | "), text }));
  return { kind: "table", region: "main", caption, header, rows };
}

function whoWon(outcomes: readonly string[]): Plan {
  const names = outcomes.filter((outcome) => !isCatchAll(outcome) && !isDraw(outcome));
  const draw = outcomes.find(isDraw);
  return {
    family: "contest",
    version: PLAN_VERSION,
    event: "",
    sides: [],
    operation: { type: "rank", rank: 1 },
    decision: { type: "names", entrants: names.map((outcome) => ({ outcome, names: [outcome] })) },
    edges: draw ? [{ case: "tie", gives: "outcome", outcome: draw }] : [],
  };
}

/** For a market with no plan: its first sentence's, or else who won, if its outcomes are names. */
function nearestPlan(definition: Definition): Plan | null {
  const prompt = sentencesOf(definition.prompt)[0]?.text ?? "";
  const outcomes = outcomesOf(definition);
  const areNames = outcomes.length > 0 && !isClosedList(outcomes);
  return compile({ ...definition, prompt }).plan ?? (areNames ? whoWon(outcomes) : null);
}

/** The model vouches for the event and the day, which a quote alone may not name. */
function evaluateAsClaimed(plan: Plan, facts: Facts, now: number): Evaluation {
  const unplaced = { labels: [], headings: [], address: [], period: undefined };
  if (plan.family === "contest") {
    const results = Array.from(facts.results?.() ?? [], (result) => ({ ...result, ...unplaced }));
    return evaluate({ ...plan, event: "", when: undefined }, { results: () => results }, now);
  }
  const asked = plan.when && wallPeriodOf(plan.when);
  const series = Array.from(facts.series?.() ?? [], (each) => ({
    ...each,
    periodAt: (at: number) => each.periodAt(at) ?? asked,
  }));
  return evaluate(plan, { series: () => series }, now);
}

export function checkAgainstExactReading(
  claimed: Extraction,
  quotes: readonly Quote[],
  { url, title, language, published }: Excerpt,
  definition: Definition,
  plan: Plan | null,
  now: number,
): void {
  const blocks = [...new Map(quotes.map((quote) => [quote.statement, blockOf(quote)])).values()];
  const document: SourceDocument = {
    format: "text",
    title,
    language,
    published,
    blocks,
    data: [],
    written: [],
  };
  const nearest = plan ?? nearestPlan(definition);
  if (!nearest) return;
  const exact = evaluateAsClaimed(nearest, readFacts({ url, document }).facts, now);
  if (exact.status !== "answer") return;
  if (claimed.status !== "answer" || !isSameOutcome(exact.value, claimed.value, definition))
    reject(`The model's quote, read exactly, gives ${JSON.stringify(exact.value)} instead.`);
}
