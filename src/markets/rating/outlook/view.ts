import type { Period } from "../../../shared/calendar.ts";
import { isStopWord, wordsOf } from "../../../shared/text/words.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Query } from "../../documents/query.ts";
import type { Hit } from "../../documents/search.ts";
import type { Facts, Label, Result, Series } from "../../formats/facts.ts";
import type { Format, Source } from "../../formats/format.ts";
import { SERVICE_FORMATS } from "../../formats/formats.ts";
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
  /** The kinds of fact that its format reads. */
  kinds: Record<keyof Facts, boolean>;
  series: readonly Series[];
  results: readonly Result[];
  evaluation?: Evaluation;
  /** Why the plan gives no outcome yet. */
  miss?: Gap["code"];
  /** The passages of the page's own content, the most telling first. */
  content: readonly Hit[];
  /** Whether the prompt's words could be expected on the page at all. */
  sharesLanguage: boolean;
}

const MAX_CONTENT = 400;
/** A hostile table may make a series of every cell. */
const MAX_LABELLED = 200;

/** Sentences of English are a third stop words. Those of other languages share a few by chance. */
const ENGLISH = { sample: 30, share: 0.12 };

/** Templates declare English whatever they hold, so the sentences have a say too. */
function isEnglish({ document, hits }: SearchedSource): boolean {
  const words = hits
    .slice(0, MAX_CONTENT)
    .filter(({ passage }) => passage.kind === "prose" && /\p{Ll}[.!?]$/u.test(passage.text))
    .flatMap(({ passage }) => wordsOf(passage.text));
  const readsOtherwise =
    words.length >= ENGLISH.sample &&
    words.filter(isStopWord).length < words.length * ENGLISH.share;
  return (document.language ?? "en") === "en" && !readsOtherwise;
}

/** An empty reply may have no shape to know its service by, but the service's path is still its own. */
function serviceAt({ finalUrl, document }: SearchedSource, plan: Plan | null): Format | undefined {
  if (!plan || document.format === "html") return undefined;
  const { pathname } = new URL(finalUrl);
  return SERVICE_FORMATS.find(({ locate }) => {
    const address = locate?.(plan);
    return address && new URL(address.url).pathname === pathname;
  });
}

export function viewOf(source: SearchedSource, market: AskedMarket): SourceView {
  const { plan, query, now } = market;
  const { facts: all, service: reader } = readFacts(source);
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
    service: reader ?? (series.length + results.length === 0 ? serviceAt(source, plan) : undefined),
    facts,
    kinds: {
      series: Boolean(all.series),
      events: Boolean(all.events),
      results: Boolean(all.results),
    },
    series,
    results,
    evaluation,
    miss: evaluation?.status === "none" ? evaluation.code : undefined,
    content: source.hits
      .filter(({ passage }) => passage.region === "main" || passage.region === "embedded")
      .slice(0, MAX_CONTENT),
    sharesLanguage: !source.relevance.otherScript && isEnglish(source),
  };
}

/** What the source's series say that they are about. */
export function labelsOf({ series }: SourceView, ...roles: Label["role"][]): string[] {
  const labels = series
    .slice(0, MAX_LABELLED)
    .flatMap((each) => [...each.labels, ...((each.size > 0 && each.pointAt(0).labels) || [])]);
  return [...new Set(labels.filter(({ role }) => roles.includes(role)).map(({ text }) => text))];
}
