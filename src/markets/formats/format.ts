import type { SourceDocument } from "../documents/document.ts";
import type { Facts } from "./facts.ts";

/** Raise it when the same bytes would give other facts. */
export const FORMATS_VERSION = 1;

export interface Source {
  /** Masked. A fragment, if there is one, is a JSONPath that pins the value. */
  url: string;
  document: SourceDocument;
}

/** One kind of document. It never sees a prompt, so it cannot read what it hopes to find. */
export interface Format {
  name: string;
  /** Undefined for a document of another shape. The host is never looked at, but the path and query are. */
  read(document: SourceDocument, url: URL): Facts | undefined;
}
