import { setTimeout as sleep } from "node:timers/promises";
import { invalid } from "../../shared/refusal.ts";
import { type Client, createClient } from "../client/client.ts";
import { AssayError } from "../client/error.ts";
import type { MarketOptions } from "./options.ts";
import { notify } from "./output/terminal.ts";

/** Makes one call to the service. */
export type Ask = <Reply>(call: (client: Client) => Promise<Reply>) => Promise<Reply>;

const WAITS = { most: 5, defaultSeconds: 10, longestSeconds: 300 };

async function connect(
  { server, key, offline }: MarketOptions,
  runsJobs: boolean,
): Promise<Client> {
  if (!server) return (await import("./embedded.ts")).startEmbedded(runsJobs, offline);
  try {
    return createClient({ server, key });
  } catch (error) {
    throw error instanceof TypeError ? invalid([`--${error.message}`]) : error;
  }
}

/** The given server, or a runtime that starts at the first call. Rate limits are waited out. */
export function serviceOf(options: MarketOptions, { runsJobs = false } = {}): Ask {
  let client: Promise<Client> | undefined;
  return async (call) => {
    client ??= connect(options, runsJobs);
    for (let waits = 0; ; waits++) {
      try {
        return await call(await client);
      } catch (error) {
        if (!(error instanceof AssayError) || error.status !== 429) throw error;
        const seconds = error.retryAfterSeconds ?? WAITS.defaultSeconds;
        if (waits === WAITS.most || seconds > WAITS.longestSeconds) throw error;
        notify(`Rate limited; trying again in ${seconds} s.`);
        await sleep(seconds * 1000);
      }
    }
  };
}
