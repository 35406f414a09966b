import { assertWithin, DOCUMENT_LIMITS, type Region, type Row, type Table } from "./document.ts";
import { mergeHeaders, startsWithHeader } from "./tables.ts";

export interface HtmlCell {
  text: string;
  isHeader: boolean;
  colspan: number;
  rowspan: number;
}

export interface HtmlTable {
  caption: string;
  rows: HtmlCell[][];
  holdsTable: boolean;
}

const MAX_COLUMNS = 200;
/** A cell this long holds an article, so its table is page layout. */
const LAYOUT_CELL_LENGTH = 800;

/** No page is laid out in this many rows. */
export const isSurelyData = ({ rows }: HtmlTable): boolean => rows.length > 2000;

/** Repeats each cell in every slot that it spans. */
function toGrid(rows: readonly HtmlCell[][], spend: (cells: number) => void): Row[] {
  const hanging: ({ text: string; until: number } | undefined)[] = [];
  return rows.map((written, rowIndex) => {
    const cells: string[] = [];
    const takeHanging = (): void => {
      for (
        let held = hanging[cells.length];
        held && held.until > rowIndex;
        held = hanging[cells.length]
      ) {
        cells.push(held.text);
      }
    };
    for (const { text, colspan, rowspan } of written) {
      takeHanging();
      for (let span = 0; span < colspan && cells.length < MAX_COLUMNS; span++) {
        hanging[cells.length] = { text, until: rowIndex + rowspan };
        cells.push(text);
      }
    }
    takeHanging();
    spend(cells.length);
    // Copied, since a list that has grown keeps room to spare.
    return { cells: cells.slice(), text: written.flatMap((cell) => cell.text || []).join(" ") };
  });
}

/** Converts a page's tables under one budget of cells. It gives null for a layout table. */
export function tableConverter(): (table: HtmlTable, region: Region) => Table | null {
  let total = 0;
  const spend = (cells: number): void => {
    total += cells;
    assertWithin(total, DOCUMENT_LIMITS.tableCells, "table cells");
  };
  return (table, region) => {
    const { caption, rows: all, holdsTable } = table;
    const written = all.filter((row) => row.some((cell) => cell.text));
    const isLayout =
      holdsTable ||
      written.every((row) => row.length < 2) ||
      written.some((row) => row.some((cell) => cell.text.length > LAYOUT_CELL_LENGTH));
    if (isLayout && !isSurelyData(table)) return null;
    const grid = toGrid(written, spend);
    const firstData = written.findIndex((row) => row.some((cell) => !cell.isHeader && cell.text));
    const hasRowHeaders = written[0]?.some((cell) => cell.isHeader);
    const unmarked = !hasRowHeaders && startsWithHeader(grid) ? 1 : 0;
    const headerRows = firstData > 0 ? firstData : unmarked;
    const header = mergeHeaders(grid.slice(0, headerRows));
    return { kind: "table", region, caption, header, rows: grid.slice(headerRows) };
  };
}
