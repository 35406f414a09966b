// Grades a definition on sources that are described, not fetched.
import { queryOf } from "../../src/markets/documents/query.ts";
import { methodOf, planMarket } from "../../src/markets/plans/planning.ts";
import { findingsOf } from "../../src/markets/rating/criteria.ts";
import { grade } from "../../src/markets/rating/grade.ts";

export const NOW = Date.UTC(2030, 0, 10);

export const FINAL = {
  prompt: "Who won the Pennant Shield final on 9 March 2030?",
  answer_type: "string",
  expected_results: ["Oxcombe", "Wexmoor"],
  comparison_operator: "==",
  min_agreement: 4,
  resolution_start: "2030-03-10T12:00:00Z",
  resolution_end: "2030-03-17T12:00:00Z",
};

/** `fit` is how well the page's words match the prompt. The rest is its outlook. */
function sourceOf({ fit = 1, dated = 1, fault, ...outlook }, at) {
  const provider = `site${at}.example`;
  const url = `https://${provider}/results`;
  if (fault) return { url, provider, fault: { code: fault, message: "answered 404" } };
  const relevance = { coverage: fit, focus: fit, answerable: fit, pageDate: dated, urlDate: dated };
  const notes = {
    format: "html",
    relevance: { ...relevance, otherPeriod: false, otherScript: false, missing: [] },
    fingerprint: { sketch: [] },
    outlook: { outlook: "likely", reason: "It is described so.", ...outlook },
    excerpt: "",
  };
  return { url, provider, notes };
}

export const pages = (amount, page = {}) => Array.from({ length: amount }, () => page);

export function graded(
  fields,
  described = pages(5),
  { hasModel = false, opinions, now = NOW } = {},
) {
  const sources = described.map(sourceOf);
  const definition = { ...FINAL, ...fields, source_urls: sources.map(({ url }) => url) };
  const planning = planMarket(definition);
  const observation = {
    definition,
    query: queryOf(definition),
    findings: [...(planning.conflict ? [planning.conflict] : []), ...findingsOf(definition)],
    settlement: methodOf(definition, planning, hasModel),
    sources,
    history: new Map(),
    now,
  };
  return grade({ id: "0", market_hash: "0" }, observation, opinions);
}
