import { readFlag, readInstant, readName, unlessMissing } from "./cells.ts";
import type { Collector } from "./collector.ts";
import { cellAt } from "./columns.ts";
import type { Table } from "./table.ts";

/** A table with one row for each forecaster, such as ForecastBench's release dates. */
export function readForecasters(table: Table, collector: Collector): void {
  const { columns } = table;
  table.forEachRow((cells, row) =>
    collector.diagnostics.attempt(
      () => table.placeOf(row),
      () => {
        const released = cellAt(cells, columns.release_date);
        const benchmark = readFlag(cellAt(cells, columns.benchmark), "benchmark");
        collector.describeForecaster(readName(cellAt(cells, columns.forecaster), "forecaster"), {
          releaseTime: unlessMissing(released, () => readInstant(released, "release_date")),
          ...(benchmark && { benchmark }),
        });
      },
    ),
  );
}
