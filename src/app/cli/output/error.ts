import type { AssayError } from "../../client/error.ts";
import { printable, printableLines, problemColours } from "./terminal.ts";

export function renderError({ message, details = [] }: AssayError, where?: string): string[] {
  const prefix = problemColours.red(`${printable(where ?? "error")}:`);
  // The message for invalid input only repeats its first detail.
  if (details[0] && message.startsWith(details[0]))
    return details.map((detail) => `${prefix} ${printable(detail)}`);
  // A failed build or start has lines of its own.
  const text = where ? printable(message) : printableLines(message);
  return [`${prefix} ${text}`, ...details.map((detail) => `  ${printable(detail)}`)];
}
