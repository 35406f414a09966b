import { maskUrl } from "../../../markets/definition/secrets.ts";
import type { Settlement } from "../../../markets/plans/settlement.ts";
import type { ImportedPlan } from "../../../markets/platforms/imported.ts";
import { SETTLEABLE_WORDS } from "../../../markets/rating/display.ts";
import { heading, labelled, paragraph, quotation, section } from "./layout.ts";
import { colours, printable } from "./terminal.ts";

const INDENT = 12;
const METHOD_PAINT = { exact: colours.green, model: colours.yellow, none: colours.red };
const SETTLEABLE_PAINT = { yes: colours.green, doubtful: colours.yellow, no: colours.red };
const OUTLOOK_PAINT = {
  proven: colours.green,
  likely: colours.green,
  doubtful: colours.yellow,
  never: colours.red,
};

export const settleableLines = ({ settleable, reason, summary }: Settlement): string[] =>
  paragraph(
    `${SETTLEABLE_WORDS[settleable]}. ${reason === summary ? "" : reason}`,
    2,
    SETTLEABLE_PAINT[settleable],
  );

function outlookLines({
  url,
  outlook,
  reason,
  rehearsal,
}: Settlement["sources"][number]): string[] {
  return [
    ...labelled(outlook, OUTLOOK_PAINT[outlook], INDENT, url),
    ...paragraph(reason, INDENT, colours.dim),
    ...quotation(rehearsal?.quote, INDENT),
  ];
}

export const settlementLines = ({
  method,
  summary,
  unparsed,
  sources = [],
}: Settlement): string[] => [
  ...labelled(method, METHOD_PAINT[method], INDENT, summary),
  ...unparsed.flatMap(({ clause, reason }) => [
    ...labelled("unparsed", colours.yellow, INDENT, `“${clause}”`),
    ...paragraph(reason, INDENT, colours.dim),
  ]),
  ...sources.flatMap(outlookLines),
];

export function renderSettlement(settlement: Settlement, prompt: string, where: string): string[] {
  const parts = Object.entries(settlement.plan ?? {}).map(
    ([part, value]) => `  ${part.padEnd(INDENT - 3)} ${printable(JSON.stringify(value))}`,
  );
  return [...heading(prompt, where), ...settlementLines(settlement), ...section("Plan", parts)];
}

export function renderPlannedListing(
  { definition, settlement, notes }: ImportedPlan,
  title: string,
  where: string,
): string[] {
  const line = (label: string, text: string): string[] => labelled(label, String, INDENT, text);
  const terms = definition && [
    ...line("outcomes", definition.expected_results.join(" · ")),
    ...definition.source_urls.flatMap((url) => line("source", maskUrl(url))),
    ...line("window", `${definition.resolution_start} to ${definition.resolution_end}`),
  ];
  return [
    ...renderSettlement(settlement, title, where),
    ...section("Definition", terms ?? []),
    ...section(
      "Notes",
      notes.flatMap((note) => paragraph(note, 2)),
    ),
  ];
}
