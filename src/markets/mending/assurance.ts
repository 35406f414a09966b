import { hostOf, providerOf } from "../../shared/url.ts";
import type { Definition } from "../definition/definition.ts";
import { queryOf } from "../documents/query.ts";
import { sourceRelevancy } from "../rating/criteria/source-relevancy.ts";
import { temporalSoundness } from "../rating/criteria/temporal-soundness.ts";
import { CRITERIA } from "../rating/criteria.ts";
import type { RawObservation } from "../rating/observation.ts";
import type { MendState } from "./fix.ts";
import { addressesByPage } from "./fixes/duplicate-sources.ts";

/** The most that each can move a criterion's 100 points, whatever the pages say. */
const SWING = { pageRelevancy: 100, pageAnchoring: 45, lateEventDay: 50, outcomeNaming: 4 };

/** The points that a definition earns before any page is read. */
function pointsWithoutPages({ market, findings }: MendState<Definition>): number {
  const observation: RawObservation = {
    definition: market,
    query: queryOf(market),
    findings: [...findings],
    settlement: { method: "none", summary: "", plan: null, unparsed: [] },
    sources: market.source_urls.map((url) => ({
      url,
      provider: providerOf(hostOf(url)),
      fault: { code: "URL_REFUSED", message: "was not fetched" },
    })),
    history: new Map(),
    now: 0,
  };
  return CRITERIA.reduce(
    (sum, each) => sum + (each.needsPages ? 0 : each.weight * each.assess(observation).score),
    0,
  );
}

/** Pages are averaged by address, so dropping a good page's twin gives the others more weight. */
function stakeInSources(before: Definition, after: Definition): number {
  const [had, has] = [before.source_urls.length, after.source_urls.length];
  if (had === has) return 0;
  const shifted = addressesByPage(before.source_urls).reduce(
    (sum, { length }) => sum + Math.max(0, length / had - 1 / has),
    0,
  );
  const pagesMayDateIt = queryOf(after).asked?.mention.precision !== "day";
  const timing = shifted * SWING.pageAnchoring + (pagesMayDateIt ? SWING.lateEventDay : 0);
  return shifted * SWING.pageRelevancy * sourceRelevancy.weight + timing * temporalSoundness.weight;
}

/** A page that names a repeated outcome is credited with naming two. */
function stakeInOutcomes(before: Definition, after: Definition): number {
  const isUnchanged = queryOf(before).outcomes.length === queryOf(after).outcomes.length;
  return isUnchanged ? 0 : SWING.outcomeNaming * sourceRelevancy.weight;
}

/** Whether what a mending surely gains covers the most that it could lose on unseen pages. */
export function cannotLowerScore(
  before: MendState<Definition>,
  after: MendState<Definition>,
): boolean {
  const stake =
    stakeInSources(before.market, after.market) + stakeInOutcomes(before.market, after.market);
  return pointsWithoutPages(after) - pointsWithoutPages(before) >= stake;
}
