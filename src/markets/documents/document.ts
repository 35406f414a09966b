import type { Json } from "../../shared/json.ts";
import { SourceFault } from "../../shared/source-fault.ts";

/** The page's own content, the site's furniture around it, or markup that a browser does not show. */
export type Region = "main" | "chrome" | "hidden";

export interface TextBlock {
  kind: "heading" | "paragraph";
  region: Region;
  text: string;
  /** A heading's rank, from 1 to 6. */
  level?: number;
}

export interface Row {
  /** One for each column; a cell that spans several is repeated. A ragged row keeps its own length. */
  cells: string[];
  /** The row as it reads in the source. */
  text: string;
}

export interface Table {
  kind: "table";
  region: Region;
  caption: string;
  /** One name for each column, or empty if the table has no header. */
  header: string[];
  rows: Row[];
  /** The chosen one of the tabs above it, such as "Domestic". */
  tab?: string;
  /** What separates a CSV's cells, which is evidence of its decimal mark. */
  delimiter?: string;
}

export type Block = TextBlock | Table;

/** What every source becomes, whatever its format. */
export interface SourceDocument {
  format: "html" | "json" | "xml" | "csv" | "text" | "pdf";
  title: string;
  /** The declared language's primary subtag, such as "de". */
  language?: string;
  /** The declared day of publication, in the publisher's own zone, as YYYY-MM-DD. */
  published?: string;
  /** The day on which a PDF says that it was made, as YYYY-MM-DD. */
  created?: string;
  blocks: Block[];
  /** A JSON or XML body, or the JSON-LD and application state embedded in a page. */
  data: Json[];
  /** The text that each item of `data` was parsed from, for quoting. */
  written: string[];
}

export const DOCUMENT_LIMITS = {
  bytes: 4 * 1024 * 1024,
  elementDepth: 2000,
  dataDepth: 64,
  dataValues: 400_000,
  tableCells: 400_000,
  markupCells: 300_000,
  blocks: 100_000,
  pdfPages: 100,
} as const;

export function assertWithin(amount: number, limit: number, what: string): void {
  if (amount > limit) {
    throw new SourceFault(
      "TOO_LARGE",
      `is too large: more than ${limit.toLocaleString("en")} ${what}`,
    );
  }
}
