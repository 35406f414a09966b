import type { Period } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Query } from "../../documents/query.ts";
import type { Hit } from "../../documents/search.ts";
import type { Facts, Label, Result, Series } from "../../formats/facts.ts";
import type { Format, Source } from "../../formats/format.ts";
import { readFacts } from "../../formats/read-facts.ts";
import { evaluate } from "../../plans/evaluate/evaluate.ts";
import type { Evaluation, Gap } from "../../plans/evaluate/evaluation.ts";
import type { Plan } from "../../plans/plan.ts";
import { wallPeriodOf } from "../../plans/span.ts";
import type { RelevanceSignals } from "../relevance.ts";

export interface AskedMarket {
  definition: Definition;
  query: Query;
  plan: Plan | null;
  now: number;
}

export interface SearchedSource extends Source {
  /** Where its redirects ended. */
  finalUrl: string;
  hits: readonly Hit[];
  relevance: RelevanceSignals;
}

/** One source beside one market: all that an outlook is judged from. */
export interface SourceView extends AskedMarket, SearchedSource {
  /** The asked time, on the wall clock. */
  asked?: Period;
  service?: Format;
  facts: Facts;
  series: readonly Series[];
  results: readonly Result[];
  evaluation?: Evaluation;
  /** Why the plan gives no outcome yet. */
  miss?: Gap["code"];
  /** The passages of the page's own content, the most telling first. */
  content: readonly Hit[];
}

const MAX_CONTENT = 400;
/** A hostile table may make a series of every cell. */
const MAX_LABELLED = 200;

export function viewOf(source: SearchedSource, market: AskedMarket): SourceView {
  const { plan, query, now } = market;
  const { facts: all, service } = readFacts(source);
  const wantsResults = plan ? plan.family === "contest" : query.outcomes.length > 1;
  // Each kind is read once, however many dates the plan is tried on.
  const series = plan?.family === "series" ? [...(all.series?.() ?? [])] : [];
  const results = wantsResults ? [...(all.results?.() ?? [])] : [];
  const facts = { ...all, series: () => series, results: () => results };
  const evaluation = plan ? evaluate(plan, facts, now) : undefined;
  return {
    ...source,
    ...market,
    asked: plan?.when ? wallPeriodOf(plan.when) : query.asked?.period,
    service,
    facts,
    series,
    results,
    evaluation,
    miss: evaluation?.status === "none" ? evaluation.code : undefined,
    content: source.hits
      .filter(({ passage }) => passage.region === "main" || passage.region === "embedded")
      .slice(0, MAX_CONTENT),
  };
}

/** What the source's series say that they are about. */
export function labelsOf({ series }: SourceView, ...roles: Label["role"][]): string[] {
  const labels = series
    .slice(0, MAX_LABELLED)
    .flatMap((each) => [...each.labels, ...((each.size > 0 && each.pointAt(0).labels) || [])]);
  return [...new Set(labels.filter(({ role }) => roles.includes(role)).map(({ text }) => text))];
}

/** Whether the prompt's words could be expected on the page at all. */
export const sharesLanguage = ({ document, relevance }: SourceView): boolean =>
  !relevance.otherScript && (document.language ?? "en") === "en";
