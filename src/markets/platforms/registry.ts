import { isJsonObject, type Json } from "../../shared/json.ts";
import { Refusal } from "../../shared/refusal.ts";
import { hostOf, providerOf } from "../../shared/url.ts";
import { afp } from "./afp.ts";
import { blockforecast } from "./blockforecast.ts";
import { forecastbench } from "./forecastbench.ts";
import { kalshi } from "./kalshi.ts";
import { manifold } from "./manifold.ts";
import { metaculus } from "./metaculus.ts";
import type { Platform } from "./platform.ts";
import { polymarket } from "./polymarket.ts";
import { polypump } from "./polypump.ts";

export const PLATFORMS: readonly Platform[] = [
  polymarket,
  kalshi,
  metaculus,
  manifold,
  blockforecast,
  polypump,
  forecastbench,
  afp,
];

export const unknownPlatform = (what: string): Refusal =>
  new Refusal(
    "UNKNOWN_PLATFORM",
    `${what} Assay imports from ${PLATFORMS.map(({ name }) => name).join(", ")}; for any other, POST its text to /v0/reviews.`,
  );

export const platformAt = (url: string): Platform | undefined =>
  PLATFORMS.find(({ domains }) => domains.includes(providerOf(hostOf(url))));

export const platformOf = (item: Json): Platform | undefined =>
  PLATFORMS.find((platform) => isJsonObject(item) && platform.recognises(item));

const ENVELOPE_KEYS = ["data", "markets", "events", "results", "market"];

/** A payload's items, out of whatever list or envelope they came in. */
export function itemsOf(payload: Json): Json[] {
  if (Array.isArray(payload)) return payload;
  if (!isJsonObject(payload) || platformOf(payload)) return [payload];
  const inner = ENVELOPE_KEYS.map((key) => payload[key]).find(
    (value) => typeof value === "object" && value !== null,
  );
  return inner ? itemsOf(inner) : [payload];
}
