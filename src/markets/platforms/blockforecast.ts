import * as z from "zod";
import { DAY } from "../../shared/calendar.ts";
import { amount, flag, identifier, optional, time, words } from "./fields.ts";
import {
  binaryPrices,
  notAMarketPage,
  openOrClosed,
  type Platform,
  type PlatformStatus,
  resolvedTo,
  YES_NO,
} from "./platform.ts";
import { sourcesIn } from "./sources.ts";

const APPEAL_PERIOD = DAY;

// Its documentation gives two sets of ids and statuses; both are accepted.
const marketSchema = z.object({
  id: identifier,
  question: z.string(),
  resolutionCriteria: words,
  description: words,
  status: words,
  yesPrice: amount,
  createdAt: time,
  resolveDate: time,
  resolution: optional(z.object({ outcome: words, resolvedAt: time })),
  resolvedOutcome: words,
  hasActiveAppeal: flag,
});

function settlementOf({
  status = "",
  resolution,
  resolvedOutcome,
  hasActiveAppeal,
}: z.infer<typeof marketSchema>): PlatformStatus {
  const outcome = (resolution?.outcome ?? resolvedOutcome ?? "").toLowerCase();
  if (/cancel|void|invalid/.test(`${status.toLowerCase()} ${outcome}`)) return { status: "void" };
  if (status === "resolved" && !hasActiveAppeal && /^(?:yes|no)$/.test(outcome))
    return resolvedTo(outcome === "yes" ? "Yes" : "No");
  return openOrClosed(status.startsWith("resolv"));
}

export const blockforecast: Platform = {
  key: "blockforecast",
  name: "BlockForecast",
  domains: ["blockforecast.io"],
  credential: { setting: "BLOCKFORECAST_API_KEY", header: (key) => ({ "x-api-key": key }) },
  load(page, get) {
    const slug = /\/markets?\/([^/]+)/.exec(page.pathname)?.[1];
    if (!slug) throw notAMarketPage("BlockForecast", "https://blockforecast.io/market/{slug}");
    return get(`https://blockforecast.io/api/v2/public/markets/${slug}`);
  },
  recognises: (item) => ["yesPrice", "tickerId", "resolveDate"].some((key) => key in item),
  read(item) {
    const market = marketSchema.parse(item);
    const rules = market.resolutionCriteria ?? market.description;
    const settlement = settlementOf(market);
    return [
      {
        external_id: market.id,
        listing: {
          title: market.question,
          rules,
          outcomes: YES_NO,
          source_urls: sourcesIn(rules),
          open_time: market.createdAt,
          close_time: market.resolveDate,
        },
        prices: binaryPrices(market.yesPrice),
        settlement,
        finalAt:
          Date.parse(market.resolution?.resolvedAt ?? market.resolveDate ?? "") + APPEAL_PERIOD,
        notes: [
          settlement.status === "resolved" &&
            "BlockForecast allows an appeal for 24 hours after it resolves.",
        ],
      },
    ];
  },
};
