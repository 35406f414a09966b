import { shown } from "../../../shared/fields.ts";
import type { QuestionInput } from "../forecast-set.ts";
import type { ScaleOutcome } from "../metaculus/scale.ts";
import type { QuestionFacts } from "../question.ts";
import {
  isMissing,
  isUnresolved,
  readFlag,
  readName,
  readNumber,
  readQuantity,
  readTimeCell,
  readYesOrNo,
  unlessMissing,
} from "./cells.ts";
import type { Collector } from "./collector.ts";
import { type Columns, cellAt, type Field } from "./columns.ts";
import { type Diagnostics, type InputLocation, Unreadable } from "./diagnostics.ts";
import { readList, readNumbers } from "./lists.ts";
import { ProbabilityColumn, type Scales } from "./probability-column.ts";
import type { Table } from "./table.ts";

export function readScaleOutcome(cell: string): ScaleOutcome | undefined {
  if (cell === "below_lower_bound" || cell === "above_upper_bound") return cell;
  return isUnresolved(cell) ? undefined : readQuantity(cell, "outcome");
}

/** An option's name wins over its index, and over words such as "None" or "Open". */
export function readChoice(cell: string, options: readonly string[]): number | undefined {
  if (!cell) return undefined;
  const exact = options.indexOf(cell);
  const named =
    exact >= 0 ? exact : options.findIndex((each) => each.toLowerCase() === cell.toLowerCase());
  if (named >= 0) return named;
  if (isUnresolved(cell)) return undefined;
  if (/^\d+$/.test(cell) && Number(cell) < options.length) return Number(cell);
  throw new Unreadable(`outcome ${shown(cell)} is not one of the options ${shown(options)}`);
}

/** The question's type, shape and outcome. A row that gives no shape has the `known` one. */
function readShape(cell: (field: Field) => string, known: QuestionInput = {}): QuestionInput {
  // ForecastBench gives an open market's price as its outcome, beside resolved = false.
  const outcome = /^false$/i.test(cell("resolved")) ? "" : cell("outcome");
  const options = cell("options").startsWith("[")
    ? readList(cell("options"), "options")
    : known.type === "multiple_choice" && known.options;
  if (options) {
    const isList = outcome.startsWith("[") && !options.includes(outcome);
    const chosen = isList
      ? readList(outcome, "outcome").flatMap((each) => readChoice(each, options) ?? [])
      : readChoice(outcome, options);
    return { type: "multiple_choice", options, outcome: chosen };
  }
  const type = cell("type").toLowerCase() || known.type;
  if (type === "multiple_choice")
    throw new Unreadable('options is missing; list them, as in ["A", "B"]');
  if (type === "point")
    return { type, outcome: isUnresolved(outcome) ? undefined : readQuantity(outcome, "outcome") };
  if (type !== "continuous")
    return { outcome: isUnresolved(outcome) ? undefined : readYesOrNo(outcome, "outcome") };
  const scale =
    known.type === "continuous" && !cell("min")
      ? known.scale
      : {
          min: readQuantity(cell("min"), "min"),
          max: readQuantity(cell("max"), "max"),
          zeroPoint: unlessMissing(cell("zero_point"), (text) => readQuantity(text, "zero_point")),
          openLower: readFlag(cell("open_lower"), "open_lower"),
          openUpper: readFlag(cell("open_upper"), "open_upper"),
        };
  return { type, scale, outcome: readScaleOutcome(outcome) };
}

const TIMES = [
  ["openTime", "open_time"],
  ["closeTime", "close_time"],
  ["actualCloseTime", "actual_close_time"],
  ["spotTime", "spot_time"],
  ["dueTime", "due_time"],
  ["resolveTime", "resolve_time"],
] as const;
const PRICES = [
  ["yesPrices", "yes_prices"],
  ["noPrices", "no_prices"],
] as const;

/** What a row says of its question, whether the row is a question's or a forecast's. */
export function readQuestionCells(
  cells: readonly string[],
  columns: Columns,
  known: QuestionInput | undefined,
  diagnostics: Diagnostics,
  place: InputLocation,
): QuestionInput {
  const cell = (field: Field): string => cellAt(cells, columns[field]);
  const question: QuestionInput & QuestionFacts = readShape(cell, known);
  if (!isMissing(cell("category"))) question.category = readName(cell("category"), "category");
  if (!isMissing(cell("source"))) question.source = cell("source").toLowerCase();
  if (!isMissing(cell("question_weight")))
    question.weight = readNumber(cell("question_weight"), "weight");
  for (const [fact, field] of TIMES)
    if (cell(field)) question[fact] = readTimeCell(cell(field), field, diagnostics, place);
  for (const [fact, field] of PRICES)
    if (!isMissing(cell(field)))
      question[fact] = readNumbers(cell(field), field).map((price) => price ?? Number.NaN);
  return question;
}

/** A table with one row for each question: an outcomes file, or the `questions` of a JSON body. */
export function readQuestions(table: Table, collector: Collector, scales: Scales): void {
  const { diagnostics } = collector;
  const columns = { question_weight: table.columns.weight, ...table.columns };
  const prices = new ProbabilityColumn("market_price", "price_scale", scales.price_scale);
  table.forEachRow((cells, row) =>
    prices.survey(cellAt(cells, columns.market_price), () => table.placeOf(row)),
  );
  prices.settle(diagnostics, cellAt(table.header, columns.market_price));
  table.forEachRow((cells, row) => {
    const place = () => table.placeOf(row);
    diagnostics.attempt(place, () => {
      const name = readName(cellAt(cells, columns.question), "question");
      const input = readQuestionCells(cells, columns, undefined, diagnostics, place);
      input.marketPrice = prices.read(cellAt(cells, columns.market_price));
      const question = collector.describe(name, input, table, row);
      for (const alias of [name, cellAt(cells, columns.title)])
        if (alias) collector.alias(alias, question);
    });
  });
}
