import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { urlPart } from "../../shared/text/urls.ts";
import { amount, optional } from "./fields.ts";
import type { Get } from "./platform.ts";
import { CLOB } from "./polymarket.ts";

export const marketDataSchema = z.object({
  midpoint: z.number().nullable(),
  spread: z.number().nullable(),
  history: z.array(z.object({ time: z.iso.datetime(), price: z.number() })).describe("Daily."),
});

export type MarketData = z.infer<typeof marketDataSchema>;

const side = optional(z.array(z.object({ price: amount }))).transform((levels = []) =>
  levels.flatMap(({ price }) => price ?? []),
);
const bookSchema = z.object({ bids: side, asks: side }).prefault({});
const seconds = z.number().min(0).max(1e11);
const point = z.union([
  z.object({ t: seconds, p: z.coerce.number() }),
  z
    .object({ timestamp: seconds, price: z.coerce.number() })
    .transform(({ timestamp: t, price: p }) => ({ t, p })),
]);
const historySchema = z.object({ history: z.array(point).default([]) }).prefault({});

/** The order book and price history of one outcome's token. */
export async function loadMarketData(token: string, get: Get): Promise<MarketData> {
  const id = urlPart(token);
  const [mid, book, prices] = await Promise.all([
    get(`${CLOB}/midpoint?token_id=${id}`),
    get(`${CLOB}/book?token_id=${id}`),
    get(`${CLOB}/prices-history?market=${id}&interval=max&fidelity=1440`),
  ]);
  // Polymarket's own pages disagree on which end of each list is the best price.
  const { bids, asks } = bookSchema.parse(book);
  const spread =
    asks.reduce((a, b) => Math.min(a, b), Infinity) -
    bids.reduce((a, b) => Math.max(a, b), -Infinity);
  return {
    midpoint: amount.parse(Object(mid).mid) ?? null,
    spread: Number.isFinite(spread) ? Math.round(spread * 1e6) / 1e6 : null,
    history: historySchema
      .parse(prices)
      .history.map(({ t, p }) => ({ time: timestamp(t * 1000), price: p })),
  };
}
