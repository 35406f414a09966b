import { InvalidArgumentError, Option } from "commander";
import { GRADES } from "../../../markets/rating/bands.ts";
import { type DraftOptions, draftTasks, EXPORTS, OF_A_RUN } from "../drafting.ts";
import { choiceOption, marketCommand } from "../options.ts";
import { runTasks } from "../run.ts";

const HELP = `
Examples:
  assay draft market.yaml                 mend a definition or listing; needs no model
  assay draft "Who wins the next Harbour Cup?" --target Aa --json > run.json
  assay draft "Who wins the next Harbour Cup?" --export fortytwo
  assay draft --ideas "next season's Harbour Cup"
  assay draft --request request.json      any options of POST /v0/drafts
  assay draft --check run.json

Drafting needs MODEL_BASE_URL in the environment, or a --server that has a model.
Exits with 1 unless the run is finalised at its target grade.`;

function parseRounds(given: string): number {
  if (!/^[1-9]\d*$/.test(given)) throw new InvalidArgumentError("Use a whole number above 0.");
  return Number(given);
}

const addSource = (url: string, earlier: string[] = []): string[] => [...earlier, url];

export const draft = marketCommand("draft", "an idea in words, or files of markets to mend")
  .summary("draft a market from an idea, or mend one")
  .description(
    "Draft, check, review, rate and revise a market until it passes. Given a market, apply the fixes that are mechanical.",
  )
  .addOption(choiceOption("--target <grade>", "revise until this grade (default A)", GRADES))
  .option("--rounds <count>", "at most this many rounds (default 3)", parseRounds)
  .option("--source <url>", "a source that the market must use; may be repeated", addSource)
  .option("--request <file>", "a JSON body for POST /v0/drafts")
  .addOption(choiceOption("--export <venue>", "print only this export, as JSON", EXPORTS))
  .addOption(
    new Option("--ideas", "suggest markets from a topic, an article's file or its URL").conflicts(
      OF_A_RUN,
    ),
  )
  .addOption(new Option("--check", "validate saved run records").conflicts([...OF_A_RUN, "ideas"]))
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: DraftOptions) => {
    await runTasks("Drafting", await draftTasks(inputs, options), {
      ...options,
      json: options.json || options.export !== undefined,
    });
  });
