import { readJsonLines } from "../support/files.ts";
import type { Wrangler } from "./wrangler.ts";

interface LogEntry {
  type: string;
  targets?: string[];
}

/** Puts the code live, and gives the addresses that it answers on. */
export async function upload(wrangler: Wrangler, logFile: string): Promise<string[]> {
  await wrangler.show(["deploy"], { WRANGLER_OUTPUT_FILE_PATH: logFile });
  const targets = readJsonLines<LogEntry>(logFile).find(({ type }) => type === "deploy")?.targets;
  // Wrangler also succeeds when one of its questions is answered with no.
  if (!targets) throw new Error("The upload was cancelled.");
  return targets.filter((target) => !/^(?:schedule:|Producer for|Consumer for) /.test(target));
}
