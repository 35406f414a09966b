// A source's outlook. The first test that has something to say decides, so the order is the argument.
import { pinnedPath } from "../../documents/json-path.ts";
import type { Series } from "../../formats/facts.ts";
import { WEEK } from "../../plans/evaluate/fixture-time.ts";
import { judgeAddress } from "./address.ts";
import { judgeArticle, judgeEdition, judgeReach, judgeTitledEdition } from "./dating.ts";
import { judgeServiceReply } from "./known-service.ts";
import {
  ANSWERS_NOW,
  doubtful,
  isPromising,
  likely,
  type OutlookNotes,
  rehearsed,
  type SourceOutlook,
} from "./outlook.ts";
import { hasSlot, judgeEssay, judgeFrontPage, judgeLiveValue, judgeThread } from "./page-kind.ts";
import { particularsOf } from "./particulars.ts";
import { judgePinnedPath } from "./pinned-path.ts";
import { historyOf, rehearseContest, rehearseSeries } from "./rehearse.ts";
import { judgeStuffing } from "./stuffing.ts";
import { judgeSubject } from "./subject.ts";
import { type Trial, trialOf } from "./trial.ts";
import { type AskedMarket, type SearchedSource, type SourceView, viewOf } from "./view.ts";

/** Only a source that will be added to is rehearsed: one figure or result shows no such thing. */
function judgeHistory(view: SourceView): SourceOutlook | undefined {
  const { plan, miss, results, series, service } = view;
  if (plan?.family === "contest") {
    const editions = new Set(results.map(({ kind, period }) => kind !== "match" && period?.start));
    const isKeptUp = miss === "not_final" || (miss === "other_time" && editions.size > 1);
    const rehearsal = isKeptUp && rehearseContest(plan, view);
    return rehearsal ? rehearsed(rehearsal) : undefined;
  }
  if (!plan?.when) return undefined;
  const history = historyOf(view);
  const isProse = series.every(({ method }) => method === "statement");
  if (history.length < 2 || (isProse && view.document.published))
    return service ? undefined : judgeLiveValue(view, history.length);
  const rehearsal = rehearseSeries({ ...plan, when: plan.when }, history, view);
  return judgeReach(view, history) ?? (rehearsal && rehearsed(rehearsal));
}

/** A forecast's days have not come, or only just. A calendar that lists a consensus reaches further back. */
function judgeForecast(view: SourceView): SourceOutlook | undefined {
  const { series, now } = view;
  const isForecast = (each: Series): boolean =>
    each.size > 0 && [0, each.size - 1].every((at) => each.pointAt(at).status === "forecast");
  if (series.length === 0 || !series.every(isForecast)) return undefined;
  const hasPast = historyOf(view).some(({ end }) => end < now - WEEK);
  return hasPast ? undefined : doubtful("Its figures are forecasts, not a record.");
}

function judgePlace(view: SourceView): SourceOutlook | undefined {
  const isListed =
    view.miss === "not_final" && view.results.some(({ method }) => method !== "statement");
  return isListed || hasSlot(view)
    ? likely("It has an entry for the asked event or date, where the answer will go.")
    : undefined;
}

const judgePage = (view: SourceView): SourceOutlook =>
  judgeStuffing(view) ??
  judgeFrontPage(view) ??
  judgeSubject(view) ??
  judgeEdition(view) ??
  judgeForecast(view) ??
  judgeThread(view) ??
  judgeHistory(view) ??
  judgePlace(view) ??
  judgeArticle(view) ??
  judgeTitledEdition(view) ??
  (view.plan ? undefined : judgeLiveValue(view, 0)) ??
  judgeEssay(view) ??
  likely("It is a page about the asked subject, of a kind that keeps a record.");

/** Whoever pins a path vouches for the file, so only proof of another subject counts against it. */
function judgePinned(view: SourceView, path: string): SourceOutlook {
  const byPath = judgePinnedPath(view, path);
  if (byPath === ANSWERS_NOW || byPath.outlook === "never") return byPath;
  const faults = [judgeSubject(view), judgeEdition(view)];
  return faults.find((fault) => fault?.outlook === "never") ?? byPath;
}

function outlookOf(view: SourceView): SourceOutlook {
  const { url, plan, service, evaluation } = view;
  const path = pinnedPath(url);
  const answers = evaluation !== undefined && evaluation.status !== "none";
  if (answers && !path) return ANSWERS_NOW;
  const misaddressed = !answers && service && plan && judgeAddress(new URL(url), service, plan);
  if (misaddressed) return misaddressed;
  if (path) return judgePinned(view, path);
  if (service && plan)
    return judgeForecast(view) ?? judgeHistory(view) ?? judgeServiceReply(view, service, plan);
  const isEmptyReply = service !== undefined && view.content.length === 0;
  return isEmptyReply ? likely("It is a known feed that holds nothing yet.") : judgePage(view);
}

/** The outlook that a source's own document gives it, and the request that could prove it. */
export function judgeSource(
  source: SearchedSource,
  market: AskedMarket,
): { outlook: OutlookNotes; trial?: Trial } {
  const view = viewOf(source, market);
  const outlook = outlookOf(view);
  const isRecord = isPromising(outlook);
  // Copied, so that its slices do not keep the whole source alive.
  return structuredClone({
    outlook: {
      ...outlook,
      reason: outlook.reason.toWellFormed(),
      ...(isRecord && particularsOf(view)),
      isKnownFeed: view.service !== undefined && view.plan !== null,
    },
    trial: outlook.outlook === "likely" ? trialOf(view) : undefined,
  });
}
