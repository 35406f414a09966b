import type { Definition } from "../../markets/definition/definition.ts";
import type { ImportedMarket } from "../../markets/platforms/imported.ts";
import { withStatedOutcomes } from "../../markets/platforms/stated-outcomes.ts";
import type { Listing } from "../../markets/review/listing.ts";
import { invalid } from "../../shared/refusal.ts";
import { AssayError } from "../client/error.ts";
import { importPayload, parseDefinition, parseListing } from "../client/offline.ts";
import type { Entry } from "./input/entries.ts";
import { listingOfProse } from "./input/listing.ts";
import type { MarketOptions } from "./options.ts";
import { notify, showProgress } from "./output/terminal.ts";
import type { Task, TaskResult } from "./run.ts";
import type { Ask } from "./service.ts";

interface Work {
  onDefinition(definition: Definition, where: string): Promise<TaskResult>;
  /** For a market that the server has rated before. */
  onId(id: string, where: string): Promise<TaskResult>;
  /** Without it, a market written as prose is refused. */
  onListing?(listing: Listing, where: string): Promise<TaskResult>;
  /** Without it, an imported market is taken as its definition. */
  onImported?(market: ImportedMarket, where: string): Promise<TaskResult>;
}

type Options = MarketOptions & { title?: string };

export const noDefinition = (notes: string[]): AssayError =>
  new AssayError({
    code: "NO_DEFINITION",
    message: "No definition can be made of this market. Try assay review on it.",
    details: notes,
  });

function listingTask(read: () => Listing, where: string, { onListing }: Work): Task {
  if (!onListing)
    throw invalid([
      "is not a definition, which has a prompt and source_urls; for a market written as prose, use assay review, or make one with assay plan --definition",
    ]);
  return { where, run: async () => onListing(read(), where) };
}

function importedTask(market: ImportedMarket, within: string, work: Work): Task {
  const where = `${within} (${market.external_id})`;
  return {
    where,
    async run() {
      if (work.onImported) return work.onImported(market, where);
      if (!market.definition) throw noDefinition(market.notes);
      for (const note of market.notes) notify(`${where}: ${note}`);
      if (market.planned) notify(`${where}: assay plan --definition prints the planned one.`);
      return work.onDefinition(parseDefinition(market.definition), where);
    },
  };
}

async function tasksOf(
  entry: Entry,
  ask: Ask,
  work: Work,
  { server, title }: Options,
): Promise<Task[]> {
  const { where } = entry;
  switch (entry.kind) {
    case "unreadable":
      throw entry.error;
    case "prose":
      return [
        listingTask(() => withStatedOutcomes(listingOfProse(entry.text, title)), where, work),
      ];
    case "listing":
      return [listingTask(() => parseListing(entry.value), where, work)];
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
  options: Options,
  ask: Ask,
  work: Work,
): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const entry of entries) {
    try {
      tasks.push(...(await tasksOf(entry, ask, work, options)));
    } catch (error) {
      tasks.push({ where: entry.where, run: () => Promise.reject(error) });
    }
  }
  return tasks;
}
