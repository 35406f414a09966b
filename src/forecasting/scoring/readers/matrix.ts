import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { squeeze } from "../../../shared/text/strings.ts";
import { isMissing, readName, readQuantity, readTimeCell } from "./cells.ts";
import type { Collector, KnownQuestion } from "./collector.ts";
import { cellAt } from "./columns.ts";
import { within } from "./files.ts";
import { ProbabilityColumn, type Scales } from "./probability-column.ts";
import type { Table } from "./table.ts";

/** For each column, the question that heads it, if the outcomes file has it. */
export const questionsAcross = (
  { header }: Table,
  collector: Collector,
): (KnownQuestion | undefined)[] => header.map((heading) => collector.find(squeeze(heading)));

/** Where no heading says so, the names come first, or after the time that a form adds to each response. */
const nameColumnOf = ({ columns }: Table): number =>
  columns.forecaster ?? (columns.time === 0 ? 1 : 0);

function hasRepeats(table: Table, column: number): boolean {
  const names = new Set<string>();
  let rows = 0;
  table.forEachRow((cells) => {
    names.add(squeeze(cellAt(cells, column)));
    rows++;
  });
  return names.size < rows;
}

/** A table with one row for each forecaster and one column for each question. */
export function readMatrix(table: Table, collector: Collector, { scale }: Scales): void {
  const { diagnostics } = collector;
  const { header, columns } = table;
  const nameColumn = nameColumnOf(table);
  const questions = questionsAcross(table, collector);
  if (questions[nameColumn])
    throw invalid([
      `${table.placeOf(table.headerRow)}: has no forecaster column; put the names before the questions`,
    ]);
  // Forms write times in their owner's locale, so they are read only where they must order a second response.
  const isTimed =
    columns.time !== undefined && !questions[columns.time] && hasRepeats(table, nameColumn);
  const timeColumn = isTimed ? columns.time : undefined;
  for (const [column, heading] of header.entries())
    if (!questions[column] && column !== nameColumn && column !== timeColumn)
      diagnostics.tally("Columns that are not questions in the outcomes file, left out", () =>
        within(table.name, shown(heading)),
      );

  const probabilities = new ProbabilityColumn("probability", "scale", scale);
  const placeOf = (row: number, column: number) => () =>
    `${table.placeOf(row)}, column ${shown(header[column])}`;
  table.forEachRow((cells, row) => {
    for (const [column, cell = ""] of cells.entries())
      if (questions[column] && !questions[column].input.type)
        probabilities.survey(cell, placeOf(row, column));
  });
  probabilities.settle(diagnostics);

  table.forEachRow((cells, row) => {
    const place = () => table.placeOf(row);
    diagnostics.attempt(place, () => {
      const forecaster = readName(cellAt(cells, nameColumn), "forecaster");
      const time = readTimeCell(cellAt(cells, timeColumn), "time", diagnostics, place);
      for (const [column, cell = ""] of cells.entries()) {
        const question = questions[column];
        if (!question || isMissing(cell)) continue;
        diagnostics.attempt(placeOf(row, column), () => {
          const value =
            question.input.type === "point"
              ? readQuantity(cell, "value")
              : probabilities.read(cell);
          if (value !== undefined) collector.add({ forecaster, question, value, time }, table, row);
        });
      }
    });
  });
}
