import { Command, InvalidArgumentError, Option } from "commander";
import { invalid } from "../../shared/refusal.ts";
import { decodeAs } from "../../shared/text/encoding.ts";
import { urlFormProblem } from "../../shared/url.ts";

export interface MarketOptions {
  json?: boolean;
  offline?: boolean;
  server?: string;
  key?: string;
  encoding?: string;
}

/** An option that takes one of some words, in any letter case. */
export function choiceOption(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser((given) => {
    const word = words.find((each) => each.toLowerCase() === given.trim().toLowerCase());
    if (!word) throw new InvalidArgumentError(`Use one of ${words.join(", ")}.`);
    return word;
  });
}

/** An empty one counts as not set, as CI systems give for a missing variable. */
function parseServer(given: string): string {
  const problem = given.trim() && urlFormProblem(given);
  if (problem) throw new InvalidArgumentError(`It ${problem}.`);
  return given.trim();
}

/** Windows' names for the code pages that the Encoding Standard knows only by another. */
const CODE_PAGES = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
]);

export function parseEncoding(given: string): string {
  const name = CODE_PAGES.get(given.toLowerCase()) ?? given;
  if (decodeAs(new Uint8Array(), name, true) === undefined)
    throw new InvalidArgumentError("Use a name such as windows-1252, shift_jis or gbk.");
  return name;
}

export const serverOption = (description: string): Option =>
  new Option("--server <url>", description).env("ASSAY_SERVER").argParser(parseServer);

export const offlineOption = (): Option =>
  new Option("--offline", "send no request off this machine; the sample sources still answer");

export const titleOption = (): Option =>
  new Option("--title <question>", "for rule text that does not start with its question");

/** Another server fetches as it likes, so `--offline` could not keep its word there. */
export function refuseOfflineWithServer(command: Command): void {
  const { offline, server } = command.opts<MarketOptions>();
  if (offline && server)
    throw invalid([
      "--offline: cannot stop another server from fetching; leave out --server and ASSAY_SERVER, or start that server with --offline",
    ]);
}

/** A command that reads markets, with the options that all such commands share. */
export const marketCommand = (name: string, inputs: string): Command =>
  new Command(name)
    .argument("[inputs...]", `${inputs}; - or none for standard input`)
    .option("--json", "print the API's JSON, one line for each market")
    .addOption(serverOption("use this server, not a throw-away runtime"))
    .addOption(new Option("--key <key>", "the API key for that server").env("ASSAY_KEY"))
    .addOption(offlineOption())
    .hook("preAction", refuseOfflineWithServer)
    .option("--encoding <name>", "of files that are not Unicode: windows-1252, …", parseEncoding);
