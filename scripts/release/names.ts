import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { COMMANDS } from "../../src/app/cli/commands.ts";
import { createClient } from "../../src/app/client/client.ts";
import { TOOLS } from "../../src/app/mcp/tools.ts";
import { settingsSchema } from "../../src/shared/settings.ts";

const RE_EXPORT = /^export (?:type )?(?:\*|\{([^}]*)\}) from "(.+)";$/gm;

/** Read from the source, since types are gone at run time. An index only re-exports. */
function exportsOf(index: string): string[] {
  return [...readFileSync(index, "utf8").matchAll(RE_EXPORT)].flatMap(([, list, from = ""]) =>
    list ? (list.match(/\w+(?=\s*(?:,|$))/g) ?? []) : exportsOf(join(dirname(index), from)),
  );
}

function usesOf(command: Command): string[] {
  const flags = command.options.flatMap(({ short, long, envVar, argChoices = [] }) => [
    ...[short, long].flatMap((flag) => flag ?? []),
    ...argChoices.map((choice) => `${long} ${choice}`),
    ...(envVar ? [`$${envVar}`] : []),
  ]);
  return [command.name(), ...flags.map((flag) => `${command.name()} ${flag}`)];
}

/** Each name, outside the HTTP API, that a program may have come to depend on. */
export const publicNames = (): Record<string, string[]> => ({
  library: exportsOf(join(import.meta.dirname, "../../src/index.ts")),
  client: Object.keys(createClient({ server: "https://assay.example" })),
  commands: COMMANDS.flatMap(usesOf),
  settings: Object.keys(settingsSchema.shape),
  tools: TOOLS.map(({ name }) => name),
});
