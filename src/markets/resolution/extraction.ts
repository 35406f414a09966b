import type { SourceDocument } from "../documents/document.ts";

export interface Source {
  /** Masked. A fragment, if there is one, is a JSONPath that pins the value. */
  url: string;
  document: SourceDocument;
}

/** What one reader makes of one source. "Could not tell" is `no_answer`, never a guess. */
export type Extraction = {
  /** How it was read: "jsonpath", "record", "table", "scoreline", "statement", "built_in" or "model". */
  method: string;
} & (
  | {
      status: "answer";
      /** A number, a listed outcome exactly as listed, or an unlisted answer as the source names it. */
      value: string | number;
      /** Words that are really in the document, and that hold the value. */
      quote: string;
      /** Where in a data file the quote is, as a JSONPath. */
      locator?: string;
    }
  | { status: "no_answer"; reason: string }
);
