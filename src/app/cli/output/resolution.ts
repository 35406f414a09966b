import {
  type Reading,
  type Resolution,
  withCitations,
} from "../../../markets/resolution/resolution.ts";
import { heading, labelled, paragraph, quotation, section } from "./layout.ts";
import { colours, printable } from "./terminal.ts";

const INDENT = 13;
const STATUSES = {
  not_scheduled: colours.dim("Not scheduled"),
  scheduled: colours.yellow("Scheduled"),
  resolving: colours.yellow("Resolving"),
  resolved: colours.green("Resolved"),
  unresolved: colours.red("Unresolved"),
};
const READING_PAINT = { answer: colours.green, no_answer: colours.yellow, unusable: colours.red };

function renderReading(reading: Reading): string[] {
  // An older server gives no citations.
  const { status, url, value, reason, working = "", citations } = withCitations(reading);
  return [
    ...labelled(
      reading.void ? "void" : status.replace("_", " "),
      READING_PAINT[status],
      INDENT,
      url,
    ),
    ...paragraph(String(value ?? reason ?? ""), INDENT),
    ...paragraph(working, INDENT),
    ...citations.flatMap(({ quote }) => quotation(quote, INDENT)),
  ];
}

export function renderResolution(resolution: Resolution, title: string, where?: string): string[] {
  const { status, value, reason = "", results, readings, next_attempt_at } = resolution;
  const answer = value === null ? "" : `  ${colours.bold(printable(String(value)))}`;
  return [
    ...heading(title, where),
    `  ${resolution.void ? colours.yellow("Void") : STATUSES[status]}${answer}`,
    ...paragraph(reason, 2),
    ...paragraph(next_attempt_at ? `The next attempt is at ${next_attempt_at}.` : "", 2),
    ...section(
      "Results",
      results.flatMap(({ expected, holds }) =>
        labelled(
          holds ? "yes" : "no",
          holds ? colours.green : colours.dim,
          INDENT,
          String(expected),
        ),
      ),
    ),
    ...section("Readings", readings.flatMap(renderReading)),
  ];
}
