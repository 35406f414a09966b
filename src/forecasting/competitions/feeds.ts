import * as z from "zod";
import type { Get } from "../../markets/platforms/platform.ts";
import { MINUTE } from "../../shared/calendar.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Price } from "./prices.ts";
import type { Feed } from "./rules.ts";

export const PAGE_MINUTES = 1000;

const price = z.coerce.number().positive();
const klines = z.array(
  z.tuple([z.number(), z.unknown(), z.unknown(), z.unknown(), price], z.unknown()),
);
const bars = z.union([
  z.object({ s: z.literal("ok"), t: z.array(z.number()), c: z.array(price) }),
  z.object({ s: z.literal("no_data") }),
]);

/** Each gives the one-minute bars that open from `from` until `to`, stamped with their ends. */
const SOURCES: Record<
  Feed["source"],
  (symbol: string, from: number, to: number, get: Get) => Promise<Price[]>
> = {
  async binance(symbol, from, to, get) {
    const url = `https://data-api.binance.vision/api/v3/klines?symbol=${symbol.toUpperCase()}&interval=1m&startTime=${from}&endTime=${to - 1}&limit=${PAGE_MINUTES}`;
    return klines.parse(await get(url)).map(([opened, , , , close]) => [opened + MINUTE, close]);
  },
  // Hermes has only the latest price; the history service has past minutes too.
  async pyth(symbol, from, to, get) {
    const url = `https://benchmarks.pyth.network/v1/shims/tradingview/history?symbol=${symbol}&resolution=1&from=${from / 1000}&to=${to / 1000 - 1}`;
    const reply = bars.parse(await get(url));
    return reply.s === "ok"
      ? reply.t.flatMap((opened, at): Price[] =>
          reply.c[at] ? [[opened * 1000 + MINUTE, reply.c[at]]] : [],
        )
      : [];
  },
};

/** Finished minutes after `from`, up to `to`. A minute still in progress is never kept. */
export async function loadPrices(
  { source, symbol }: Feed,
  from: number,
  to: number,
  get: Get,
): Promise<Price[]> {
  const prices = await SOURCES[source](encodeURIComponent(symbol), from, to, get).catch(
    (error: unknown) => {
      // Binance answers an unknown symbol with a 400, and Pyth with a reply of another shape.
      const isUnknown = error instanceof z.ZodError || /HTTP 400/.test(String(error));
      throw isUnknown
        ? new Refusal(
            "PLATFORM_NOT_FOUND",
            `The ${source} feed does not know this symbol, or its API has changed.`,
          )
        : error;
    },
  );
  return prices.filter(([time]) => time > from && time <= to && time % MINUTE === 0);
}
