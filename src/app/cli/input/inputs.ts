import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { decodeFile } from "./decode.ts";
import { type Entry, entriesOfText, referenceOf } from "./entries.ts";

export const STANDARD_INPUT = "-";
const FILE_FAULTS: Record<string, string> = {
  ENOENT: "is not a file; check the path, or start a URL with https://",
  EISDIR: "is a folder; name the files in it",
  EACCES: "cannot be read; check its permissions",
};

export async function readBytes(input: string): Promise<Uint8Array> {
  try {
    return await (input === STANDARD_INPUT ? buffer(process.stdin) : readFile(input));
  } catch (error) {
    const { code } = Object(error);
    throw invalid([FILE_FAULTS[code] ?? `cannot be read (${code})`]);
  }
}

/** A refusal that says which file it is about. Any other fault is given back as it is. */
export const inFile = (path: string, error: unknown): unknown =>
  error instanceof Refusal ? invalid([`${path}: ${error.message}`]) : error;

async function readInput(input: string, encoding?: string): Promise<Entry[]> {
  const reference = existsSync(input) ? undefined : referenceOf(input, input);
  if (reference) return [reference];
  const where = input === STANDARD_INPUT ? "stdin" : input;
  try {
    return entriesOfText(decodeFile(await readBytes(input), encoding), where);
  } catch (error) {
    return [{ kind: "unreadable", where, error }];
  }
}

/** A command with no arguments reads standard input, unless that would only wait at a terminal. */
export function orStandardInput(inputs: readonly string[]): readonly string[] {
  if (inputs.length > 0) return inputs;
  if (process.stdin.isTTY) throw invalid(["name a file, or pipe one in; --help has examples"]);
  return [STANDARD_INPUT];
}

/** Everything that a command's arguments name, in order. */
export async function readInputs(
  inputs: readonly string[],
  { encoding }: { encoding?: string },
): Promise<Entry[]> {
  const entries: Entry[][] = [];
  for (const input of orStandardInput(inputs)) entries.push(await readInput(input, encoding));
  return entries.flat();
}
