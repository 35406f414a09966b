import * as z from "zod";
import { isJsonObject, type Json } from "../../shared/json.ts";
import { urlPart } from "../../shared/text/urls.ts";
import { exclusiveGroup } from "./exclusive-group.ts";
import { amount, flag, optional, time, words } from "./fields.ts";
import {
  binaryPrices,
  type Get,
  notAMarket,
  notAMarketPage,
  openOrClosed,
  type Platform,
  type PlatformMarket,
  type PlatformStatus,
  paragraphs,
  resolvedTo,
  SCALAR,
  segmentsOf,
  YES_NO,
} from "./platform.ts";
import { withNamedSources } from "./sources.ts";

const API = "https://external-api.kalshi.com/trade-api/v2";

const marketSchema = z.object({
  ticker: z.string(),
  market_type: words,
  title: words,
  yes_sub_title: words,
  rules_primary: z.string(),
  rules_secondary: words,
  early_close_condition: words,
  open_time: time,
  close_time: time,
  expected_expiration_time: time,
  status: words,
  result: words,
  settlement_value_dollars: amount,
  yes_bid_dollars: amount,
  yes_ask_dollars: amount,
  last_price_dollars: amount,
  // Older replies give whole cents.
  yes_bid: amount,
  yes_ask: amount,
  last_price: amount,
});

const sources = optional(z.array(z.object({ name: words, url: words })));
const eventSchema = z.object({
  event_ticker: z.string(),
  title: z.string(),
  mutually_exclusive: flag,
  settlement_sources: sources,
  markets: optional(z.array(marketSchema)),
});
const replySchema = z.object({
  event: optional(eventSchema),
  market: optional(marketSchema),
  markets: optional(z.array(marketSchema)),
  settlement_sources: sources,
});

type Market = z.infer<typeof marketSchema>;
type Sources = NonNullable<z.infer<typeof sources>>;

function yesPrice(market: Market): number | undefined {
  const inDollars = (name: "yes_bid" | "yes_ask" | "last_price"): number =>
    market[`${name}_dollars`] ?? (market[name] ?? 0) / 100;
  const [bid, ask] = [inDollars("yes_bid"), inDollars("yes_ask")];
  // An empty book is quoted as 0 to 1, whose middle is no price.
  return bid > 0 && ask > 0 && ask < 1 ? (bid + ask) / 2 : inDollars("last_price") || undefined;
}

function settlementOf({ status = "", result, settlement_value_dollars }: Market): PlatformStatus {
  if (!/^(?:finalized|settled)$/.test(status))
    return openOrClosed(/^(?:closed|determined|disputed|amended)$/.test(status));
  if (result === "yes" || result === "no") return resolvedTo(result === "yes" ? "Yes" : "No");
  if (result === "scalar")
    return { status: "split", payouts: binaryPrices(settlement_value_dollars) };
  return result === "void" ? { status: "void" } : { status: "closed" };
}

const pageOf = (ticker: string): string => `https://kalshi.com/markets/${urlPart(ticker)}`;

function fromMarket(market: Market, named: Sources, eventTitle?: string): PlatformMarket {
  const question = (market.title || eventTitle || market.rules_primary).replaceAll("**", "");
  const { yes_sub_title: side } = market;
  const { rules, source_urls } = withNamedSources(
    paragraphs(market.rules_primary, market.rules_secondary, market.early_close_condition),
    named.flatMap(({ url }) => url ?? []).join(" "),
    named.flatMap(({ name }) => name ?? []),
  );
  // Sibling markets often share a title and differ only in their side.
  const isShared =
    side &&
    !question.toLowerCase().includes(side.toLowerCase()) &&
    !/^(?:will|is|does) /i.test(question);
  return {
    external_id: market.ticker,
    permalink: pageOf(market.ticker),
    // Not expiration_time, which is only the last day on which Kalshi may settle, often weeks on.
    listing: {
      title: isShared ? `${question} (${side})` : question,
      rules,
      outcomes: YES_NO,
      source_urls,
      open_time: market.open_time,
      close_time: market.close_time,
    },
    prices: binaryPrices(yesPrice(market)),
    settlement: settlementOf(market),
    answerTime: market.expected_expiration_time,
    undefinable: market.market_type === "scalar" ? SCALAR : undefined,
    notes: [
      named.length === 0 &&
        source_urls.length === 0 &&
        "Kalshi lists settlement sources with the event; importing by URL includes them.",
    ],
  };
}

function fromReply({
  event,
  market,
  markets,
  settlement_sources,
}: z.infer<typeof replySchema>): PlatformMarket[] {
  const named = settlement_sources ?? event?.settlement_sources ?? [];
  const all = [market ?? [], event?.markets?.length ? event.markets : (markets ?? [])].flat();
  if (all.length === 0)
    throw notAMarket(
      `a Kalshi ${event ? "event without its markets" : "series or its metadata"}`,
      "Import it by its URL, or fetch the event with_nested_markets=true.",
    );
  const legs = all.map((each) => ({
    label: each.yes_sub_title || each.ticker,
    market: fromMarket(each, named, event?.title),
  }));
  return event?.mutually_exclusive
    ? exclusiveGroup(
        {
          external_id: event.event_ticker,
          title: event.title,
          permalink: pageOf(event.event_ticker),
        },
        legs,
      )
    : legs.map((leg) => leg.market);
}

const fieldsOf = (reply: Json | undefined): Record<string, Json> =>
  isJsonObject(reply) ? reply : {};

const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

async function withSources(
  reply: Json | undefined,
  eventTicker: unknown,
  get: Get,
): Promise<Json | undefined> {
  if (!isJsonObject(reply) || typeof eventTicker !== "string") return reply;
  const { settlement_sources = reply.settlement_sources ?? null } = fieldsOf(
    await get(`${API}/events/${urlPart(eventTicker)}/metadata`),
  );
  return { ...reply, settlement_sources };
}

async function loadMarket(ticker: string, get: Get): Promise<Json | undefined> {
  // Markets that settled months ago exist only in the archive.
  const reply =
    (await get(`${API}/markets/${ticker}`)) ?? (await get(`${API}/historical/markets/${ticker}`));
  return withSources(reply, fieldsOf(fieldsOf(reply).market).event_ticker, get);
}

async function loadEvent(ticker: string, get: Get): Promise<Json | undefined> {
  const reply = await get(`${API}/events/${ticker}?with_nested_markets=true`);
  if (!isJsonObject(reply)) return reply;
  const event = fieldsOf(reply.event);
  const live = [event, reply].flatMap(({ markets }) => listOf(markets));
  // Markets move to the archive one by one, so an event may be partly there. One page fills an import.
  const archive = await get(`${API}/historical/markets?event_ticker=${ticker}&limit=1000`);
  const archived = listOf(fieldsOf(archive).markets);
  const all = [...live, ...archived.filter((each) => fieldsOf(each).event_ticker === ticker)];
  const markets = [...new Map(all.map((each) => [fieldsOf(each).ticker, each])).values()];
  return withSources({ event: { ...event, markets } }, ticker, get);
}

/** A series' first few open events. */
async function loadSeries(ticker: string | undefined, get: Get): Promise<Json | undefined> {
  const { events } = fieldsOf(
    await get(`${API}/events?series_ticker=${ticker}&status=open&with_nested_markets=true&limit=5`),
  );
  const sourced = await Promise.all(
    listOf(events).map((event) => withSources(event, fieldsOf(event).event_ticker, get)),
  );
  return sourced.length > 0 ? sourced.flatMap((event) => event ?? []) : undefined;
}

export const kalshi: Platform = {
  key: "kalshi",
  name: "Kalshi",
  domains: ["kalshi.com"],
  async load(page, get) {
    const segments = segmentsOf(page);
    const at = segments.findIndex((segment) => segment === "markets" || segment === "events");
    const ticker = segments.at(-1)?.toUpperCase();
    if (at < 0 || at === segments.length - 1 || !ticker)
      throw notAMarketPage("Kalshi", "https://kalshi.com/markets/{series}/{slug}/{event}");
    const chosen = page.searchParams.get("op_market_ticker");
    if (chosen) return loadMarket(urlPart(chosen.toUpperCase()), get);
    const found = (await loadEvent(ticker, get)) ?? (await loadMarket(ticker, get));
    // A series' page is /markets/{series}, perhaps with a slug after it.
    const [series, ...rest] = segments.slice(at + 1);
    return found || rest.length > 1 ? found : loadSeries(series?.toUpperCase(), get);
  },
  recognises: (item) =>
    ["rules_primary", "event_ticker", "settlement_sources"].some((key) => key in item) ||
    [item.event, item.market, item.series].some((inner) =>
      ["event_ticker", "settlement_sources"].some((key) => key in Object(inner)),
    ),
  read(item) {
    const fields = Object(item);
    if ("ticker" in fields) return fromReply(replySchema.parse({ market: item }));
    return fromReply(replySchema.parse("event_ticker" in fields ? { event: item } : item));
  },
};
