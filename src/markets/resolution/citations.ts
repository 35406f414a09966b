import { clip } from "../../shared/text/strings.ts";
import type { SourceDocument } from "../documents/document.ts";
import { extentsOf } from "../documents/locate.ts";
import { givesOrders } from "../documents/orders.ts";
import { jsonPath } from "../documents/records.ts";
import type { Evidence } from "../formats/facts.ts";
import type { Citation } from "./extraction.ts";

const MAX_QUOTE = 400;

/** Values that stand close together are quoted as one stretch of the file, and others one by one. */
function citeData(
  text: string,
  places: readonly (Citation & { start: number; end: number })[],
): Citation[] {
  const [main] = places;
  const start = Math.min(...places.map((place) => place.start));
  const end = Math.max(...places.map((place) => place.end));
  if (main && end - start <= MAX_QUOTE)
    return [{ quote: text.slice(start, end), locator: main.locator }];
  return places.map(({ quote, locator }) => ({ quote, locator }));
}

/** The words of a document, as it was written, that each piece of evidence stands for. */
export function citationsOf(document: SourceDocument, evidence: readonly Evidence[]): Citation[] {
  const inData = evidence.filter((each) => typeof each !== "string");
  // One pass over each item of data finds all its paths.
  const extents = new Map(
    Array.from(Map.groupBy(inData, ({ item }) => item)).flatMap(([item, own]) => {
      const paths = own.flatMap((each) => each.paths);
      return extentsOf(document, item, paths).map((extent, at) => [paths[at], extent] as const);
    }),
  );
  const citations = evidence.flatMap((each): Citation[] => {
    if (typeof each === "string") return [{ quote: each.length > 1000 ? clip(each, 1000) : each }];
    const text = document.written[each.item] ?? "";
    const places = each.paths.flatMap((path) => {
      const extent = extents.get(path);
      if (!extent) return [];
      const quote = text.slice(extent.start, Math.min(extent.end, extent.start + MAX_QUOTE));
      return { ...extent, quote, locator: jsonPath(path) };
    });
    return citeData(text, places);
  });
  if (citations.some(({ quote }) => !quote || givesOrders(quote))) return [];
  // Copied, so that slices do not keep the whole source alive.
  return structuredClone(citations.map((each) => ({ ...each, quote: each.quote.toWellFormed() })));
}
