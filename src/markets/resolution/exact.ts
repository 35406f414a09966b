import type { Definition } from "../definition/definition.ts";
import { pinnedPath } from "../documents/json-path.ts";
import { readFacts } from "../formats/read-facts.ts";
import { evaluate } from "../plans/evaluate/evaluate.ts";
import type { Gap } from "../plans/evaluate/evaluation.ts";
import type { Plan } from "../plans/plan.ts";
import { citationsOf } from "./citations.ts";
import { extractionOf } from "./explain.ts";
import type { Extraction, Source } from "./extraction.ts";
import { readPinned } from "./pinned.ts";

/** Here code has found the very thing that is asked, and seen that it settles nothing. */
const CONCLUSIVE: readonly Gap["code"][] = [
  "other_release",
  "missing_value",
  "not_final",
  "several_games",
  "conflict",
  "no_outcome",
];

/** Reads what code can be certain of, with no model. */
export function readExactly(
  source: Source,
  definition: Definition,
  plan: Plan | null,
  now: number,
): Extraction {
  const path = pinnedPath(source.url);
  if (path) return readPinned(source, path, definition, plan, now);
  if (!plan) {
    const reason = "The market has no exact plan, and the source has no JSONPath.";
    return { method: "built_in", status: "no_answer", reason };
  }
  const { facts, service } = readFacts(source);
  const evaluation = evaluate(plan, facts, now);
  const extraction = extractionOf(evaluation, plan, (grounds) =>
    citationsOf(
      source.document,
      grounds.map(({ evidence }) => evidence),
    ),
  );
  if (evaluation.status !== "none" || extraction.status === "answer") return extraction;
  const isKnown = service !== undefined && evaluation.code !== "no_facts";
  return isKnown || CONCLUSIVE.includes(evaluation.code)
    ? { ...extraction, conclusive: true }
    : extraction;
}
