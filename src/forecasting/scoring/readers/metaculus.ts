import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import type { QuestionInput } from "../forecast-set.ts";
import {
  isMissing,
  isUnresolved,
  numberIn,
  readFlag,
  readInstant,
  readName,
  readNumber,
  readYesOrNo,
  unlessMissing,
} from "./cells.ts";
import type { Collector, Forecast, KnownQuestion } from "./collector.ts";
import { cellAt } from "./columns.ts";
import { Unreadable } from "./diagnostics.ts";
import { within } from "./files.ts";
import { readList, readNumbers } from "./lists.ts";
import { BucketEvidence, type Row, readScale } from "./metaculus-range.ts";
import { readChoice, readScaleOutcome } from "./questions.ts";
import type { Table } from "./table.ts";

const AGGREGATES =
  /^(?:recency_weighted|unweighted|metaculus_prediction|single_aggregation|geometric_mean)$/;
/** The headings that tell scores, comments, key factors and links between questions. */
const OTHER_PARTS = [
  ["question id", "score type"],
  ["comment text"],
  ["key factor id"],
  ["link id", "link type"],
];

const has = ({ header }: Table, ...headings: string[]): boolean =>
  headings.every((heading) => header.some((each) => each.toLowerCase() === heading));

/** Which file of a Metaculus download this is, if it is one. */
export function metaculusPartOf(table: Table): "questions" | "forecasts" | "other" | undefined {
  if (has(table, "question id", "question type", "scheduled close time")) return "questions";
  if (has(table, "question id", "start time", "probability yes per category")) return "forecasts";
  return OTHER_PARTS.some((headings) => has(table, ...headings)) ? "other" : undefined;
}

function forEachRow(
  table: Table,
  { diagnostics }: Collector,
  visit: (cell: Row, row: number) => void,
): void {
  const positions = new Map(table.header.map((heading, at) => [heading.toLowerCase(), at]));
  table.forEachRow((cells, row) => {
    const cell: Row = (...headings) =>
      cellAt(cells, positions.get(headings.find((each) => positions.has(each)) ?? ""));
    diagnostics.attempt(
      () => table.placeOf(row),
      () => visit(cell, row),
    );
  });
}

const timeIn = (cell: Row, heading: string): number | undefined =>
  unlessMissing(cell(heading), (text) => readInstant(text, heading));

function readShape(cell: Row): QuestionInput {
  const resolution = cell("resolution");
  const type = cell("question type").toLowerCase();
  if (type === "binary")
    return {
      outcome: isUnresolved(resolution) ? undefined : readYesOrNo(resolution, "resolution"),
    };
  if (type === "multiple_choice") {
    const listed = cell("mc options (all)") || cell("mc options (current)", "mc options");
    const options = readList(listed, "MC options").map((option) => option.trim());
    return { type, options, outcome: readChoice(resolution, options) };
  }
  if (["numeric", "date", "discrete"].includes(type))
    return { type: "continuous", scale: readScale(cell), outcome: readScaleOutcome(resolution) };
  throw new Unreadable(`question type ${shown(type)} is not one that Metaculus exports`);
}

function readQuestion(cell: Row): QuestionInput {
  const openTime = timeIn(cell, "open time");
  const closeTime = timeIn(cell, "scheduled close time");
  const actualCloseTime = timeIn(cell, "actual close time");
  const revealTime = timeIn(cell, "cp reveal time") ?? -Infinity;
  const categories = cell("categories");
  return {
    ...readShape(cell),
    openTime,
    closeTime,
    actualCloseTime,
    spotTime: revealTime > (openTime ?? Infinity) ? revealTime : (actualCloseTime ?? closeTime),
    resolveTime: timeIn(cell, "resolution known time"),
    weight: unlessMissing(cell("question weight"), (text) => readNumber(text, "question weight")),
    category: categories.startsWith("[")
      ? readList(categories, "categories")[0]
      : categories || undefined,
  };
}

function readValue(cell: Row, { input }: KnownQuestion): Forecast["value"] {
  if (!input.type) return readNumber(cell("probability yes"), "probability yes");
  const heading = input.type === "continuous" ? "continuous cdf" : "probability yes per category";
  return readNumbers(cell(heading), heading);
}

/** The question_data.csv and forecast_data.csv of one or more downloads. */
export function readMetaculus(tables: readonly Table[], collector: Collector): void {
  const { diagnostics } = collector;
  const parts = Map.groupBy(tables, metaculusPartOf);
  const [questions = [], forecasts = []] = [parts.get("questions"), parts.get("forecasts")];
  if (questions.length === 0 || forecasts.length === 0)
    throw invalid([
      `${within(tables[0]?.name ?? "")}: is part of a Metaculus download; send its whole ZIP, or both question_data.csv and forecast_data.csv`,
    ]);
  const admitsBots = new Set<KnownQuestion>();
  for (const table of questions)
    forEachRow(table, collector, (cell, row) => {
      const name = readName(cell("question id"), "question ID");
      const question = collector.describe(name, readQuestion(cell), table, row);
      if (readFlag(cell("include bots in aggregates"), "include bots")) admitsBots.add(question);
    });
  diagnostics.refuseIfProblems();

  const before = collector.size;
  const evidence = new BucketEvidence();
  for (const table of forecasts) {
    const hasIds = has(table, "forecaster id");
    forEachRow(table, collector, (cell, row) => {
      const name = cell("forecaster username", "forecaster (anonymized)") || cell("forecaster id");
      if (hasIds ? isMissing(cell("forecaster id")) : !name || AGGREGATES.test(name))
        return diagnostics.tally("Rows of Metaculus's own aggregates, left out", () =>
          table.placeOf(row),
        );
      const question = collector.find(cell("question id"));
      if (!question)
        throw new Unreadable(`question ${shown(cell("question id"))} is not in question_data.csv`);
      const forecast = {
        forecaster: readName(name, "forecaster"),
        question,
        value: readValue(cell, question),
        time: readInstant(cell("start time"), "start time"),
        end: timeIn(cell, "end time"),
        outsideCrowd: readFlag(cell("is bot"), "is bot") && !admitsBots.has(question),
      };
      collector.add(forecast, table, row);
      evidence.add(question, forecast.value, numberIn(cell("probability of resolution")));
    });
  }
  evidence.correctOutcomes();
  diagnostics.refuseIfProblems();
  if (collector.size === before)
    throw invalid([
      `${within(forecasts[0]?.name ?? "")}: holds no individual forecasts; Metaculus exports those only to accounts that it has given access`,
    ]);
}
