// What `wrangler deploy` does not provision, or not in time. It makes the rest itself.
import type { Config } from "./config.ts";
import { listIn, type Wrangler } from "./wrangler.ts";

/** Wrangler would make it only while uploading, which is too late to migrate it first. */
async function ensureDatabase({ d1_databases }: Config, wrangler: Wrangler): Promise<void> {
  const [{ database_name, database_id }] = d1_databases;
  if (database_id) return;
  const existing = listIn<{ name: string }>(await wrangler.ask(["d1", "list", "--json"]));
  if (existing.some(({ name }) => name === database_name)) return;
  await wrangler.ask(["d1", "create", database_name]);
  console.log(`Created the database ${database_name}.`);
}

/** Wrangler makes the queues that have a producer, and refuses to deploy if another is missing. */
async function ensureDeadLetterQueues({ queues }: Config, wrangler: Wrangler): Promise<void> {
  for (const name of new Set(queues.consumers.flatMap((each) => each.dead_letter_queue ?? []))) {
    await wrangler.ask(["queues", "info", name]).catch(async (error: Error) => {
      if (!error.message.includes("does not exist")) throw error;
      await wrangler.ask(["queues", "create", name]);
      console.log(`Created the queue ${name}.`);
    });
  }
}

/** After a failed first upload, wrangler would try to make its namespace again, and stop at the name. */
async function withKnownNamespace(config: Config, wrangler: Wrangler): Promise<Config> {
  const [namespace] = config.kv_namespaces;
  if (namespace.id) return config;
  const wanted = `${config.name}-${namespace.binding.toLowerCase()}`;
  const existing = listIn<{ id: string; title: string }>(
    await wrangler.ask(["kv", "namespace", "list"]),
  );
  const id = existing.find(({ title }) => title === wanted)?.id;
  return { ...config, kv_namespaces: [{ ...namespace, id }] };
}

/** Makes whatever is missing, and gives the configuration to deploy. */
export async function provision(config: Config, wrangler: Wrangler): Promise<Config> {
  await ensureDatabase(config, wrangler);
  await ensureDeadLetterQueues(config, wrangler);
  return withKnownNamespace(config, wrangler);
}
