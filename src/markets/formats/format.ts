import type { Period } from "../../shared/calendar.ts";
import type { SourceDocument } from "../documents/document.ts";
import type { Plan } from "../plans/plan.ts";
import type { Facts } from "./facts.ts";

/** Raise it when the same bytes would give other facts. */
export const FORMATS_VERSION = 1;

/** The most requests that one reading of a source may add to its first. */
export const MAX_LATER_PAGES = 15;

export interface Source {
  /** Masked. A fragment, if there is one, is a JSONPath that pins the value. */
  url: string;
  document: SourceDocument;
}

export interface Address {
  url: string;
  /** What a market's creator should know of it, such as that it stands in for another source. */
  note: string;
}

/** How far the reading of one source has got. */
export interface Search {
  /** The source's own URL comes first. */
  asked: readonly [URL, ...URL[]];
  missing: readonly Period[];
  now: number;
}

/** One kind of document. It never sees a prompt, so it cannot read what it hopes to find. */
export interface Format {
  name: string;
  /** Undefined for a document of another shape. The host is never looked at, but the path and query are. */
  read(document: SourceDocument, url: URL): Facts | undefined;
  /** Where its service has the data for a plan. */
  locate?(plan: Plan): Address | undefined;
  /** The next pages, on the host of the first, that could supply what is missing. */
  follow?(plan: Plan, search: Search): URL[];
}
