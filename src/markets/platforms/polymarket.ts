import * as z from "zod";
import { urlPart } from "../../shared/text/urls.ts";
import { parseJson } from "../documents/json.ts";
import { exclusiveGroup } from "./exclusive-group.ts";
import { amount, flag, identifier, optional, time, words } from "./fields.ts";
import {
  notAMarket,
  notAMarketPage,
  openOrClosed,
  type Platform,
  type PlatformMarket,
  type PlatformStatus,
  pricesOf,
  resolvedTo,
  SCALAR,
  segmentsOf,
} from "./platform.ts";
import { sourcesIn, withNamedSources } from "./sources.ts";

const GAMMA = "https://gamma-api.polymarket.com";
export const CLOB = "https://clob.polymarket.com";

/** Gamma sends its lists as JSON inside a string. */
const packed = <Item>(item: z.ZodType<Item>) =>
  z.preprocess(
    (value) => (typeof value === "string" ? (parseJson(value || "[]") ?? value) : (value ?? [])),
    z.array(item),
  );

const gammaMarket = z.object({
  id: identifier,
  question: z.string().nullable(),
  description: words,
  resolutionSource: words,
  outcomes: packed(z.string()),
  outcomePrices: packed(amount),
  clobTokenIds: packed(z.string()),
  positionIds: packed(z.string()),
  version: words,
  startDate: time,
  endDate: time,
  gameStartTime: time,
  active: flag,
  closed: flag,
  marketType: words,
  groupItemTitle: words,
  negRiskOther: flag,
  umaResolutionStatus: words,
  resolutionStatus: words,
});

const gammaEvent = z.object({
  id: identifier,
  title: z.string(),
  description: words,
  negRisk: flag,
  enableNegRisk: flag,
  markets: optional(z.array(gammaMarket.partial({ question: true }))),
});

const clobMarket = z.object({
  condition_id: z.string(),
  market_slug: words,
  question: z.string(),
  description: words,
  end_date_iso: time,
  game_start_time: time,
  closed: flag,
  is_50_50_outcome: flag,
  tokens: z.array(z.object({ token_id: words, outcome: words, price: amount, winner: flag })),
});

type GammaMarket = NonNullable<z.infer<typeof gammaEvent>["markets"]>[number];

/** Noon and midnight UTC stand for a whole day: a market on one day's weather "ends" at noon. */
function closing(end: string | undefined): { close_time: string | undefined; note?: string } {
  if (!end || !/T(?:00|12):00:00Z$/.test(end)) return { close_time: end };
  return {
    close_time: end.slice(0, 10),
    note: `Polymarket's end date, ${end}, marks a day and not a moment, so the whole day is assumed.`,
  };
}

function gammaSettlement(market: GammaMarket): PlatformStatus {
  const { closed, outcomes, outcomePrices: prices } = market;
  const isFinal =
    closed &&
    /^(?:resolved|settled)$/.test(market.resolutionStatus || market.umaResolutionStatus || "");
  const winner = outcomes[prices.indexOf(1)];
  if (isFinal && winner !== undefined) return resolvedTo(winner);
  if (isFinal && prices.length > 0 && prices.every((price) => price === 0.5))
    return { status: "split", payouts: pricesOf(outcomes, prices) };
  return openOrClosed(closed);
}

function fromGamma(market: GammaMarket): PlatformMarket {
  const { outcomes, description, resolutionSource } = market;
  const { close_time, note } = closing(market.endDate);
  const settlement = gammaSettlement(market);
  const tokens = market.version === "v2" ? market.positionIds : market.clobTokenIds;
  return {
    external_id: market.id,
    permalink: `${GAMMA}/markets/${urlPart(market.id)}`,
    listing: {
      title: market.question ?? "",
      ...withNamedSources(description, resolutionSource),
      outcomes,
      open_time: market.startDate,
      close_time,
    },
    prices: pricesOf(outcomes, market.outcomePrices),
    settlement,
    gameStart: market.gameStartTime,
    bookToken: market.closed ? undefined : tokens[0],
    undefinable: market.marketType === "scalar" ? SCALAR : undefined,
    notes: [
      note,
      market.umaResolutionStatus === "disputed" && "Its proposed outcome is under dispute.",
      settlement.status === "closed" &&
        "It is closed, but Polymarket does not mark an outcome as final.",
    ],
  };
}

function fromEvent({
  id,
  title,
  description,
  negRisk,
  enableNegRisk,
  markets,
}: z.infer<typeof gammaEvent>): PlatformMarket[] {
  if (!markets?.length)
    throw notAMarket("a Polymarket event with no markets in it", "Import it by its URL.");
  if (!negRisk && !enableNegRisk) return markets.map(fromGamma);
  // An open field is padded with inactive "Person A" markets, to be named later.
  const named = markets.filter(
    ({ question, active, closed, negRiskOther, groupItemTitle }) =>
      (groupItemTitle || question) &&
      (active !== false || closed || negRiskOther || groupItemTitle === "Other"),
  );
  const legs = named.map((market) => ({
    label: market.groupItemTitle || market.question || "",
    market: fromGamma(market),
  }));
  const permalink = `${GAMMA}/events/${urlPart(id)}`;
  return exclusiveGroup({ external_id: `event:${id}`, title, permalink, description }, legs);
}

function fromClob(market: z.infer<typeof clobMarket>): PlatformMarket {
  const { tokens, closed, description: rules } = market;
  const outcomes = tokens.flatMap(({ outcome }) => outcome || []);
  const winner = tokens.find((token) => token.winner)?.outcome;
  const prices = pricesOf(
    outcomes,
    tokens.map(({ price }) => price),
  );
  const { close_time, note } = closing(market.end_date_iso);
  const undecided =
    closed && market.is_50_50_outcome
      ? { status: "split" as const, payouts: pricesOf(outcomes, [0.5, 0.5]) }
      : openOrClosed(closed);
  return {
    external_id: market.condition_id || (market.market_slug ?? ""),
    listing: { title: market.question, rules, outcomes, source_urls: sourcesIn(rules), close_time },
    prices,
    settlement: closed && winner ? resolvedTo(winner) : undecided,
    gameStart: market.game_start_time,
    bookToken: closed ? undefined : tokens[0]?.token_id || undefined,
    notes: [note],
  };
}

const IDENTIFIERS = ["slug", "id", "condition_ids", "clob_token_ids"];

/** Unless told otherwise, Gamma's lists leave out version 2, and closed markets even when they are named. */
function withoutDefaultFilters(page: URL): string {
  const url = new URL(page);
  const query = url.searchParams;
  const list = /^\/(markets|events)(?:\/keyset)?\/?$/.exec(url.pathname)?.[1];
  if (list === "markets" && !query.has("closed") && IDENTIFIERS.some((name) => query.has(name)))
    query.set("closed", "any");
  if (list && !query.has("version")) for (const each of ["v1", "v2"]) query.append("version", each);
  return url.href;
}

export const polymarket: Platform = {
  key: "polymarket",
  name: "Polymarket",
  domains: ["polymarket.com"],
  async load(page, get) {
    if (page.origin === GAMMA) return get(withoutDefaultFilters(page));
    if (page.origin === CLOB) return get(page.href);
    const segments = segmentsOf(page);
    const at = segments.findIndex((segment) => /^(?:event|market|sports)$/.test(segment));
    const [kind, slug, marketSlug] = at < 0 ? [] : segments.slice(at);
    if (!slug) throw notAMarketPage("Polymarket", "https://polymarket.com/event/…");
    if (kind === "market" || (kind === "event" && marketSlug))
      return get(`${GAMMA}/markets/slug/${marketSlug ?? slug}`);
    const last = segments.at(-1);
    return (await get(`${GAMMA}/events/slug/${last}`)) ?? get(`${GAMMA}/markets/slug/${last}`);
  },
  recognises: (item) =>
    [
      "conditionId",
      "condition_id",
      "outcomePrices",
      "clobTokenIds",
      "negRisk",
      "enableNegRisk",
    ].some((key) => key in item) ||
    ("slug" in item && "title" in item && "markets" in item),
  read(item) {
    const fields = Object(item);
    if ("condition_id" in fields) return [fromClob(clobMarket.parse(item))];
    return "title" in fields && !("question" in fields)
      ? fromEvent(gammaEvent.parse(item))
      : [fromGamma(gammaMarket.parse(item))];
  },
};
