import { maskDefinition } from "../../../markets/definition/secrets.ts";
import type { Resolution } from "../../../markets/resolution/resolution.ts";
import { definitionTasks } from "../definitions.ts";
import { readInputs } from "../input/inputs.ts";
import { type MarketOptions, marketCommand } from "../options.ts";
import { renderResolution } from "../output/resolution.ts";
import { runTasks, type TaskResult } from "../run.ts";
import { serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay resolve market.yaml
  assay resolve market.json --json | jq .value
  assay resolve 97ab680fa23c9f3beb248f7c0e51121a --server http://127.0.0.1:8787

Exits with 1 unless every market resolves.`;

const outcomeOf = (resolution: Resolution, title: string, where?: string): TaskResult => ({
  reply: resolution,
  render: () => renderResolution(resolution, title, where),
  shortfall: resolution.status === "resolved" ? undefined : "has not resolved.",
});

export const resolve = marketCommand("resolve", "files of definitions, markets' URLs or ids")
  .summary("read a market's answer from its sources")
  .description(
    "Show what a definition's sources say now, with quotes, whatever its window. Given an id, show the resolution that the server has stored.",
  )
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: MarketOptions) => {
    const ask = serviceOf(options);
    const tasks = await definitionTasks(await readInputs(inputs, options), options, ask, {
      onDefinition: async (definition, where) =>
        outcomeOf(
          await ask((client) => client.previewResolution(definition)),
          maskDefinition(definition).prompt,
          where,
        ),
      onId: async (id) => outcomeOf(await ask((client) => client.getResolution(id)), id),
    });
    await runTasks("Resolving", tasks, options);
  });
