import type { Path } from "../../documents/records.ts";
import type { Claim } from "./claim.ts";
import type { Line } from "./page.ts";

export interface Cell {
  /** Its column's header, its label, or its own key. */
  label: string;
  /** The keys above its own, within its record. */
  scope: string;
  text: string;
  /** The text that shows it, or its place in the data. */
  source: string | Path;
}

/** A table's row, a data file's record, or a run of labelled values. */
export interface Entry {
  cells: Cell[];
  /** The keys that lead to it. */
  trail: string;
  parent?: Entry;
  /** The entries of its list, itself among them. */
  siblings: Entry[];
}

/** Tables, records and labelled values in one form, so that all are read by the same rules. */
export interface Sheet {
  method: "table" | "record" | "statement";
  entries: Entry[];
  /** Its caption, its heading and the page's headline. */
  context: string[];
  line?: Line;
  /** It follows another table with nothing to say how it differs, as the tabs of a results page do. */
  isSequel?: boolean;
  /** Which item of the document's data it is. */
  item?: number;
}

export const lineageOf = (entry: Entry): Entry[] => [
  entry,
  ...(entry.parent ? lineageOf(entry.parent) : []),
];

/** Cites cells, of which the first holds the answer. */
export function citing({ method, item = 0 }: Sheet, cells: readonly Cell[]): Omit<Claim, "value"> {
  const sources = cells.map((cell) => cell.source);
  const paths = sources.filter((source) => typeof source !== "string");
  return { method, evidence: paths.length > 0 ? { item, paths } : [...new Set(sources)].join(" ") };
}

export function listOf(rows: readonly Cell[][]): Entry[] {
  const siblings: Entry[] = [];
  for (const cells of rows) siblings.push({ cells, trail: "", siblings });
  return siblings;
}
