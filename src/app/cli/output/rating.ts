import { describeCeiling, meaningOf, pointsShown } from "../../../markets/rating/display.ts";
import { type CriterionRating, gateFailures, type Rating } from "../../../markets/rating/rating.ts";
import { findingsSection, heading, labelled, type Paint, paragraph, section } from "./layout.ts";
import { settleableLines, settlementLines } from "./settlement.ts";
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

function measure({ weight = 1, status }: CriterionRating, points?: number): string {
  const paint = STATUS_PAINT[status];
  if (points === undefined) return paint(status.replace("_", " "));
  const filled = Math.min(BAR_CELLS, Math.round((points / weight / 100) * BAR_CELLS));
  const bar = paint("━".repeat(filled)) + colours.dim("·".repeat(BAR_CELLS - filled));
  return `${bar} ${points.toFixed(1).padStart(5)} of ${weight * 100}`;
}

function criteriaTable(rating: Rating): string[] {
  const width = Math.max(...rating.criteria.map(({ name }) => name.length));
  const row = (name: string, cells: string): string =>
    `  ${printable(name).padEnd(width)}  ${cells}`;
  const points = pointsShown(rating);
  return [
    ...rating.criteria.map((each) => row(each.name, measure(each, points.get(each.key)))),
    row("Total", `${rating.uncapped_score.toFixed(1).padStart(BAR_CELLS + 6)} of 100`),
  ];
}

const ceilingLines = (rating: Rating): string[] => [
  ...paragraph(describeCeiling(rating) ?? "", 2),
  ...rating.caps.flatMap(({ ceiling, message }) =>
    labelled(`at most ${ceiling}`, colours.red, 14, message),
  ),
];

export function renderRating(reply: Rating, where: string): string[] {
  // A server that has only Caliber's fields gives no settlement, caps, findings or improvements.
  const { id, final_score, rating_band, settlement, watch } = reply;
  const { uncapped_score = final_score, caps = [], findings = [], improvements = [] } = reply;
  const rating = { ...reply, uncapped_score, caps };
  const grade = colours.bold(paintOf(final_score)(printable(rating_band.rating)));
  const notes = [
    ...(watch ? [`On watch since ${watch.since}: ${watch.reason}`] : []),
    ...rating.warnings.map(({ message }) => message),
  ];
  return [
    ...heading(rating.market_definition.prompt, where === id ? id : `${where} · ${id}`),
    `  ${grade}  ${final_score.toFixed(1)} out of 100`,
    ...paragraph(settlement?.settleable ? meaningOf(rating) : rating_band.definition, 2),
    ...(settlement?.settleable ? settleableLines(settlement) : []),
    ...section("Settlement", settlement ? settlementLines(settlement) : []),
    ...section("Criteria", criteriaTable(rating)),
    ...section("Ceiling", ceilingLines(rating)),
    ...section(
      "Failed sources",
      gateFailures(rating).flatMap((line) => labelled("×", colours.red, 4, line)),
    ),
    ...findingsSection(findings),
    ...section(
      "Improvements",
      improvements.flatMap(({ points, action }) =>
        labelled(points > 0 ? `+${points.toFixed(1)}` : "needed", colours.green, 9, action),
      ),
    ),
    ...section(
      "Warnings",
      notes.flatMap((note) => labelled("!", colours.yellow, 4, note)),
    ),
  ];
}
