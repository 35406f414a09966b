import { type Backtest, backtest } from "../../forecasting/competitions/backtest.ts";
import type { Rules } from "../../forecasting/competitions/rules.ts";
import { timestamp } from "../../shared/calendar.ts";
import { invalid } from "../../shared/refusal.ts";
import { count } from "../../shared/text/strings.ts";
import { loadEntrants } from "./backtest/entrants.ts";
import type { BacktestOptions } from "./backtest/options.ts";
import { pricesOf } from "./backtest/prices.ts";
import { rulesOf } from "./backtest/rules.ts";
import { asAssayError, EXIT } from "./exit.ts";
import { renderBacktest } from "./output/backtest.ts";
import { notify, print, printableJson } from "./output/terminal.ts";

const MAX_QUESTIONS = 20_000;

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
  if (result.voided > 0)
    throw invalid(["every question fell in a gap in the prices; give a price for each minute"]);
  const until = prices.length > 0 ? `the last price, at ${timestamp(last)}` : "--to";
  throw invalid([
    `no question fits between ${timestamp(from)} and ${until}; check --from, --to, the horizon and the rules' ends_at`,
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
