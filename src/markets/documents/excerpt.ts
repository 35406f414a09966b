import { clip } from "../../shared/text/strings.ts";
import type { SourceDocument } from "./document.ts";
import type { Hit } from "./search.ts";

/** The share of an excerpt kept for the opening prose, which may be in a language the query is not. */
const OPENING_SHARE = 0.35;
const NEIGHBOURED_HITS = 12;

export const GAP_MARK = "…";

const headerOf = ({ title, published }: SourceDocument): string =>
  [title && `Title: ${clip(title, 200)}`, published && `Published: ${published}`]
    .filter(Boolean)
    .join("\n");

/** Passages in the document's order, with a mark between any two that are not neighbours. */
export function renderExcerpt(document: SourceDocument, chosen: readonly Hit[]): string {
  const lines = [headerOf(document)];
  let previous: Hit | undefined;
  let shown = "";
  for (const hit of chosen.toSorted((a, b) => a.position - b.position)) {
    const { context, text } = hit.passage;
    if (previous && hit.position !== previous.position + 1) lines.push(GAP_MARK);
    if (context && context !== shown && context !== text) lines.push(`[${context}]`);
    // A link in the midst of the content does not end its section.
    if (hit.passage.region !== "chrome") shown = context;
    lines.push(text);
    previous = hit;
  }
  return lines.filter(Boolean).join("\n");
}

/** The passages that bear on a query, as many as can be rendered in `budget` characters. */
export function selectExcerpt(
  document: SourceDocument,
  ranked: readonly Hit[],
  budget: number,
): Hit[] {
  const inOrder = ranked.toSorted((a, b) => a.position - b.position);
  const placed = new Map(ranked.map((hit) => [hit.position, hit]));
  const chosen = new Set<Hit>();
  const contexts = new Set<string>();
  let length = headerOf(document).length;
  const take = (hits: Iterable<Hit | undefined>, limit: number): void => {
    for (const hit of hits) {
      if (!hit || chosen.has(hit) || hit.passage.region === "hidden") continue;
      const { text, context } = hit.passage;
      const cost = text.length + 3 + (contexts.has(context) ? 0 : context.length + 3);
      if (length + cost > limit) continue;
      length += cost;
      chosen.add(hit);
      contexts.add(context);
    }
  };

  const main = inOrder.filter(({ passage }) => passage.region === "main");
  const opening = main.filter(
    ({ passage }) => passage.kind === "prose" && passage.text.length > 40,
  );
  const matching = ranked.filter((hit) => hit.score > 0);
  const best = matching.slice(0, NEIGHBOURED_HITS);
  take(best, budget * 0.4);
  take(opening, length + budget * OPENING_SHARE);
  // A score often sits in the line after the team's name.
  take(
    best.flatMap(({ position }) => [1, -1, 2].map((step) => placed.get(position + step))),
    budget * 0.85,
  );
  // A scoreboard's names are links, which otherwise count as the site's furniture.
  take(
    matching.flatMap((hit) => {
      const [score, next] = [placed.get(hit.position + 1), placed.get(hit.position + 2)];
      const isScore = score?.passage.region === "main" && /^\d{1,3}$/.test(score.passage.text);
      return isScore ? [hit, score, next] : [];
    }),
    budget * 0.9,
  );
  take(
    matching.filter(({ passage }) => passage.region !== "chrome"),
    budget,
  );
  take(main, budget);

  // A context is shown again after an interruption, which the estimate above leaves out.
  const kept = [...chosen];
  while (kept.length > 0 && renderExcerpt(document, kept).length > budget) kept.pop();
  return kept;
}

/** Copied, so that its slices do not keep the whole source alive. */
export const excerptOf = (
  document: SourceDocument,
  ranked: readonly Hit[],
  budget: number,
): string => structuredClone(renderExcerpt(document, selectExcerpt(document, ranked, budget)));
