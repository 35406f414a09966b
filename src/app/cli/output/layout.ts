import type { Finding } from "../../../markets/review/finding.ts";
import { colours, printable } from "./terminal.ts";

export type Paint = (text: string) => string;

const MAX_WIDTH = 100;

/** Outside text made safe, and wrapped between words to the terminal's width. */
export function paragraph(text: string, indent = 0, paint: Paint = String): string[] {
  const width = Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH) - indent;
  const lines: string[] = [];
  for (const word of printable(text).split(" ").filter(Boolean)) {
    const last = lines.at(-1);
    if (last && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => " ".repeat(indent) + paint(line));
}

/** A paragraph with a short label in its margin. */
export function labelled(label: string, paint: Paint, indent: number, text: string): string[] {
  const [first = "", ...rest] = paragraph(text, indent);
  return [`  ${paint(printable(label).padEnd(indent - 3))} ${first.trimStart()}`, ...rest];
}

export const heading = (title: string, where = ""): string[] => [
  ...paragraph(title, 0, colours.bold),
  ...paragraph(where, 0, colours.dim),
  "",
];

export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ["", colours.bold(title), ...lines] : [];

export const quotation = (quote: string | null | undefined, indent: number): string[] =>
  quote ? paragraph(`“${quote}”`, indent, colours.dim) : [];

const SEVERITY_PAINT = { blocker: colours.red, major: colours.yellow, minor: colours.dim };
const FINDING_INDENT = 11;

export const findingsSection = (findings: readonly Finding[]): string[] =>
  section(
    "Findings",
    findings.flatMap(({ severity, code, message, quote, fix }) => [
      ...labelled(severity, SEVERITY_PAINT[severity], FINDING_INDENT, `${code}: ${message}`),
      ...quotation(quote, FINDING_INDENT),
      ...paragraph(`Fix: ${fix}`, FINDING_INDENT),
    ]),
  );
