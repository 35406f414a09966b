import type { Definition } from "../../markets/definition/definition.ts";
import type { ImportedMarket } from "../../markets/platforms/imported.ts";
import { invalid } from "../../shared/refusal.ts";
import { AssayError } from "../client/error.ts";
import { importPayload, parseDefinition } from "../client/offline.ts";
import type { Entry } from "./input/entries.ts";
import type { MarketOptions } from "./options.ts";
import { notify, showProgress } from "./output/terminal.ts";
import type { Task, TaskResult } from "./run.ts";
import type { Ask } from "./service.ts";

interface Work {
  onDefinition(definition: Definition, where: string): Promise<TaskResult>;
  /** For a market that the server has rated before. */
  onId(id: string, where: string): Promise<TaskResult>;
}

function importedTask(market: ImportedMarket, within: string, work: Work): Task {
  const where = `${within} (${market.external_id})`;
  return {
    where,
    async run() {
      if (!market.definition) {
        const message = "No definition can be made of this market. Try assay review on it.";
        throw new AssayError({ code: "NO_DEFINITION", message, details: market.notes });
      }
      for (const note of market.notes) notify(`${where}: ${note}`);
      return work.onDefinition(parseDefinition(market.definition), where);
    },
  };
}

async function tasksOf(entry: Entry, ask: Ask, work: Work, server?: string): Promise<Task[]> {
  const { where } = entry;
  switch (entry.kind) {
    case "unreadable":
      throw entry.error;
    case "prose":
    case "listing":
      throw invalid([
        "is not a definition, which has a prompt and source_urls; use assay review for a market written as prose",
      ]);
    case "id":
      if (!server) throw invalid(["is a market's id; name the server that rated it with --server"]);
      return [{ where, run: () => work.onId(entry.id, where) }];
    case "definition":
      return [{ where, run: async () => work.onDefinition(parseDefinition(entry.value), where) }];
    case "payload":
      return importPayload(entry.value).map((market) => importedTask(market, where, work));
    case "url": {
      showProgress(`Importing ${where}`);
      const { markets } = await ask((client) => client.importMarkets({ url: entry.url }));
      return markets.map((market) => importedTask(market, where, work));
    }
  }
}

/** A task for each definition in the entries. A URL or a payload may hold several. */
export async function definitionTasks(
  entries: readonly Entry[],
  { server }: MarketOptions,
  ask: Ask,
  work: Work,
): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const entry of entries) {
    try {
      tasks.push(...(await tasksOf(entry, ask, work, server)));
    } catch (error) {
      tasks.push({ where: entry.where, run: () => Promise.reject(error) });
    }
  }
  return tasks;
}
