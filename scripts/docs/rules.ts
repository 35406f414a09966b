import { OUTCOME_PENALTIES } from "../../src/markets/rating/criteria/outcome-coverage.ts";
import { PROMPT_PENALTIES } from "../../src/markets/rating/criteria/prompt-subjectivity.ts";
import { TIMING_PENALTIES } from "../../src/markets/rating/criteria/temporal-soundness.ts";
import { RUBRIC, type Rule } from "../../src/markets/review/rule.ts";
import { RULES } from "../../src/markets/review/rules.ts";

const PENALTIES = {
  prompt_subjectivity: PROMPT_PENALTIES,
  temporal_soundness: TIMING_PENALTIES,
  outcome_coverage: OUTCOME_PENALTIES,
};

function costOf(rule: Rule): string {
  for (const [criterion, penalties] of Object.entries(PENALTIES)) {
    const cost = penalties.find(([priced]) => priced === rule)?.[1];
    if (cost !== undefined) return `${cost} of \`${criterion}\``;
  }
  return "none";
}

function section([id, meaning]: [string, string]): string {
  const rows = RULES.filter(({ rubric }) => rubric === id).map(
    (rule) => `| \`${rule.code}\` | ${rule.summary} | ${costOf(rule)} |`,
  );
  return `## \`${id}\`

${meaning}

| Code | Found when | Cost in a rating |
| --- | --- | --- |
${rows.join("\n")}
`;
}

export const ruleReference = (): string => `# Review rules

<!-- Written by \`npm run docs\` from src/markets/review/rules. -->

Each rule gives at most one finding in a [review](review.md). A [rating](rating.md) applies the rules
that have a cost to a definition's prompt; the cost is in points out of 100, for a \`major\` finding.
The others ask for clauses that a definition's sources, quorum and window replace.

${Object.entries(RUBRIC).map(section).join("\n")}`;
