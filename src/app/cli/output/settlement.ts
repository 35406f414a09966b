import type { Settlement } from "../../../markets/plans/settlement.ts";
import { heading, labelled, paragraph, section } from "./layout.ts";
import { colours, printable } from "./terminal.ts";

const INDENT = 12;
const METHOD_PAINT = { exact: colours.green, model: colours.yellow, none: colours.red };

export const settlementLines = ({ method, summary, unparsed }: Settlement): string[] => [
  ...labelled(method, METHOD_PAINT[method], INDENT, summary),
  ...unparsed.flatMap(({ clause, reason }) => [
    ...labelled("unparsed", colours.yellow, INDENT, `“${clause}”`),
    ...paragraph(reason, INDENT, colours.dim),
  ]),
];

export function renderSettlement(settlement: Settlement, prompt: string, where: string): string[] {
  const parts = Object.entries(settlement.plan ?? {}).map(
    ([part, value]) => `  ${part.padEnd(INDENT - 3)} ${printable(JSON.stringify(value))}`,
  );
  return [...heading(prompt, where), ...settlementLines(settlement), ...section("Plan", parts)];
}
