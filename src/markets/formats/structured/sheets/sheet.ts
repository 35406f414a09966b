// The one shape that tables and records are both brought to.
import type { Path } from "../../../documents/records.ts";
import type { Evidence } from "../../facts.ts";

export type Cell = string | number | boolean | undefined;

export interface Column {
  name: string;
  /** 0 for a row's own cell, 1 for a field of the record that holds the row, and so on. */
  depth: number;
  /** Known to be the same in every row. */
  isConstant?: boolean;
  at(row: number): Cell;
  /** The text of a table's row, or the path of a record's field. */
  place(row: number): string | Path;
}

/** What stands around the rows. */
export interface Setting {
  /** The request, which may name an interval or a range. */
  query?: URLSearchParams;
  /** The nearest first. */
  headings: readonly string[];
  /** Those of the headings that stand under the page's own, and so may narrow it. */
  subheadings?: readonly string[];
  /** The unpunctuated line just above a table, which serves as its caption. */
  leadIn?: string;
  notes: readonly string[];
  /** The keys that lead to a list of records, the nearest first. */
  keys: readonly string[];
  /** Which item of a document's data holds the records. Undefined for a table. */
  item?: number;
  /** Data in a page's scripts, most of which is not about the page's subject. */
  isEmbedded?: boolean;
  /** The day on which the file was made. */
  created?: string;
  delimiter?: string;
  language?: string;
}

export interface Sheet extends Setting {
  size: number;
  /** A row's own first, then those of ever further ancestors. */
  columns: readonly Column[];
  /** Rows that came from different lists have different numbers. */
  listOf?(row: number): number;
}

export type Spot = readonly [column: Column, row: number];

const SAMPLE_SIZE = 24;

export const rowsOf = ({ size }: Pick<Sheet, "size">): number[] => {
  const rows: number[] = new Array(size);
  for (let row = 0; row < size; row++) rows[row] = row;
  return rows;
};

export const textOf = (cell: Cell): string => (cell === undefined ? "" : String(cell).trim());

export const textIn = (column: Column | undefined, row: number): string => textOf(column?.at(row));

/** The first filled cells and the last, which is enough to tell what a column holds. */
export function sampleOf(column: Column, size: number): Cell[] {
  const cells: Cell[] = [];
  const take = (row: number): void => {
    const cell = column.at(row);
    if (cell !== undefined && cell !== "") cells.push(cell);
  };
  const last = column.isConstant ? 0 : size - 1;
  for (let row = 0; row < last && cells.length < SAMPLE_SIZE; row++) take(row);
  take(last);
  return cells;
}

export const methodOf = ({ item }: Setting): "table" | "record" =>
  item === undefined ? "table" : "record";

/** Of a table, a passage runs on only over two rows that are next to each other. */
export function cite({ item, delimiter }: Setting, spots: readonly Spot[]): Evidence {
  if (item !== undefined) {
    const places = spots
      .filter(([column, row]) => column.at(row) !== undefined)
      .map(([column, row]) => column.place(row));
    return { item, paths: places.filter((place) => typeof place !== "string") };
  }
  const [first] = spots;
  const next = spots.find(([, row]) => first && row === first[1] + 1);
  return [first, next]
    .flatMap((spot) => spot?.[0].place(spot[1]) ?? [])
    .join(delimiter ? "\n" : " ");
}

/** Works a value out when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let held: { value: Value } | undefined;
  return () => {
    held ??= { value: compute() };
    return held.value;
  };
}
