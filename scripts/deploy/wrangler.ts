import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { text } from "node:stream/consumers";

const BINARY = join(
  createRequire(import.meta.url).resolve("wrangler/package.json"),
  "../bin/wrangler.js",
);

export interface Wrangler {
  /** Runs a command on this terminal, where it may ask questions. */
  show(args: string[], environment?: Record<string, string>): Promise<void>;
  /** Runs a command unseen, and gives its output. A failure carries what it said. */
  ask(args: string[], input?: string): Promise<string>;
}

export function wranglerFor(configFile: string): Wrangler {
  const command = (args: string[]): string[] => [BINARY, ...args, "--config", configFile];
  const failure = (args: string[], said = ""): Error =>
    new Error(`\`wrangler ${args.join(" ")}\` failed.\n${said}`.trim());
  return {
    async show(args, environment) {
      const env = { ...process.env, ...environment };
      const child = spawn(process.execPath, command(args), { stdio: "inherit", env });
      const [code] = await once(child, "close");
      if (code !== 0) throw failure(args);
    },
    async ask(args, input) {
      // The output is parsed, so the user's own log level must not add to it or hide it.
      const env = { ...process.env, WRANGLER_LOG: "log", WRANGLER_HIDE_BANNER: "true" };
      const child = spawn(process.execPath, command(args), { env });
      child.stdin.end(input);
      const [output, errors, [code]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "close"),
      ]);
      if (code !== 0) throw failure(args, errors);
      return output;
    },
  };
}

/** The list that ends an output. Wrangler may print notices before it. */
export const listIn = <Item>(output: string): Item[] =>
  JSON.parse(output.slice(output.search(/^\[/m)));
