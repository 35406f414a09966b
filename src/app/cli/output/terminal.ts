import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import { clip } from "../../../shared/text/strings.ts";

const { stdout, stderr, env } = process;

const isTerminal = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && env.TERM !== "dumb";

/** picocolors by itself would colour a pipe on Windows and in CI. */
function wantsColour(stream: NodeJS.WriteStream): boolean {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : isTerminal(stream);
}

export const colours = picocolors.createColors(wantsColour(stdout));
export const problemColours = picocolors.createColors(wantsColour(stderr));

/** Control characters, and the marks that reorder or break a line. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text from a user, a page or a server, as one line that can do nothing to a terminal. */
export const printable = (text: string): string =>
  stripVTControlCharacters(text).replace(/\s+/g, " ").replace(UNSAFE, "").trim();

export const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** JSON.stringify leaves some of those characters bare. Escaping them changes no value. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;
const ERASE_LINE = "\r\u001b[K";
let spinner: NodeJS.Timeout | undefined;

export function clearProgress(): void {
  if (!spinner) return;
  clearInterval(spinner);
  spinner = undefined;
  stderr.write(ERASE_LINE);
}

/** Shows what is under way until the next thing is printed, and only on a terminal. */
export function showProgress(label: string): void {
  clearProgress();
  if (!isTerminal(stderr)) return;
  let frame = 0;
  spinner = setInterval(() => {
    const line = `${FRAMES[frame++ % FRAMES.length]} ${printable(label)}`;
    stderr.write(ERASE_LINE + problemColours.dim(clip(line, (stderr.columns || 80) - 1)));
  }, FRAME_MS).unref();
}

/** Settles once the lines have left, so that exiting cuts nothing off. A failed stream ends the process. */
function write(stream: NodeJS.WriteStream, lines: readonly string[]): Promise<void> {
  clearProgress();
  return new Promise((resolve) => {
    stream.write(lines.map((line) => `${line}\n`).join(""), (error) => error || resolve());
  });
}

export const print = (lines: readonly string[]): Promise<void> => write(stdout, lines);

export const printProblem = (lines: readonly string[]): Promise<void> => write(stderr, lines);

/** A remark beside the results, which leaves any progress running. */
export function notify(text: string): void {
  stderr.write(`${spinner ? ERASE_LINE : ""}${problemColours.yellow(printable(text))}\n`);
}
