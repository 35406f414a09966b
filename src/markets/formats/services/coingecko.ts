import { isJsonObject } from "../../../shared/json.ts";
import { measureOf } from "../../../shared/text/measures.ts";
import type { Format } from "../format.ts";
import { dayOf } from "./clock.ts";
import { bodyOf, cite, decimalOf, labelsOf, textAt, valueAt } from "./values.ts";

const MEASURES = { current_price: "price", market_cap: "market cap", total_volume: "volume" };

export const coinGecko: Format = {
  name: "CoinGecko history",
  read(document, url) {
    const body = bodyOf(document);
    if (!isJsonObject(valueAt(body, "market_data", "current_price"))) return undefined;
    // The reply has no date of its own, and without one in the query it is today's quote.
    const day = dayOf(url.searchParams.get("date")?.replace(/^(\d\d)-(\d\d)-(\d{4})$/, "$3-$2-$1"));
    if (!day) return undefined;
    const labels = [
      ...labelsOf("entity", textAt(body, "name")),
      ...labelsOf("symbol", textAt(body, "symbol")?.toUpperCase()),
      ...labelsOf("venue", "CoinGecko"),
    ];
    return {
      *series() {
        for (const [key, name] of Object.entries(MEASURES)) {
          const amounts = valueAt(body, "market_data", key);
          if (!isJsonObject(amounts)) continue;
          const currencies = Object.keys(amounts);
          yield {
            method: "record",
            labels,
            headings: [],
            terms: measureOf(name).terms,
            zone: 0,
            size: currencies.length,
            periodAt: () => day,
            pointAt(index) {
              const currency = currencies[index] ?? "";
              return {
                value: decimalOf(amounts[currency]),
                unit: currency.toUpperCase(),
                status: "final",
                evidence: cite(["market_data", key, currency]),
              };
            },
          };
        }
      },
    };
  },
};
