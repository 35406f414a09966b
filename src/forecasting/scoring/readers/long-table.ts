import { shown } from "../../../shared/fields.ts";
import {
  isMissing,
  readFlag,
  readName,
  readNumber,
  readQuantity,
  readTimeCell,
  unlessMissing,
} from "./cells.ts";
import type { Collector, Forecast, KnownQuestion } from "./collector.ts";
import { cellAt, type Field } from "./columns.ts";
import { Unreadable } from "./diagnostics.ts";
import { readNumbers } from "./lists.ts";
import { ProbabilityColumn, type Scales } from "./probability-column.ts";
import { readQuestionCells } from "./questions.ts";
import type { Table } from "./table.ts";

/** Exports round each option's probability, so their total may be this far from 1. */
const TOTAL_TOLERANCE = 0.02;

function readValue(
  cell: (field: Field) => string,
  { name, input }: KnownQuestion,
  probabilities: ProbabilityColumn,
): Forecast["value"] | undefined {
  const given = (field: Field): string =>
    isMissing(cell(field)) ? cell("probability") : cell(field);
  switch (input.type) {
    case "multiple_choice":
      return unlessMissing(given("probabilities"), (text) => readNumbers(text, "probabilities"));
    case "continuous":
      return unlessMissing(given("cdf"), (text) => readNumbers(text, "cdf"));
    case "point":
      return unlessMissing(given("value"), (text) => readQuantity(text, "value"));
    default:
      if (!cell("probability") && (cell("probabilities") || cell("cdf") || cell("value")))
        throw new Unreadable(
          `probability is missing; question ${shown(name)} is binary unless it is given options or a type`,
        );
      return probabilities.read(cell("probability"));
  }
}

function isMisweighted({ input }: KnownQuestion, value: Forecast["value"]): boolean {
  if (input.type !== "multiple_choice" || typeof value === "number") return false;
  return Math.abs(value.reduce<number>((sum, each) => sum + (each ?? 0), 0) - 1) > TOTAL_TOLERANCE;
}

/** A table with one row for each forecast. */
export function readLongTable(table: Table, collector: Collector, scales: Scales): void {
  const { columns, header } = table;
  const { diagnostics } = collector;
  const probabilities = new ProbabilityColumn("probability", "scale", scales.scale);
  const prices = new ProbabilityColumn("market_price", "price_scale", scales.price_scale);
  table.forEachRow((cells, row) => {
    const place = () => table.placeOf(row);
    const type =
      cellAt(cells, columns.type).toLowerCase() ||
      collector.find(cellAt(cells, columns.question))?.input.type;
    if (type !== "point") probabilities.survey(cellAt(cells, columns.probability), place);
    prices.survey(cellAt(cells, columns.market_price), place);
  });
  probabilities.settle(diagnostics, cellAt(header, columns.probability));
  prices.settle(diagnostics, cellAt(header, columns.market_price));

  table.forEachRow((cells, row) => {
    const place = () => table.placeOf(row);
    const cell = (field: Field): string => cellAt(cells, columns[field]);
    diagnostics.attempt(place, () => {
      const forecaster = readName(cell("forecaster"), "forecaster");
      const name = readName(cell("question"), "question");
      const known = collector.find(name);
      const input = readQuestionCells(cells, columns, known?.input, diagnostics, place);
      const question = collector.describe(known?.name ?? name, input, table, row);
      const value = readValue(cell, question, probabilities);
      if (value === undefined)
        return diagnostics.tally("Rows without a probability, left out", place);
      if (isMisweighted(question, value))
        diagnostics.tally(
          "Forecasts whose probabilities do not add up to 1, scored as given",
          place,
        );
      const forecast: Forecast = {
        forecaster,
        question,
        value,
        time: readTimeCell(cell("time"), "time", diagnostics, place),
        end: readTimeCell(cell("end_time"), "end_time", diagnostics, place),
        weight: unlessMissing(cell("weight"), (text) => readNumber(text, "weight")),
        marketPrice: prices.read(cell("market_price")),
        imputed: readFlag(cell("imputed"), "imputed"),
        outsideCrowd: readFlag(cell("in_crowd"), "in_crowd") === false,
      };
      collector.add(forecast, table, row);
    });
  });
}
