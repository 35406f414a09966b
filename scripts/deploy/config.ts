import { resolve } from "node:path";
import { experimental_readRawConfig } from "wrangler";
import * as z from "zod";

const queue = z.looseObject({ queue: z.string(), dead_letter_queue: z.string().optional() });
const absolute = z.string().transform((path) => resolve(path));

const configSchema = z.looseObject({
  name: z.string(),
  d1_databases: z.tuple([
    z.looseObject({
      binding: z.string(),
      database_name: z.string(),
      database_id: z.string().optional(),
      migrations_dir: absolute,
    }),
  ]),
  kv_namespaces: z.tuple([z.looseObject({ binding: z.string(), id: z.string().optional() })]),
  queues: z.looseObject({ producers: z.array(queue), consumers: z.array(queue) }),
});

export type Config = z.infer<typeof configSchema>;

/** wrangler.toml with absolute paths, so that a copy works elsewhere. Wrangler writes ids into the file it is given. */
export function readConfig(): Config {
  const { rawConfig } = experimental_readRawConfig({ config: "wrangler.toml" });
  const { data, error } = configSchema.safeParse(rawConfig);
  if (!data) throw new Error(`wrangler.toml cannot be deployed:\n${z.prettifyError(error)}`);
  return data;
}
