import { definitionSchema } from "../../src/markets/definition/definition.ts";
import { parseSource } from "../../src/markets/documents/parse.ts";
import { compile, compileText } from "../../src/markets/plans/compile.ts";
import { readExactly } from "../../src/markets/resolution/exact.ts";
import type { Listing } from "../../src/markets/review/listing.ts";
import { reviewListing } from "../../src/markets/review/review.ts";
import { DAY, isoDay, MINUTE } from "../../src/shared/calendar.ts";
import { median, reportRatio } from "../support/report.ts";

const ROUNDS = 9;
const FEED_BYTES = 4_100_000;
const START = Date.UTC(2026, 0, 1);

const priceListing = (serial: number): Listing => ({
  title: `Will Bitcoin reach $${90_000 + serial} in March?`,
  rules: `Resolves Yes if any Binance 1 minute candle for BTCUSDT from 1 March 2027, 00:00 to 31 March 2027, 23:59 ET has a high of $${90_000 + serial} or more. Otherwise No.
The resolution source is Binance, at https://www.binance.com/en/trade/BTC_USDT. Prices from other exchanges will not be considered.`,
  outcomes: ["Yes", "No"],
});

const gameListing = (serial: number): Listing => ({
  title: `Bruins vs. Rangers: O/U ${serial}.5`,
  rules: `In the upcoming NHL game, scheduled for 6 March 2027 at 7:00 PM ET:
Resolves Over if the teams combine to score ${serial + 1} or more goals. Otherwise Under.
If the game is postponed, the market stays open. If the game is cancelled, it resolves 50-50.`,
  outcomes: ["Over", "Under"],
});

/** The median ratio of two pieces of work that take turns. */
async function ratioOf(work: () => unknown, baseline: () => unknown): Promise<[number, string]> {
  const timed = async (step: () => unknown): Promise<number> => {
    const start = performance.now();
    await step();
    return performance.now() - start;
  };
  const rounds: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await timed(work), await timed(baseline)]);
  const [own, base] = [0, 1].map((side) => median(rounds.map((times) => times[side] ?? 0)));
  return [
    median(rounds.map(([a, b]) => a / b)),
    `${own?.toFixed(0)} against ${base?.toFixed(0)} ms`,
  ];
}

async function benchCompiling(): Promise<void> {
  const listings = Array.from({ length: 200 }, (_, serial) => [
    priceListing(serial),
    gameListing(serial),
  ]).flat();
  const compileAll = (): void => {
    for (const { title, rules, outcomes = [] } of listings)
      if (!compileText(`${title}\n${rules}`, outcomes, START).plan)
        throw new Error(`"${title}" did not compile.`);
  };
  const [ratio, note] = await ratioOf(compileAll, () =>
    listings.map((each) => reviewListing(each)),
  );
  reportRatio("compiling a listing, against reviewing it", ratio, { atMost: 1 }, note);
}

interface Feed {
  name: string;
  url: string;
  prompt: string;
  rowAt(index: number): unknown;
  wrap(rows: unknown[]): unknown;
}

const priceAt = (index: number): number => 100 + (index % 977) / 100;

const FEEDS: readonly Feed[] = [
  {
    name: "candles",
    url: "https://candles.example/api/v3/klines?symbol=BTCUSDT&interval=1m",
    prompt: "What was the close of the BTCUSDT 1 minute candle at 12:00 UTC on 15 January 2026?",
    rowAt(index) {
      const [time, price] = [START + index * MINUTE, priceAt(index).toFixed(8)];
      return [
        time,
        price,
        price,
        price,
        price,
        "12.50000000",
        time + MINUTE - 1,
        price,
        40,
        price,
        price,
        "0",
      ];
    },
    wrap: (rows) => rows,
  },
  {
    name: "records",
    url: "https://records.example/prices.json",
    prompt: "What was the closing price of Orvane on 15 January 2020?",
    rowAt(index) {
      const [date, price] = [isoDay(START - index * DAY), priceAt(index)];
      return {
        date,
        open: price,
        high: price + 1,
        low: price - 1,
        close: price,
        volume: 9000 + index,
      };
    },
    wrap: (prices) => ({ company: "Orvane", currency: "USD", prices }),
  },
];

async function benchReading({ name, url, prompt, rowAt, wrap }: Feed): Promise<void> {
  const rows: unknown[] = [];
  for (let size = 0; size < FEED_BYTES; size += JSON.stringify(rows.at(-1)).length + 1)
    rows.push(rowAt(rows.length));
  const text = JSON.stringify(wrap(rows));
  const bytes = new TextEncoder().encode(text);
  const definition = definitionSchema.parse({
    prompt,
    answer_type: "number",
    expected_results: [100],
    source_urls: [url],
    min_agreement: 1,
    resolution_start: "2026-02-01T00:00:00Z",
    resolution_end: "2026-02-08T00:00:00Z",
  });
  const { plan } = compile(definition);
  async function read(): Promise<void> {
    const { document } = await parseSource(bytes, "application/json");
    const reading = readExactly({ url, document }, definition, plan, Date.now());
    if (reading.status !== "answer") throw new Error(reading.reason);
  }
  const [ratio, note] = await ratioOf(read, () => JSON.parse(text));
  reportRatio(
    `4 MiB of ${name}, from bytes to a quoted answer, against JSON.parse`,
    ratio,
    { atMost: 3 },
    note,
  );
}

export async function benchPlans(): Promise<void> {
  await benchCompiling();
  for (const feed of FEEDS) await benchReading(feed);
}
