import { existsSync } from "node:fs";
import { parse } from "node:path";
import { pathToFileURL } from "node:url";
import { type Backtest, backtest, type Forecaster } from "../competitions/backtest.ts";
import { loadPrices, PAGE_MINUTES } from "../competitions/feeds.ts";
import type { Price } from "../competitions/prices.ts";
import { SENT_MINUTES } from "../competitions/public-question.ts";
import { BASELINE_ASKS, type Feed, type Rules, rulesSchema } from "../competitions/rules.ts";
import { describeIssues } from "../market/fields.ts";
import { invalid, Refusal } from "../market/refusal.ts";
import { isRecord } from "../scoring/readers/json-table.ts";
import { feedApi } from "../sources/feed-api.ts";
import { connectionPool, TimedOut, withDeadline } from "../sources/http.ts";
import { DAY, MINUTE, timestamp } from "../text/calendar.ts";
import { count } from "../text/strings.ts";
import type { BacktestOptions } from "./commands/backtest.ts";
import { asAssayError, EXIT } from "./exit.ts";
import { decodeFile } from "./input/decode.ts";
import { readBytes } from "./input/inputs.ts";
import { jsonValuesOf } from "./input/json.ts";
import { pricesOfText } from "./input/prices.ts";
import { renderBacktest } from "./output/backtest.ts";
import { notify, print, printableJson, showProgress } from "./output/terminal.ts";

const MAX_FILE_BYTES = 64 * 2 ** 20;
const MAX_FETCHED_DAYS = 90;
const MAX_QUESTIONS = 20_000;
const FEED_TIMEOUT_MS = 15_000;

type FeedRules = Rules & { feed: Feed };

async function readFileAs<Value>(
  path: string,
  encoding: string | undefined,
  read: (text: string) => Value,
): Promise<Value> {
  try {
    const bytes = await readBytes(path);
    if (bytes.length > MAX_FILE_BYTES) throw invalid(["is larger than 64 MiB; split it"]);
    return read(decodeFile(bytes, encoding));
  } catch (error) {
    throw error instanceof Refusal ? invalid([`${path}: ${error.message}`]) : error;
  }
}

function rulesOfText(text: string): Record<string, unknown> {
  const [value, ...more] = text.trim() ? jsonValuesOf(text) : [];
  if (!isRecord(value) || more.length > 0) throw invalid(["must hold one JSON object of rules"]);
  // What the API gives for a competition has its rules inside.
  return isRecord(value.rules) ? value.rules : value;
}

const givenOf = (flags: object): object =>
  Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));

async function rulesOf(options: BacktestOptions): Promise<FeedRules> {
  const { asks, baselines, source, symbol, steps, scale, every, horizon } = options;
  const written = options.rules
    ? await readFileAs(options.rules, options.encoding, rulesOfText)
    : {};
  const { data: rules, error } = rulesSchema.safeParse({
    name: "Backtest",
    asks: "return",
    ...written,
    ...givenOf({ asks, baselines }),
    feed: {
      source: "binance",
      symbol: options.prices && "PRICES",
      ...Object(written.feed),
      ...givenOf({ source, symbol, steps, scale, every_seconds: every, horizon_seconds: horizon }),
    },
  });
  if (!rules?.feed) throw invalid(error ? describeIssues(error, "rules") : []);
  const able = (Object.keys(BASELINE_ASKS) as Rules["baselines"]).filter((name) =>
    BASELINE_ASKS[name].includes(rules.asks),
  );
  return {
    ...rules,
    feed: rules.feed,
    baselines: baselines || written.baselines ? rules.baselines : able,
  };
}

async function loadEntrant(path: string, deadline: number): Promise<Forecaster> {
  if (!existsSync(path)) throw invalid([`${path}: is not a file; check the path`]);
  if (!/\.[cm]?[jt]s$/.test(path))
    throw invalid([`${path}: is not a JavaScript module; give data with --prices or --rules`]);
  const module = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw invalid([`${path}: cannot be loaded: ${error}`]);
  });
  const forecaster = [module.forecast, module.default, module.default?.forecast].find(
    (exported): exported is Forecaster => typeof exported === "function",
  );
  if (!forecaster) throw invalid([`${path}: must export a function, as "forecast" or its default`]);
  return (call) =>
    withDeadline(deadline, async () => forecaster(call)).catch((error: unknown) => {
      throw error instanceof TimedOut ? new Error(`no reply within ${deadline} ms`) : error;
    });
}

async function loadEntrants(
  paths: readonly string[],
  rules: Rules,
): Promise<Record<string, Forecaster>> {
  const nameOf = (path: string): string =>
    paths.some((other) => other !== path && parse(other).name === parse(path).name)
      ? path
      : parse(path).name;
  return Object.fromEntries(
    await Promise.all(
      paths.map(async (path) => [nameOf(path), await loadEntrant(path, rules.deadline_ms)]),
    ),
  );
}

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
  const wholeMinute = (time: number): number => time - (time % MINUTE);
  const prices: Price[] = [];
  for (
    let at = wholeMinute(from - feed.backfill_seconds * 1000);
    at < wholeMinute(to);
    at += PAGE_MINUTES * MINUTE
  ) {
    showProgress(`Fetching ${feed.symbol} from ${timestamp(at)}`);
    prices.push(
      ...(await loadPrices(feed, at, Math.min(wholeMinute(to), at + PAGE_MINUTES * MINUTE), get)),
    );
  }
  return prices;
}

async function pricesOf(
  feed: Feed,
  options: BacktestOptions,
): Promise<{ prices: Price[]; from: number }> {
  if (!options.prices) {
    const to = Math.min(options.to ?? Infinity, Date.now());
    const { from = to - DAY } = options;
    return { from, prices: await fetchPrices(feed, from, to) };
  }
  const all = await readFileAs(options.prices, options.encoding, pricesOfText);
  const first = all[0]?.[0] ?? 0;
  const { from = first + (SENT_MINUTES - 1) * MINUTE, to = Infinity } = options;
  return { from: Math.max(from, first), prices: all.filter(([time]) => time <= to) };
}

export async function backtestOf(
  entrants: readonly string[],
  options: BacktestOptions,
): Promise<[Backtest, Rules]> {
  const rules = await rulesOf(options);
  const forecasters = await loadEntrants(entrants, rules);
  if (entrants.length + rules.baselines.length === 0)
    throw invalid(["name an entrant's module, or give --baselines"]);
  const { prices, from } = await pricesOf(rules.feed, options);
  const last = prices.at(-1)?.[0] ?? from;
  if (last - from > MAX_QUESTIONS * rules.feed.every_seconds * 1000)
    throw invalid([
      `a backtest asks at most ${count(MAX_QUESTIONS, "question")}; raise --every, or narrow --from and --to`,
    ]);
  const result = await backtest(rules, prices, forecasters, from);
  if (result.questions > 0) return [result, rules];
  throw invalid([
    result.voided > 0
      ? "every question fell in a gap in the prices; give a price for each minute"
      : `no question fits between ${timestamp(from)} and ${prices.length > 0 ? `the last price, at ${timestamp(last)}` : "--to"}; check --from, --to, the horizon and the rules' ends_at`,
  ]);
}

export async function runBacktest(
  entrants: readonly string[],
  options: BacktestOptions,
): Promise<never> {
  // An entrant's logging must not mix with the result.
  console.log = console.error;
  const [result, rules] = await backtestOf(entrants, options).catch(async (error: unknown) => {
    if (options.json) await print([printableJson(asAssayError(error))]);
    throw error;
  });
  for (const { name, count: failed, first } of result.failures)
    notify(`${name} failed on ${count(failed, "question")}, first with: ${first}`);
  await print(options.json ? [printableJson(result)] : renderBacktest(result, rules));
  // An entrant may have left a timer running.
  process.exit(result.failures.length > 0 ? EXIT.fellShort : EXIT.passed);
}
