import Papa from "papaparse";
import { assertWithin, DOCUMENT_LIMITS, type Row, type Table } from "./document.ts";
import { isNumeric } from "./tables.ts";

const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;

/** The commonest number of cells in a row, and the share of rows that have it. */
function shapeOf(
  text: string,
  delimiter: string,
): { delimiter: string; width: number; share: number } {
  const { data } = Papa.parse<string[]>(text.slice(0, 65_536), {
    delimiter,
    preview: SAMPLE_ROWS,
    skipEmptyLines: "greedy",
  });
  const widths = data.map((row) => row.length);
  const tally = (width: number): number => widths.filter((other) => other === width).length;
  const width =
    widths.filter((size) => size > 1).sort((a, b) => tally(b) - tally(a) || b - a)[0] ?? 1;
  return { delimiter, width, share: width > 1 && data.length > 1 ? tally(width) / data.length : 0 };
}

/** Null unless at least `minShare` of the rows have the same number of cells. */
export function parseCsv(text: string, minShare: number): Table | null {
  const shapes = DELIMITERS.map((delimiter) => shapeOf(text, delimiter));
  const { delimiter, width, share } = shapes.reduce((best, next) =>
    next.share > best.share ? next : best,
  );
  if (share === 0 || share < minShare) return null;
  const rows: Row[] = [];
  let start = 0;
  let cellCount = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    step({ data, meta }) {
      const cells = data.map((cell) => cell.trim());
      cellCount += cells.length;
      assertWithin(cellCount, DOCUMENT_LIMITS.tableCells, "table cells");
      if (cells.some(Boolean)) rows.push({ cells, text: text.slice(start, meta.cursor).trim() });
      start = meta.cursor;
    },
  });
  // Title lines above the header have fewer cells, or only their first one filled.
  const first = rows.findIndex(
    ({ cells }) => cells.length >= width && cells.slice(1).some(Boolean),
  );
  const top = rows[first]?.cells ?? [];
  const hasHeader =
    top.length > 0 && !isNumeric(top[0] ?? "") && !top.some((cell) => /^-?\d+[.,]\d+$/.test(cell));
  const titles = rows
    .slice(0, Math.max(0, first))
    .map(({ cells }) => cells.filter(Boolean).join(" "));
  return {
    kind: "table",
    region: "main",
    caption: titles.join(" "),
    header: hasHeader ? top : [],
    rows: rows.slice(Math.max(0, first) + Number(hasHeader)),
  };
}
