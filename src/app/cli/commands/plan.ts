import { Option } from "commander";
import { maskDefinition } from "../../../markets/definition/secrets.ts";
import type { Settlement } from "../../../markets/plans/settlement.ts";
import type { ImportedPlan } from "../../../markets/platforms/imported.ts";
import { AssayError } from "../../client/error.ts";
import { type DefinitionInput, planDefinition, planListing } from "../../client/offline.ts";
import { definitionTasks, noDefinition } from "../definitions.ts";
import { readInputs } from "../input/inputs.ts";
import { type MarketOptions, marketCommand, titleOption } from "../options.ts";
import { renderPlannedListing, renderSettlement } from "../output/settlement.ts";
import { notify, printableJson } from "../output/terminal.ts";
import { runTasks, type TaskResult } from "../run.ts";
import { serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay plan listing.json
  assay plan listing.json --definition | assay resolve
  assay plan market.yaml --json | jq .plan
  assay plan https://polymarket.com/event/some-market
  assay plan 97ab680fa23c9f3beb248f7c0e51121a --server http://127.0.0.1:8787

Exits with 1 unless every market settles exactly.`;

interface Options extends MarketOptions {
  definition?: boolean;
  title?: string;
}

const shortfallOf = ({ method }: Settlement): string | undefined =>
  method === "exact" ? undefined : "has no exact plan.";

/** Only the definition goes down the pipe; its notes are for the person who watches. */
function forPipe({ definition, settlement, notes }: ImportedPlan, where: string): TaskResult {
  if (!definition) throw noDefinition(notes);
  for (const note of notes) notify(`${where}: ${note}`);
  return {
    reply: definition,
    render: () => [printableJson(definition)],
    shortfall: shortfallOf(settlement),
  };
}

function ofListing(planned: ImportedPlan, title: string, where: string, options: Options) {
  if (options.definition) return forPipe(planned, where);
  return {
    reply: planned,
    render: () => renderPlannedListing(planned, title, where),
    shortfall: shortfallOf(planned.settlement),
  };
}

function ofDefinition(
  { definition, settlement }: { definition: DefinitionInput; settlement: Settlement },
  prompt: string,
  where: string,
  options: Options,
): TaskResult {
  if (options.definition) return forPipe({ definition, settlement, notes: [] }, where);
  return {
    reply: settlement,
    render: () => renderSettlement(settlement, prompt, where),
    shortfall: shortfallOf(settlement),
  };
}

export const plan = marketCommand("plan", "files of listings or definitions, markets' URLs or ids")
  .summary("show how a listing or a definition will settle")
  .description(
    "Compile a market's words to the plan that will settle it, or list the clauses in the way. A listing also gets a definition, with the address of its data. A file needs no server or network. Given an id, show the plan that the server has frozen.",
  )
  .addOption(
    new Option(
      "--definition",
      "print only the definition, for assay resolve or assay rate",
    ).conflicts("json"),
  )
  .addOption(titleOption())
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: Options) => {
    const ask = serviceOf(options);
    const tasks = await definitionTasks(await readInputs(inputs, options), options, ask, {
      async onDefinition(definition, where) {
        const planned = { definition, settlement: planDefinition(definition) };
        return ofDefinition(planned, maskDefinition(definition).prompt, where, options);
      },
      async onListing(listing, where) {
        const planned = options.server
          ? await ask((client) => client.planListing(listing))
          : planListing(listing);
        return ofListing(planned, listing.title, where, options);
      },
      onImported: async ({ planned, definition, settlement, notes, listing }, where) =>
        ofListing(planned ?? { definition, settlement, notes }, listing.title, where, options),
      async onId(id, where) {
        const { settlement, market_definition: definition } = await ask((client) =>
          client.getRating(id),
        );
        if (settlement)
          return ofDefinition({ definition, settlement }, definition.prompt, where, options);
        const message = "This server makes no plans. Upgrade it, or give the definition's file.";
        throw new AssayError({ code: "NO_SETTLEMENT", message });
      },
    });
    await runTasks("Planning", tasks, options);
  });
