// A table as one sheet or several: it may be cut by subheadings, or be a list of pairs.
import { measureOf } from "../../../../shared/text/measures.ts";
import type { Row, Table } from "../../../documents/document.ts";
import { isNumeric } from "../../../documents/tables.ts";
import { distinct } from "../../services/values.ts";
import { roleOf } from "./roles.ts";
import type { Column, Setting, Sheet } from "./sheet.ts";

interface Part {
  subheading?: string;
  header: readonly string[];
  rows: Row[];
}

const MAX_FOOTERS = 6;
const MAX_PARTS = 500;
const MAX_PAIRS = 200;
const MAX_COLUMNS = 300;
const NAMES_PAIRS = /^(?:value|details?|figure|data)$/i;

/** One cell across the whole width, which speaks of the rows below it. */
const isSubheading = ({ cells }: Row, width: number): boolean =>
  width > 1 &&
  cells.every((cell) => cell === cells[0]) &&
  (cells.length > 1 || !isNumeric(cells[0] ?? ""));

/** Words under the names, with none in the first column. */
const isUnitRow = ({ cells }: Row, header: readonly string[]): boolean =>
  cells.length === header.length &&
  !cells[0] &&
  !cells.some((cell) => /[1-9]/.test(cell)) &&
  new Set(cells).size <= 1 + cells.filter(namesUnit).length;

const namesUnit = (cell: string): boolean => {
  const { unit, exponent } = measureOf(`(${cell})`);
  return unit !== undefined || exponent !== undefined;
};

function partsOf({ header, rows, delimiter }: Table): Part[] {
  const names = new Set(header.filter(Boolean));
  const width = header.length || (rows[0]?.cells.length ?? 0);
  let part: Part = { header, rows: [] };
  const parts = [part];
  for (const row of rows) {
    const { cells } = row;
    if (!delimiter && isSubheading(row, width))
      part = { subheading: cells[0], header: part.header, rows: [] };
    else if (
      names.has(cells[0] ?? "") &&
      !cells.some((cell) => isNumeric(cell) && !names.has(cell))
    )
      part = { ...part, header: cells, rows: [] };
    else if (part.rows.length === 0 && isUnitRow(row, part.header))
      part = {
        ...part,
        header: part.header.map((name, at) => `${name} ${cells[at]}`.trim()),
        rows: [],
      };
    else part.rows.push(row);
    if (part !== parts.at(-1)) parts.push(part);
  }
  return parts;
}

/** The rows of a table that has a name and its value in each. */
function pairsOf({ header, rows }: Part): Row[] | undefined {
  if (rows.length > MAX_PAIRS || header.length > 2) return undefined;
  if (rows.some(({ cells }) => cells.length !== 2 || /^\W*\d/.test(cells[0] ?? "")))
    return undefined;
  const [left = "", right = ""] = header;
  if (left === right)
    return rows.some(({ cells }) => /\d{4}$/.test(cells[0] ?? "")) ? undefined : rows;
  if (NAMES_PAIRS.test(right) && [undefined, "measure"].includes(roleOf(left))) return rows;
  // The first pair was taken for a header.
  const isPair = roleOf(left) && !roleOf(right) && rows.some(({ cells }) => roleOf(cells[0] ?? ""));
  return isPair || roleOf(left) === "winner" || (/^date$/i.test(left) && /\d/.test(right))
    ? [{ cells: [left, right], text: `${left} ${right}` }, ...rows]
    : undefined;
}

const pairColumns = (pairs: readonly Row[]): Column[] =>
  pairs.map(({ cells: [name = "", value], text }) => ({
    name: name.replace(/:$/, ""),
    depth: 0,
    at: () => value,
    place: () => text,
  }));

/** In a ragged row only the first cell is surely under its own name. */
function rowColumns({ header, rows }: Part): Column[] {
  const width = header.length || (rows[0]?.cells.length ?? 0);
  return Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index) => ({
    name: header[index] ?? "",
    depth: 0,
    at(row) {
      const cells = rows[row]?.cells ?? [];
      const isPlaced = cells.length === width || (index === 0 && !/^\d{1,3}$/.test(cells[0] ?? ""));
      return isPlaced ? cells[index] : undefined;
    },
    place: (row) => rows[row]?.text ?? "",
  }));
}

export function tableSheets(table: Table, setting: Setting): Sheet[] {
  const parts = partsOf(table);
  if (parts.length > MAX_PARTS) return [];
  // A subheading with no rows under it is a note on them all.
  const footers = parts.filter(({ rows }) => rows.length === 0).map(({ subheading }) => subheading);
  const notes = distinct(...footers.slice(-MAX_FOOTERS), ...setting.notes);
  return parts
    .filter(({ rows }) => rows.length > 0)
    .map((part) => {
      const pairs = pairsOf(part);
      const isSpanned = part.header.length > 1 && new Set(part.header).size === 1;
      const above = distinct(part.subheading, isSpanned ? part.header[0] : undefined);
      return {
        ...setting,
        headings: [...above, ...setting.headings],
        subheadings: [...above, ...(setting.subheadings ?? [])],
        notes,
        delimiter: table.delimiter,
        size: pairs ? 1 : part.rows.length,
        columns: pairs ? pairColumns(pairs) : rowColumns(part),
      };
    });
}
