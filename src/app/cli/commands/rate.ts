import { GRADES, type Grade } from "../../../markets/rating/bands.ts";
import { gateFailures, type Rating } from "../../../markets/rating/rating.ts";
import { AssayError } from "../../client/error.ts";
import { meetsGrade } from "../../client/offline.ts";
import { definitionTasks } from "../definitions.ts";
import { readInputs } from "../input/inputs.ts";
import { choiceOption, type MarketOptions, marketCommand } from "../options.ts";
import { renderRating } from "../output/rating.ts";
import { runTasks, type TaskResult } from "../run.ts";
import { serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay rate market.yaml
  assay rate markets/*.json --min-grade A
  assay rate markets.jsonl --json | jq .final_score
  assay rate https://polymarket.com/event/some-market

Exits with 1 if a source fails a gate, or a grade is below --min-grade.`;

interface Options extends MarketOptions {
  minGrade?: Grade;
  preview?: boolean;
}

function shortfallOf(rating: Rating, minGrade?: Grade): string | undefined {
  const { rating: grade } = rating.rating_band;
  if (gateFailures(rating).length > 0) return "a source failed a gate.";
  return minGrade && !meetsGrade(grade, minGrade) ? `${grade} is below ${minGrade}.` : undefined;
}

async function judge(
  pending: Promise<Rating>,
  where: string,
  minGrade?: Grade,
): Promise<TaskResult> {
  const { reply, rating } = await pending.then(
    (passed) => ({ reply: passed, rating: passed }),
    (error: unknown) => {
      if (error instanceof AssayError && error.rating)
        return { reply: error, rating: error.rating };
      throw error;
    },
  );
  return {
    reply,
    render: () => renderRating(rating, where),
    shortfall: shortfallOf(rating, minGrade),
  };
}

export const rate = marketCommand("rate", "files of definitions, markets' URLs or ids")
  .summary("grade a definition from Aaa to C")
  .description("Read a market's sources, grade it from Aaa to C, and say how to mend it.")
  .option("--preview", "publish nothing on the server")
  .addOption(choiceOption("--min-grade <grade>", "fail below this grade", GRADES))
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: Options) => {
    const ask = serviceOf(options);
    const tasks = await definitionTasks(await readInputs(inputs, options), options, ask, {
      onDefinition: (definition, where) =>
        judge(
          ask((client) => (options.preview ? client.previewRating : client.rate)(definition)),
          where,
          options.minGrade,
        ),
      onId: (id, where) =>
        judge(
          ask((client) => client.getRating(id)),
          where,
          options.minGrade,
        ),
    });
    await runTasks("Rating", tasks, options);
  });
