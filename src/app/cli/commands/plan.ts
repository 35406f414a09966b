import { maskDefinition } from "../../../markets/definition/secrets.ts";
import type { Settlement } from "../../../markets/plans/settlement.ts";
import { AssayError } from "../../client/error.ts";
import { planDefinition } from "../../client/offline.ts";
import { definitionTasks } from "../definitions.ts";
import { readInputs } from "../input/inputs.ts";
import { type MarketOptions, marketCommand } from "../options.ts";
import { renderSettlement } from "../output/settlement.ts";
import { runTasks, type TaskResult } from "../run.ts";
import { serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay plan market.yaml
  assay plan market.json --json | jq .plan
  assay plan 97ab680fa23c9f3beb248f7c0e51121a --server http://127.0.0.1:8787

Exits with 1 unless every market settles exactly.`;

const resultOf = (settlement: Settlement, prompt: string, where: string): TaskResult => ({
  reply: settlement,
  render: () => renderSettlement(settlement, prompt, where),
  shortfall: settlement.method === "exact" ? undefined : "has no exact plan.",
});

export const plan = marketCommand("plan", "files of definitions, markets' URLs or ids")
  .summary("show how a definition will settle")
  .description(
    "Compile a definition's prompt to the plan that will settle it, or list the clauses in the way. A file needs no server or network. Given an id, show the plan that the server has frozen.",
  )
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: MarketOptions) => {
    const ask = serviceOf(options);
    const tasks = await definitionTasks(await readInputs(inputs, options), options, ask, {
      onDefinition: async (definition, where) =>
        resultOf(planDefinition(definition), maskDefinition(definition).prompt, where),
      async onId(id, where) {
        const { settlement, market_definition } = await ask((client) => client.getRating(id));
        if (settlement) return resultOf(settlement, market_definition.prompt, where);
        const message = "This server makes no plans. Upgrade it, or give the definition's file.";
        throw new AssayError({ code: "NO_SETTLEMENT", message });
      },
    });
    await runTasks("Planning", tasks, options);
  });
