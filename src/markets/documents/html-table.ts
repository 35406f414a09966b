import { assertWithin, DOCUMENT_LIMITS, type Region, type Row, type Table } from "./document.ts";
import { mergeHeaders, startsWithHeader } from "./tables.ts";

export interface HtmlCell {
  text: string;
  isHeader: boolean;
  /** It has text that is hidden or struck out. */
  withheld: boolean;
  colspan: number;
  rowspan: number;
}

export interface HtmlTable {
  caption: string;
  rows: HtmlCell[][];
  /** The rows that begin a head, body or foot, which no cell spans into. */
  groupStarts: Set<number>;
  holdsTable: boolean;
}

const MAX_COLUMNS = 200;
/** A cell this long holds an article, so its table is page layout. */
const LAYOUT_CELL_LENGTH = 800;

/** No page is laid out in this many rows. */
export const isSurelyData = ({ rows }: HtmlTable): boolean => rows.length > 2000;

/** Repeats each cell in every slot that it spans. */
function toGrid({ rows, groupStarts }: HtmlTable, spend: (cells: number) => void): Row[] {
  const hanging: ({ text: string; until: number } | undefined)[] = [];
  return rows.map((written, rowIndex) => {
    if (groupStarts.has(rowIndex)) hanging.length = 0;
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
    // A short row may have a gap before a cell that hangs down into it.
    const reach = hanging.findLastIndex((held) => held && held.until > rowIndex);
    for (takeHanging(); cells.length <= reach; takeHanging()) cells.push("");
    spend(cells.length);
    // Copied, since a list that has grown keeps room to spare.
    return { cells: cells.slice(), text: written.flatMap((cell) => cell.text || []).join(" ") };
  });
}

/** How many rows of one plain cell stand above a marked header. */
function titleCount(rows: readonly HtmlCell[][]): number {
  const first = rows.findIndex((row) => row.length > 1 || row[0]?.isHeader);
  return rows[first]?.every((cell) => cell.isHeader || !cell.text) ? first : 0;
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
    const hasText = (row: readonly HtmlCell[] = []): boolean => row.some((cell) => cell.text);
    const written = all.filter(hasText);
    const isLayout =
      holdsTable ||
      written.every((row) => row.length < 2) ||
      written.some((row) => row.some((cell) => cell.text.length > LAYOUT_CELL_LENGTH));
    if (isLayout && !isSurelyData(table)) return null;
    // Empty rows go only now, since spans count them.
    const whole = toGrid(table, spend).filter((_, at) => hasText(all[at]));
    const titles = titleCount(written);
    const [body, grid] = [written.slice(titles), whole.slice(titles)];
    const firstData = body.findIndex((row) =>
      row.some((cell) => !cell.isHeader && (cell.text || cell.withheld)),
    );
    const hasRowHeaders = body[0]?.some((cell) => cell.isHeader);
    const unmarked = !hasRowHeaders && startsWithHeader(grid) ? 1 : 0;
    const headerRows = firstData > 0 ? firstData : unmarked;
    return {
      kind: "table",
      region,
      caption: [caption, ...whole.slice(0, titles).map(({ text }) => text)]
        .filter(Boolean)
        .join(" "),
      header: mergeHeaders(grid.slice(0, headerRows)),
      rows: grid.slice(headerRows),
    };
  };
}
