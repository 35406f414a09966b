// The way in. It loads every format, so a service imports it only when it has sources to judge.
import { search } from "../../documents/search.ts";
import type { Source } from "../../formats/format.ts";
import { type PageNotes, takeNotes } from "../observation.ts";
import { judgeSource } from "./judge-source.ts";
import type { AskedMarket } from "./view.ts";

export function noteSource(
  { url, finalUrl, document }: Source & { finalUrl: string },
  market: AskedMarket,
): PageNotes {
  const { query, definition } = market;
  const hits = search(document, query);
  const notes = takeNotes(document, query, finalUrl, definition.source_urls.length, hits);
  const source = { url, finalUrl, document, hits, relevance: notes.relevance };
  return { ...notes, ...judgeSource(source, market) };
}
