import type { Json } from "../../shared/json.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Listing } from "../review/listing.ts";

/** Where a market stands on its own platform. Only the last three are final. */
export type PlatformStatus =
  | { status: "open" | "closed" }
  | { status: "resolved"; outcome: string | number }
  | { status: "split"; payouts?: Record<string, number> }
  | { status: "void" };

/** A market in the platform's own terms, before it is reviewed. */
export interface PlatformMarket {
  external_id: string;
  /** The market that this one is a single outcome of. */
  parent_id?: string;
  listing: Listing;
  /** Each outcome's probability. */
  prices?: Record<string, number>;
  settlement: PlatformStatus;
  /** An address that still loads it once it has left the lists of open markets. */
  permalink?: string;
  /** Until when the platform may overturn its settlement on appeal. */
  finalAt?: number;
  /** For a number: the range outside which the platform says only "above" or "below". */
  range?: { min: number; max: number };
  /** When the platform expects the answer, if that is later than the close. */
  answerTime?: string;
  /** When the game that it is about starts. */
  gameStart?: string;
  /** For a question answered by a number: the bounds that it is compared with. */
  bounds?: number[];
  /** Why no definition can be made, where the platform's form of market rules one out. */
  undefinable?: string;
  /** The token whose order book prices the first outcome. */
  bookToken?: string;
  notes?: (string | false | null | undefined)[];
}

/** GETs JSON from the platform's API. A 404 gives undefined. */
export type Get = (url: string) => Promise<Json | undefined>;

export interface Platform {
  key: string;
  name: string;
  /** Registrable domains of its site and API. */
  domains: string[];
  credential?: {
    setting: "METACULUS_TOKEN" | "BLOCKFORECAST_API_KEY";
    header(secret: string): Record<string, string>;
  };
  /** The payload behind a page's URL; undefined if the platform has no such market. */
  load?(page: URL, get: Get): Promise<Json | undefined>;
  /** Whether an item of a payload has this platform's telltale fields. */
  recognises(item: Record<string, unknown>): boolean;
  /** Throws a ZodError for a shape that it does not know. */
  read(item: unknown): PlatformMarket[];
}

export const notAMarket = (what: string, fix: string): Refusal =>
  new Refusal("NOT_A_MARKET", `This is ${what}, not a market. ${fix}`);

export const notAMarketPage = (name: string, example: string): Refusal =>
  notAMarket(`another page of ${name}`, `Give the address of one market, such as ${example}.`);

export const segmentsOf = (page: URL): string[] => page.pathname.split("/").filter(Boolean);

export const YES_NO = ["Yes", "No"];

/** Why a scalar market has no definition. */
export const SCALAR = "it pays along a scale, not on one outcome";

const isProbability = (price: number | undefined): price is number =>
  price !== undefined && price >= 0 && price <= 1;

const tidy = (probability: number): number => Math.round(probability * 1e6) / 1e6;

export const binaryPrices = (yes: number | undefined): Record<string, number> | undefined =>
  isProbability(yes) ? { Yes: tidy(yes), No: tidy(1 - yes) } : undefined;

export function pricesOf(
  outcomes: readonly string[],
  prices: readonly (number | undefined)[],
): Record<string, number> | undefined {
  const known = outcomes.flatMap((outcome, at) => {
    const price = prices[at];
    return isProbability(price) ? [[outcome, tidy(price)] as const] : [];
  });
  return known.some(([, price]) => price > 0) ? Object.fromEntries(known) : undefined;
}

export const resolvedTo = (outcome: string | number): PlatformStatus => ({
  status: "resolved",
  outcome,
});

export const openOrClosed = (closed: unknown): PlatformStatus => ({
  status: closed ? "closed" : "open",
});

/** The distinct parts that are there, as paragraphs. */
export const paragraphs = (...parts: (string | false | null | undefined)[]): string =>
  [...new Set(parts.flatMap((part) => (part ? part.trim() : [])))].filter(Boolean).join("\n\n");
