import { Command, InvalidArgumentError } from "commander";
import { describeIssues, instant } from "../../../shared/fields.ts";
import type { BacktestOptions } from "../backtest/options.ts";
import { choiceOption, offlineOption, parseEncoding } from "../options.ts";

const HELP = `
Examples:
  assay backtest entrant.mjs --prices prices.csv --rules rules.json
  assay backtest entrant.mjs --symbol BTCUSDT --horizon 900 --from 2027-03-01T00:00Z
  assay backtest --prices prices.csv --asks density --scale 5 --baselines gaussian

An entrant exports a function, as "forecast" or its default, from a call's body to its reply.
It runs with your permissions. Flags override the rules file.`;

function parseNumber(given: string): number {
  if (!(Number(given) > 0)) throw new InvalidArgumentError("Give a number above 0.");
  return Number(given);
}

function parseTime(given: string): number {
  const { data, error } = instant().safeParse(given);
  if (error) throw new InvalidArgumentError(`${describeIssues(error, "The time")[0]}.`);
  return Date.parse(data);
}

const parseList = (given: string): string[] => given.split(/[\s,]+/).filter(Boolean);

export const backtest = new Command("backtest")
  .summary("run a price competition over past prices")
  .description("Run a price competition over past prices, scored exactly as it would be live.")
  .argument("[entrants...]", "JavaScript modules")
  .option("--rules <file>", "a competition's rules, as the API takes them")
  .option("--prices <file>", "CSV or JSON, or - for standard input (default: fetch the feed)")
  .option(
    "--from <time>",
    "the first question (default: two hours into the file, or a day before --to)",
    parseTime,
  )
  .option("--to <time>", "the last price (default: the file's last, or now)", parseTime)
  .addOption(
    choiceOption("--asks <what>", "what to forecast (default: return)", ["return", "density"]),
  )
  .option("--baselines <names>", "with commas (default: all that can answer)", parseList)
  .addOption(
    choiceOption("--source <feed>", "where to fetch (default: binance)", ["binance", "pyth"]),
  )
  .option("--symbol <symbol>", "such as BTCUSDT or Crypto.BTC/USD")
  .option("--every <seconds>", "between questions (default: 900)", parseNumber)
  .option("--horizon <seconds>", "how far each looks ahead (default: 3600)", parseNumber)
  .option("--steps <seconds>", "for densities, with commas", (given) =>
    parseList(given).map(parseNumber),
  )
  .option("--scale <price>", "for densities: a large five-minute move", parseNumber)
  .option("--encoding <name>", "of files that are not Unicode: windows-1252, …", parseEncoding)
  .option("--json", "print the result as JSON, with every window and metric")
  .addOption(offlineOption())
  .addHelpText("after", HELP)
  .action(async (entrants: string[], options: BacktestOptions) => {
    // Loaded here, so that the other commands start without the competition code.
    await (await import("../backtesting.ts")).runBacktest(entrants, options);
  });
