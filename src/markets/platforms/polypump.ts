import * as z from "zod";
import { amount, identifier, optional, time, words } from "./fields.ts";
import { openOrClosed, type Platform, pricesOf, resolvedTo } from "./platform.ts";
import { sourcesIn } from "./sources.ts";

/** A market is listed with `odds`, shown with `outcomes` as objects, and created with them as names. */
const marketSchema = z.object({
  id: optional(identifier),
  question: z.string(),
  details: words,
  status: words,
  createdAt: time,
  expireAt: time,
  odds: optional(z.record(z.string(), amount)),
  outcomes: optional(
    z.array(
      z.preprocess(
        (name) => (typeof name === "string" ? { name } : name),
        z.object({ name: z.string(), odds: amount }),
      ),
    ),
  ),
  winningOutcome: words,
  result: words,
});

export const polypump: Platform = {
  key: "polypump",
  name: "Polypump",
  // It publishes no API address, so only payloads can be imported.
  domains: [],
  recognises: (item) => "expireAt" in item,
  read(item) {
    const market = marketSchema.parse(item);
    const sides =
      market.outcomes ?? Object.entries(market.odds ?? {}).map(([name, odds]) => ({ name, odds }));
    const outcomes = sides.map(({ name }) => name);
    const winner = market.status === "resolved" && (market.winningOutcome ?? market.result);
    return [
      {
        external_id: market.id ?? "",
        listing: {
          title: market.question,
          rules: market.details,
          outcomes,
          source_urls: sourcesIn(market.details),
          open_time: market.createdAt,
          close_time: market.expireAt,
        },
        prices: pricesOf(
          outcomes,
          sides.map(({ odds }) => odds),
        ),
        settlement: winner
          ? resolvedTo(winner)
          : openOrClosed(market.status && market.status !== "open"),
      },
    ];
  },
};
