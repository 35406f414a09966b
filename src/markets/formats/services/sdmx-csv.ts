import type { Table } from "../../documents/document.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { type Category, cubeSeries } from "./cube.ts";
import { csvOf, distinct } from "./values.ts";

/** With labels asked for, a cell reads "DE: Germany". */
function split(cell = ""): [code: string, label?: string] {
  const [, code, label] = /^([\w@$-]+): ?(.+)$/.exec(cell) ?? [];
  return code ? [code, label] : [cell];
}

function seriesOf({ rows }: Table, ids: readonly string[], url: URL): Series {
  const [time, value, title] = [
    ids.indexOf("TIME_PERIOD"),
    ids.indexOf("OBS_VALUE"),
    ids.indexOf("STRUCTURE_NAME"),
  ];
  // In this form a column of labels follows each column of codes.
  const isLabel = (column: number): boolean =>
    title >= 0 &&
    column > title &&
    column < ids.length &&
    /[a-z]/.test(ids[column] ?? "") &&
    !/[a-z]/.test(ids[column - 1] ?? "");
  const columns = ids.flatMap((id, column) => {
    if (column === time || column === value || isLabel(column)) return [];
    const varies =
      column < value && rows.some(({ cells }) => cells[column] !== rows[0]?.cells[column]);
    return [{ id, column, varies }];
  });
  const categoriesOf = (cells: readonly string[]): Category[] =>
    columns.flatMap(({ id, column, varies }) => {
      const [code, label = isLabel(column + 1) ? cells[column + 1] || undefined : undefined] =
        split(cells[column]);
      return code
        ? [{ id, code, label, varies, role: column > value ? "attribute" : undefined }]
        : [];
    });
  return cubeSeries(
    {
      method: "table",
      headings: distinct(rows[0]?.cells[title]),
      size: rows.length,
      timeAt: (index) => split(rows[index]?.cells[time])[0],
      cellAt(index) {
        const { cells = [], text = "" } = rows[index] ?? {};
        return { value: cells[value], categories: categoriesOf(cells), evidence: text };
      },
    },
    url,
  );
}

export const sdmxCsv: Format = {
  name: "SDMX-CSV",
  read(document, url) {
    const table = csvOf(document);
    const ids = table?.header.map((name) => split(name)[0]) ?? [];
    if (!table || !ids.includes("TIME_PERIOD") || !ids.includes("OBS_VALUE")) return undefined;
    return { series: () => [seriesOf(table, ids, url)] };
  },
};
