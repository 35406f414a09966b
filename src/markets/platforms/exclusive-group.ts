import { DEFINITION_LIMITS } from "../definition/definition.ts";
import { isOfOneLeg, joinRules } from "./joined-rules.ts";
import {
  openOrClosed,
  type PlatformMarket,
  type PlatformStatus,
  paragraphs,
  pricesOf,
  resolvedTo,
} from "./platform.ts";

export interface Leg {
  label: string;
  market: PlatformMarket;
}

const latest = (times: (string | undefined)[]): string | undefined =>
  times.filter(Boolean).sort().at(-1);

function settlementOf(legs: readonly Leg[]): PlatformStatus {
  const winner = legs.find(
    ({ market: { settlement } }) =>
      settlement.status === "resolved" && settlement.outcome === "Yes",
  );
  if (winner) return resolvedTo(winner.label);
  const settlements = legs.map(({ market }) => market.settlement);
  const statuses = new Set(settlements.map(({ status }) => status));
  if (statuses.has("open") || statuses.has("closed")) return openOrClosed(!statuses.has("open"));
  if (!statuses.has("split")) return { status: statuses.has("void") ? "void" : "closed" };
  const shares = settlements.map((each) => (each.status === "split" ? each.payouts?.Yes : 0));
  const labels = legs.map(({ label }) => label);
  return { status: "split", payouts: pricesOf(labels, shares) };
}

interface WholeEvent {
  external_id: string;
  title: string;
  permalink: string;
  description?: string;
}

interface Wording {
  rules: string;
  source_urls?: string[];
  undefinable?: string;
  note?: string;
}

/** The event's own rules where it has any, since platforms often copy in those of its first market. */
function wordingOf({ title, description = "" }: WholeEvent, legs: readonly Leg[]): Wording {
  const listings = legs.map(({ market }) => market.listing);
  const written = legs.map(({ label, market }) => ({ label, rules: market.listing.rules ?? "" }));
  const [longer = "", shorter = ""] = [description, written[0]?.rules ?? ""].sort(
    (a, b) => b.length - a.length,
  );
  if (!isOfOneLeg(longer, written)) return { rules: longer, source_urls: listings[0]?.source_urls };
  const { rules, isComplete } = joinRules(written);
  const source_urls = [...new Set(listings.flatMap((listing) => listing.source_urls ?? []))];
  if (!isComplete)
    return {
      rules: paragraphs(!isOfOneLeg(shorter, written) && shorter, rules),
      source_urls,
      undefinable: "its markets' rules cannot be restated for the whole, so use their definitions",
      note: "It has no full rules of its own. Those shown leave out what each market says of its own outcome.",
    };
  const fits = `${title}\n\n${rules}`.length <= DEFINITION_LIMITS.promptLength;
  return {
    rules,
    source_urls,
    undefinable: fits ? undefined : "the rules of all its outcomes are too long for one prompt",
    note: "It has no full rules of its own. Those shown are its markets' rules, with each Yes restated as that market's outcome.",
  };
}

/**
 * Yes/no markets of which only one can win, as the single question that they really are, followed by
 * each of them. Gaps and overlaps between outcomes show only in the whole.
 */
export function exclusiveGroup(whole: WholeEvent, legs: readonly Leg[]): PlatformMarket[] {
  const { external_id, title, permalink } = whole;
  const markets = legs.map(({ market }) => market);
  const [first] = markets;
  if (!first || legs.length < 2) return markets;
  const outcomes = legs.map(({ label }) => label);
  const { rules, source_urls, undefinable, note } = wordingOf(whole, legs);
  const combined: PlatformMarket = {
    external_id,
    permalink,
    listing: {
      title,
      rules: rules || undefined,
      outcomes,
      source_urls,
      open_time: first.listing.open_time,
      close_time: latest(markets.map(({ listing }) => listing.close_time)),
    },
    prices: pricesOf(
      outcomes,
      markets.map(({ prices }) => prices?.Yes),
    ),
    settlement: settlementOf(legs),
    answerTime: latest(markets.map(({ answerTime }) => answerTime)),
    gameStart: latest(markets.map(({ gameStart }) => gameStart)),
    undefinable,
    notes: [
      `Joins ${legs.length} yes/no markets of which only one can win; each follows on its own.`,
      note,
    ],
  };
  return [combined, ...markets.map((market) => ({ ...market, parent_id: external_id }))];
}
