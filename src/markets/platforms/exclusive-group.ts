import {
  openOrClosed,
  type PlatformMarket,
  type PlatformStatus,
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

/**
 * Yes/no markets of which only one can win, as the single question that they really are, followed by
 * each of them. Gaps and overlaps between outcomes show only in the whole.
 */
export function exclusiveGroup(
  whole: { external_id: string; title: string; permalink: string; rules?: string },
  legs: readonly Leg[],
): PlatformMarket[] {
  const { external_id, title, permalink } = whole;
  const markets = legs.map(({ market }) => market);
  const [first] = markets;
  if (!first || legs.length < 2) return markets;
  const outcomes = legs.map(({ label }) => label);
  const rules = whole.rules ?? first.listing.rules ?? "";
  const combined: PlatformMarket = {
    external_id,
    permalink,
    listing: {
      title,
      rules,
      outcomes,
      source_urls: first.listing.source_urls,
      open_time: first.listing.open_time,
      close_time: latest(markets.map(({ listing }) => listing.close_time)),
    },
    prices: pricesOf(
      outcomes,
      markets.map(({ prices }) => prices?.Yes),
    ),
    settlement: settlementOf(legs),
    answerTime: latest(markets.map(({ answerTime }) => answerTime)),
    notes: [
      `Joins ${legs.length} yes/no markets of which only one can win; each follows on its own.`,
    ],
  };
  return [combined, ...markets.map((market) => ({ ...market, parent_id: external_id }))];
}
