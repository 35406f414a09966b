import type { Review } from "../../../markets/review/review.ts";
import { RUBRIC } from "../../../markets/review/rule.ts";
import { count } from "../../../shared/text/strings.ts";
import { findingsSection, heading, labelled, section } from "./layout.ts";
import { colours } from "./terminal.ts";

const RISK_PAINT = { low: colours.green, medium: colours.yellow, high: colours.red };
const VERDICT_PAINT = { yes: colours.green, unsure: colours.yellow, no: colours.red };

export function renderReview(review: Review, title: string, where: string): string[] {
  const { findings, rubric, dispute_risk: risk } = review;
  const level = colours.bold(RISK_PAINT[risk.level](risk.level));
  return [
    ...heading(title, where),
    `  Dispute risk ${level} (${risk.score.toFixed(2)}), ${count(findings.length, "finding")}`,
    ...section(
      "Rubric",
      rubric.flatMap(({ id, verdict }) =>
        labelled(verdict, VERDICT_PAINT[verdict], 11, RUBRIC[id] ?? id),
      ),
    ),
    ...findingsSection(findings),
  ];
}
