import type { FetchPolicy } from "../../../infra/fetch/guarded-fetch.ts";
import type { Definition } from "../../definition/definition.ts";
import { MAX_LATER_PAGES } from "../../formats/format.ts";
import type { Plan } from "../../plans/plan.ts";
import { type FetchedSource, readSources } from "../../sources/service/read-sources.ts";
import { readExactly } from "../exact.ts";
import type { Extraction } from "../extraction.ts";
import type { Reading } from "../resolution.ts";

/** A source's pages are held together, so only this much of them, in characters. */
export const MAX_HELD = 3 * 1024 * 1024;

export const sizeOf = ({ document }: FetchedSource): number =>
  document.written.reduce((sum, text) => sum + text.length, 0);

/** Asks for further pages, round by round, until the source answers or none could help. */
export async function readPages(
  first: FetchedSource,
  start: Extraction,
  { definition, plan }: { definition: Definition; plan: Plan | null },
  policy: FetchPolicy,
): Promise<Extraction & Pick<Reading, "pages">> {
  const later = { asked: [] as string[], read: [] as FetchedSource[] };
  let held = sizeOf(first);
  let extraction = start;
  while ("next" in extraction && later.asked.length < MAX_LATER_PAGES) {
    const urls = extraction.next?.slice(0, MAX_LATER_PAGES - later.asked.length) ?? [];
    if (urls.length === 0) break;
    later.asked.push(...urls);
    const results = await readSources(urls, policy, (page) => {
      held += sizeOf(page);
      return held <= MAX_HELD && page.provider === first.provider ? page : undefined;
    });
    const pages = results.flatMap((result) => ("notes" in result && result.notes) || []);
    later.read.push(...pages);
    extraction = readExactly(first, definition, plan, Date.now(), later);
    // A service that refuses one page is not pressed for finer ones.
    if (pages.length < urls.length) break;
  }
  const pages = later.read.map(({ url, sha256 }) => ({ url, content_sha256: sha256 }));
  return pages.length > 0 ? { ...extraction, pages } : extraction;
}
