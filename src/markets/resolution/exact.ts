import type { Definition } from "../definition/definition.ts";
import { pinnedPath } from "../documents/json-path.ts";
import { readFacts, withPages } from "../formats/read-facts.ts";
import { evaluate } from "../plans/evaluate/evaluate.ts";
import type { Gap, Ground } from "../plans/evaluate/evaluation.ts";
import type { Plan } from "../plans/plan.ts";
import { citationsOf } from "./citations.ts";
import { extractionOf } from "./explain.ts";
import type { Citation, Extraction, Source } from "./extraction.ts";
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

function citationsIn(pages: readonly Source[], grounds: readonly Ground[]): Citation[] {
  const byPage = Map.groupBy(grounds, ({ page = 0 }) => pages[page]);
  return Array.from(byPage).flatMap(([page, own]) => {
    const evidence = own.map((ground) => ground.evidence);
    const citations = page ? citationsOf(page.document, evidence) : [];
    return page === pages[0] ? citations : citations.map((each) => ({ ...each, url: page?.url }));
  });
}

/** The pages that were asked for after a source's own, and those of them that could be read. */
export interface LaterPages {
  asked: readonly string[];
  read: readonly Source[];
}

/** Reads what code can be certain of, with no model. */
export function readExactly(
  source: Source,
  definition: Definition,
  plan: Plan | null,
  now: number,
  later: LaterPages = { asked: [], read: [] },
): Extraction {
  const path = pinnedPath(source.url);
  if (path) return readPinned(source, path, definition, plan, now);
  if (!plan) {
    const reason = "The market has no exact plan, and the source has no JSONPath.";
    return { method: "built_in", status: "no_answer", reason };
  }
  const { facts, service } = readFacts(source);
  const evaluation = evaluate(plan, service ? withPages(facts, service, later.read) : facts, now);
  const extraction = extractionOf(evaluation, plan, (grounds) =>
    citationsIn([source, ...later.read], grounds),
  );
  if (evaluation.status !== "none" || extraction.status === "answer") return extraction;
  if (!service)
    return CONCLUSIVE.includes(evaluation.code) ? { ...extraction, conclusive: true } : extraction;
  const asked = [new URL(source.url), ...later.asked.map((url) => new URL(url))] as const;
  const next = service.follow?.(plan, { asked, missing: evaluation.missing ?? [], now }) ?? [];
  const fresh = next.filter(({ href }) => !asked.some((url) => url.href === href));
  return { ...extraction, conclusive: true, next: [...new Set(fresh.map(String))] };
}
