import { type CriterionRating, gateFailures, type Rating } from "../../../markets/rating/rating.ts";
import { findingsSection, heading, labelled, type Paint, paragraph, section } from "./layout.ts";
import { settlementLines } from "./settlement.ts";
import { colours, printable } from "./terminal.ts";

const BAR_CELLS = 20;
const STATUS_PAINT = {
  pass: colours.green,
  warning: colours.yellow,
  fail: colours.red,
  not_run: colours.dim,
};

const paintOf = (score: number): Paint =>
  score >= 70 ? colours.green : score >= 50 ? colours.yellow : colours.red;

function measure({ score, status, criterion_type }: CriterionRating): string {
  const paint = STATUS_PAINT[status];
  if (criterion_type === "gate" || status === "not_run" || score === undefined)
    return paint(status.replace("_", " "));
  const filled = Math.round((score / 100) * BAR_CELLS);
  const bar = paint("━".repeat(filled)) + colours.dim("·".repeat(BAR_CELLS - filled));
  return `${bar} ${score.toFixed(0).padStart(3)}`;
}

function criteriaTable(criteria: readonly CriterionRating[]): string[] {
  const width = Math.max(...criteria.map(({ name }) => name.length));
  return criteria.map((each) => `  ${printable(each.name).padEnd(width)}  ${measure(each)}`);
}

export function renderRating(rating: Rating, where: string): string[] {
  // A server that has only Caliber's fields gives no settlement, findings or improvements.
  const {
    id,
    final_score,
    rating_band,
    settlement,
    findings = [],
    improvements = [],
    watch,
  } = rating;
  const grade = colours.bold(paintOf(final_score)(printable(rating_band.rating)));
  const notes = [
    ...(watch ? [`On watch since ${watch.since}: ${watch.reason}`] : []),
    ...rating.warnings.map(({ message }) => message),
  ];
  return [
    ...heading(rating.market_definition.prompt, where === id ? id : `${where} · ${id}`),
    `  ${grade}  ${final_score.toFixed(1)} out of 100`,
    ...paragraph(rating_band.definition, 2),
    ...section("Settlement", settlement ? settlementLines(settlement) : []),
    ...section("Criteria", criteriaTable(rating.criteria)),
    ...section(
      "Failed sources",
      gateFailures(rating).flatMap((line) => labelled("×", colours.red, 4, line)),
    ),
    ...findingsSection(findings),
    ...section(
      "Improvements",
      improvements.flatMap(({ points, action }) =>
        labelled(`+${points.toFixed(1)}`, colours.green, 9, action),
      ),
    ),
    ...section(
      "Warnings",
      notes.flatMap((note) => labelled("!", colours.yellow, 4, note)),
    ),
  ];
}
