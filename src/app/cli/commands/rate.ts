import { bandOf, GRADES, type Grade } from "../../../markets/rating/bands.ts";
import { CEILINGS } from "../../../markets/rating/ceiling.ts";
import { SETTLEABLE_WORDS } from "../../../markets/rating/display.ts";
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
  assay rate markets/*.json --min-grade A --require-settleable
  assay rate market.yaml --preview --server https://assay.example
  assay rate markets.jsonl --json | jq .final_score
  assay rate https://polymarket.com/event/some-market

Exits with 1 if a source fails a gate, a grade is below --min-grade, or, with
--require-settleable, settleable is not yes.`;

interface Options extends MarketOptions {
  minGrade?: Grade;
  requireSettleable?: boolean;
  preview?: boolean;
}

/** The best grade that goes with a blocker. Ratings from before there were ceilings may show a better one. */
const BLOCKED_GRADE = bandOf(CEILINGS.disputable).rating;

function gradeShortfall(
  { rating_band, findings = [] }: Rating,
  minGrade: Grade,
): string | undefined {
  if (!meetsGrade(rating_band.rating, minGrade))
    return `${rating_band.rating} is below ${minGrade}.`;
  const blocker = findings.find(({ severity }) => severity === "blocker");
  return blocker && !meetsGrade(BLOCKED_GRADE, minGrade)
    ? `a blocker stands: ${blocker.message}`
    : undefined;
}

function settlementShortfall({ settlement }: Rating): string | undefined {
  if (!settlement?.settleable) return "the server does not say whether it will settle.";
  const { settleable, reason } = settlement;
  return settleable === "yes"
    ? undefined
    : `${SETTLEABLE_WORDS[settleable].toLowerCase()}. ${reason}`;
}

function shortfallOf(rating: Rating, { minGrade, requireSettleable }: Options): string | undefined {
  if (gateFailures(rating).length > 0) return "a source failed a gate.";
  const belowGrade = minGrade && gradeShortfall(rating, minGrade);
  return belowGrade ?? (requireSettleable ? settlementShortfall(rating) : undefined);
}

async function judge(
  pending: Promise<Rating>,
  where: string,
  options: Options,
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
    shortfall: shortfallOf(rating, options),
  };
}

export const rate = marketCommand("rate", "files of definitions, markets' URLs or ids")
  .summary("grade a definition from Aaa to C")
  .description("Read a market's sources, grade it from Aaa to C, and say how to mend it.")
  .option("--preview", "publish nothing on the server")
  .addOption(choiceOption("--min-grade <grade>", "fail below this grade", GRADES))
  .option("--require-settleable", "fail unless the market will settle")
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: Options) => {
    const ask = serviceOf(options);
    const tasks = await definitionTasks(await readInputs(inputs, options), options, ask, {
      onDefinition: (definition, where) =>
        judge(
          ask((client) => (options.preview ? client.previewRating : client.rate)(definition)),
          where,
          options,
        ),
      onId: (id, where) =>
        judge(
          ask((client) => client.getRating(id)),
          where,
          options,
        ),
    });
    await runTasks("Rating", tasks, options);
  });
