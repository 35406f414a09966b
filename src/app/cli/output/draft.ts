import { listingOfDraft } from "../../../markets/drafting/draft.ts";
import type { Idea } from "../../../markets/drafting/ideas.ts";
import type { Run } from "../../../markets/drafting/run.ts";
import type { Mended } from "../../../markets/mending/mend.ts";
import { count } from "../../../shared/text/strings.ts";
import { findingsSection, heading, paragraph, section } from "./layout.ts";
import { settleableLines, settlementLines } from "./settlement.ts";
import { colours, printable } from "./terminal.ts";

function diffLine(line: string): string {
  const paint = line.startsWith("+")
    ? colours.green
    : line.startsWith("-")
      ? colours.red
      : colours.dim;
  return `  ${paint(printable(line))}`;
}

export const renderMend = (
  { changes, diff, remaining }: Mended<unknown>,
  where: string,
): string[] => [
  ...heading(
    `${count(changes.length, "mechanical change")}; ${count(remaining.length, "finding")} left for a person`,
    where,
  ),
  ...section(
    "Changes",
    changes.flatMap(({ reason }) => paragraph(reason, 2)),
  ),
  ...section("Diff", diff.split("\n").filter(Boolean).map(diffLine)),
  ...findingsSection(remaining),
];

export const renderIdeas = (ideas: readonly Idea[]): string[] =>
  ideas.flatMap(({ idea, outcomes, end, why }) => [
    ...heading(idea, `until ${end}`),
    ...paragraph(`${outcomes.join(" / ")}. ${why}`, 2),
    "",
  ]);

export function renderRun(run: Run): string[] {
  const { rounds, best_round = rounds.length, usage } = run;
  const best = rounds[best_round - 1];
  const cost = `${count(usage.calls, "model call")}, ${count(usage.input_tokens + usage.output_tokens, "token")}`;
  const { rules = "", source_urls = [] } = best ? listingOfDraft(best.draft) : {};
  const settlement = best?.assessment?.settlement;
  const summaries = rounds.map(({ assessment, blocked_by }, at) =>
    [
      `${at + 1}.`,
      assessment?.grade,
      assessment?.final_score.toFixed(1),
      blocked_by?.length ? "blocked" : "passed",
      at + 1 === best_round ? "(kept)" : "",
    ].join(" "),
  );
  return [
    ...heading(
      run.title ?? best?.draft.title ?? run.request.idea ?? run.id,
      `${run.status} · ${cost}`,
    ),
    ...(run.reason ? paragraph(run.reason, 2) : []),
    ...section(
      "Rounds",
      summaries.flatMap((line) => paragraph(line, 2)),
    ),
    ...section(
      "Rules",
      rules
        .split("\n")
        .filter(Boolean)
        .flatMap((line) => paragraph(line, 2)),
    ),
    ...section(
      "Sources",
      source_urls.flatMap((url) => paragraph(url, 2)),
    ),
    ...section(
      "Settlement",
      settlement ? [...settleableLines(settlement), ...settlementLines(settlement)] : [],
    ),
    ...findingsSection(best?.assessment?.review.findings ?? []),
  ];
}
