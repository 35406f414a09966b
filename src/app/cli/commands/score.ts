import { Command, InvalidArgumentError, Option } from "commander";
import { SCALES } from "../../../forecasting/scoring/report/contract.ts";
import { choiceOption, parseEncoding } from "../options.ts";
import type { ScoreOptions } from "../scoring.ts";

const HELP = `
Examples:
  assay score forecasts.csv
  assay score matrix.csv outcomes.csv --method womac --scale percent
  assay score metaculus.zip --method peer --csv > leaderboard.csv
  assay score forecasts.csv -o bootstrap=1000 --html report.html

A table needs the columns forecaster, question, probability and outcome.`;

function addOption(given: string, earlier: ScoreOptions["option"] = []): ScoreOptions["option"] {
  const [, name, value] = /^\s*([\w-]+)\s*=(.+)$/s.exec(given) ?? [];
  if (!name || !value) throw new InvalidArgumentError("Write it as name=value.");
  return [...earlier, [name.replaceAll("-", "_"), value.trim()]];
}

export const score = new Command("score")
  .summary("score and rank forecasters")
  .description("Score and rank forecasters, on this machine and without the service's limits.")
  .argument(
    "[files...]",
    "tables, a Metaculus download or ForecastBench sets; - or none for standard input",
  )
  .option("-m, --method <key>", "how to score (default: brier)")
  .option("-o, --option <name=value>", "an option of the method; may be repeated", addOption)
  .option("--list-methods", "list the methods; with --method, explain its options")
  .addOption(choiceOption("--scale <scale>", "whether 1 means certain or 1%", SCALES))
  .addOption(choiceOption("--price-scale <scale>", "the same for market prices", SCALES))
  .option("--encoding <name>", "of files that are not Unicode: windows-1252, …", parseEncoding)
  .addOption(new Option("--json", "print the API's JSON").conflicts("csv"))
  .option("--csv", "print the leaderboard as CSV")
  .option("--html <file>", "write the whole report as one offline page")
  .addHelpText("after", HELP)
  .action(async (files: string[], options: ScoreOptions) => {
    // Loaded here, so that the other commands start without the scoring code.
    await (await import("../scoring.ts")).runScore(files, options);
  });
