import { fold } from "../strings.ts";
import { isCurrencyCode, unitNamed } from "../units.ts";

// biome-ignore format: a table
const COINS: Record<string, string> = {
  BTC: "bitcoin xbt", ETH: "ethereum ether", SOL: "solana", XRP: "ripple", DOGE: "dogecoin", ADA: "cardano", BNB: "",
  LTC: "litecoin", DOT: "polkadot", AVAX: "avalanche", LINK: "chainlink", TRX: "tron", XLM: "stellar", SUI: "",
  SHIB: "", PEPE: "", TON: "toncoin", XMR: "monero", ZEC: "zcash", UNI: "uniswap", HYPE: "hyperliquid",
  ENA: "ethena", HBAR: "hedera", WLD: "worldcoin", TAO: "bittensor",
};

const COIN_CODES = new Map(
  Object.entries(COINS).flatMap(([code, names]) =>
    `${code.toLowerCase()} ${names}`
      .trim()
      .split(" ")
      .map((name): [string, string] => [name, code]),
  ),
);

export const coinNamed = (name: string): string | undefined => COIN_CODES.get(fold(name));

/** Shares whose ticker or name is also an index's or a commodity's. */
const NAMESAKES = new Set(["GOLD", "DOW", "NDAQ", "WTI", "OIL", "CORN", "DAX", "DJIA"]);

/** Whether a share or a fund could pass for what it is named after, as the fund "BTC" could. */
export const isNamesake = (ticker: string): boolean =>
  NAMESAKES.has(ticker) || coinNamed(ticker) !== undefined;

const QUOTE_COINS = ["USDT", "USDC", "FDUSD", "BUSD", "BTC", "ETH"];
const isQuote = (code: string): boolean => QUOTE_COINS.includes(code) || isCurrencyCode(code);

export interface Pair {
  base: string;
  quote: string;
}

/** "BTC/USDT", "BTC-USD", "EURUSD", or Kraken's "XXBTZUSD". */
export function pairNamed(name: string): Pair | undefined {
  const written = name
    .toUpperCase()
    .replace(/^X(\w{3})Z(\w{3})$/, "$1/$2")
    .replace(/=X$/, "");
  const marked = /^([A-Z\d]{2,10})[-/_]([A-Z]{3,5})$/.exec(written);
  const splits = marked
    ? [marked.slice(1)]
    : [5, 4, 3].map((size) => [written.slice(0, -size), written.slice(-size)]);
  for (const [base = "", quote = ""] of /^[A-Z\d/_-]{5,16}$/.test(written) ? splits : []) {
    const coin = coinNamed(base);
    // Unmarked, "EUROPE" would be a pair too.
    const isPlain = marked || coin || isCurrencyCode(base) || quote.startsWith("USD");
    if (isQuote(quote) && isPlain && base) return { base: coin ?? base, quote };
  }
  return undefined;
}

/** The coin or currency that a name stands for: "Bitcoin", "Japanese yen", "JPY". */
export function assetNamed(name: string): string | undefined {
  const unit = unitNamed(name);
  return coinNamed(name) ?? (unit && isCurrencyCode(unit) ? unit : undefined);
}

export const isTicker = (name: string): boolean =>
  /^\^?[A-Z][A-Z\d]{0,14}(?:[./=-][A-Z]{1,5})?$/.test(name);

/** A ticker without its exchange's suffix: "MUV2" of "MUV2.DE". One letter but L, T, V or F marks a class of share. */
export const homeTickerOf = (symbol: string): string =>
  symbol.replace(/(?<=^[A-Z\d]+)\.(?:[A-Z]{2}|[LTVF])$/, "");
