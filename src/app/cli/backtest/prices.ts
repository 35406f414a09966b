import { loadPrices, PAGE_MINUTES } from "../../../forecasting/competitions/feeds.ts";
import {
  backfillStart,
  type Price,
  wholeMinute,
} from "../../../forecasting/competitions/prices.ts";
import { SENT_MINUTES } from "../../../forecasting/competitions/public-question.ts";
import type { Feed } from "../../../forecasting/competitions/rules.ts";
import { feedApi } from "../../../forecasting/competitions/service/feed-api.ts";
import { connectionPool } from "../../../infra/fetch/http.ts";
import { DAY, MINUTE, timestamp } from "../../../shared/calendar.ts";
import { invalid } from "../../../shared/refusal.ts";
import { pricesOfText } from "../input/prices.ts";
import { showProgress } from "../output/terminal.ts";
import { readFileAs } from "./file.ts";
import type { BacktestOptions } from "./options.ts";

const MAX_FETCHED_DAYS = 90;
const FEED_TIMEOUT_MS = 15_000;

async function fetchPrices(feed: Feed, from: number, to: number): Promise<Price[]> {
  if (to - from > MAX_FETCHED_DAYS * DAY)
    throw invalid([
      `--from: at most ${MAX_FETCHED_DAYS} days are fetched; give more with --prices`,
    ]);
  const get = feedApi(
    feed,
    { pool: connectionPool(), timeoutMs: FEED_TIMEOUT_MS },
    process.env.PYTH_API_KEY,
  );
  const end = wholeMinute(to);
  const page = PAGE_MINUTES * MINUTE;
  const prices: Price[] = [];
  for (let at = backfillStart(feed, from); at < end; at += page) {
    showProgress(`Fetching ${feed.symbol} from ${timestamp(at)}`);
    prices.push(...(await loadPrices(feed, at, Math.min(end, at + page), get)));
  }
  return prices;
}

export async function pricesOf(
  feed: Feed,
  options: BacktestOptions,
): Promise<{ prices: Price[]; from: number }> {
  if (!options.prices) {
    if (options.offline)
      throw invalid(["--prices: is missing; offline, prices must come from a file"]);
    const to = Math.min(options.to ?? Infinity, Date.now());
    const { from = to - DAY } = options;
    return { from, prices: await fetchPrices(feed, from, to) };
  }
  const all = await readFileAs(options.prices, options.encoding, pricesOfText);
  const first = all[0]?.[0] ?? 0;
  const { from = first + (SENT_MINUTES - 1) * MINUTE, to = Infinity } = options;
  return { from: Math.max(from, first), prices: all.filter(([time]) => time <= to) };
}
