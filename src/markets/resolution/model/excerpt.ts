// What a model is shown of a source, kept in the pieces that its quotes are checked against.
import { clip } from "../../../shared/text/strings.ts";
import type { Definition } from "../../definition/definition.ts";
import type { SourceDocument } from "../../documents/document.ts";
import { GAP_MARK, renderExcerpt, selectExcerpt } from "../../documents/excerpt.ts";
import { givesOrders, withoutOrders } from "../../documents/orders.ts";
import { type Passage, passagesOf } from "../../documents/passages.ts";
import { queryOf } from "../../documents/query.ts";
import { quotableText } from "../../documents/quote.ts";
import { type Hit, search } from "../../documents/search.ts";
import type { Source } from "../extraction.ts";

export const EXCERPT_LENGTH = 12_000;
/** Of a longer document only the excerpt is kept while the model works. */
const KEPT_LENGTH = 200_000;
/** Room for a mark on a line of its own, at each end. */
const MARGIN = 2 * (GAP_MARK.length + 1);

export interface Excerpt extends Pick<SourceDocument, "title" | "language" | "published"> {
  url: string;
  /** As the model sees it. */
  text: string;
  /** Its passages, in runs that no gap breaks. */
  stretches: readonly (readonly Passage[])[];
  /** Whether any of the document's own content is left out. */
  hasGaps: boolean;
  /** The document as it is written, for citing a row or a record. Empty if it is long. */
  original: string;
}

function withoutPlantedOrders(hits: readonly Hit[], quotable: string): Hit[] {
  const inOrder = hits.toSorted((a, b) => a.position - b.position);
  return withoutOrders(inOrder, ({ passage }) => passage.text)
    .filter(({ passage }) => !givesOrders(passage.context))
    .filter(
      // A passage is cut from a longer block, whose orders may lie in another passage.
      ({ passage }) => passage.kind !== "prose" || quotable.includes(passage.text.slice(0, 60)),
    );
}

/** The places of the content that is left out, up to the first that follows all that is shown. */
function omittedFrom(document: SourceDocument, shown: readonly Hit[]): number[] {
  const positions = new Set(shown.map(({ position }) => position));
  const end = shown.at(-1)?.position ?? -1;
  const omitted: number[] = [];
  let position = 0;
  for (const { region } of passagesOf(document)) {
    if (region === "main" && !positions.has(position)) {
      omitted.push(position);
      if (position > end) break;
    }
    position++;
  }
  return omitted;
}

function stretchesOf(shown: readonly Hit[]): Passage[][] {
  const runs = Map.groupBy(shown, ({ position }, at) => position - at);
  return Array.from(runs.values(), (run) => run.map(({ passage }) => passage));
}

export function takeExcerpt({ url, document }: Source, definition: Definition): Excerpt {
  const title = givesOrders(document.title) ? "" : clip(document.title, 200);
  const quotable = quotableText(document);
  const ranked = search(document, queryOf(definition));
  const shown = withoutPlantedOrders(
    selectExcerpt(document, ranked, EXCERPT_LENGTH - MARGIN),
    quotable,
  );
  const omitted = omittedFrom(document, shown);
  const lines = [
    omitted.some((position) => position < (shown[0]?.position ?? 0)) && GAP_MARK,
    renderExcerpt({ ...document, title }, shown),
    omitted.some((position) => position > (shown.at(-1)?.position ?? -1)) && GAP_MARK,
  ];
  // Copied, so that its slices do not keep the whole source alive.
  return structuredClone({
    url,
    title,
    language: document.language,
    published: document.published,
    text: lines.filter(Boolean).join("\n"),
    stretches: stretchesOf(shown),
    hasGaps: omitted.length > 0,
    original: quotable.length <= KEPT_LENGTH ? quotable : "",
  });
}

/** The passages of a document that a model is sent. */
export const excerptFor = (document: SourceDocument, definition: Definition): string =>
  takeExcerpt({ url: "", document }, definition).text;
