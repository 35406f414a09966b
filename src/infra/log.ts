import { clip } from "../shared/text/strings.ts";

type Fields = Record<string, string | number | string[] | undefined>;

const STACK_FRAMES = 8;

/** One line of JSON, whose fields Workers Logs indexes. Never give it a URL, a header or a body. */
export function log(level: "info" | "error", event: string, fields: Fields): void {
  console[level](JSON.stringify({ level, event, ...fields }));
}

/** Whether a line only records that something was done. */
export const isRoutine = (line: string): boolean => line.startsWith('{"level":"info"');

/** Drizzle's own message repeats the query's parameters, which may hold keys; its cause does not. */
const rootOf = (error: unknown): unknown => Object(error).cause ?? error;

/** A fault in words that are safe to keep. A URL may hold a token anywhere, so only its host stays. */
export const describeFault = (error: unknown): string =>
  clip(String(rootOf(error)).replace(/\b(https?:\/\/)(?:[^\s/]*@)?([^\s/?#]*)\S*/gi, "$1$2"), 300);

export function logFault(event: string, error: unknown, fields: Fields = {}): void {
  const { stack, message } = Object(rootOf(error));
  const frames = String(stack)
    .replace(message, "")
    .match(/(?<=^ +at ).*/gm);
  log("error", event, {
    ...fields,
    error: describeFault(error),
    stack: frames?.slice(0, STACK_FRAMES),
  });
}
