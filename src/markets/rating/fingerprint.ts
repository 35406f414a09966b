import { quickHash } from "../../shared/digest.ts";
import { wordsOf } from "../../shared/text/words.ts";
import type { Hit } from "../documents/search.ts";

/** What shows that two pages are not independent. */
export interface Fingerprint {
  /** The smallest hashes of the page's runs of words: a sample that copies of a text share. */
  sketch: number[];
  /** The news agency that the page credits. */
  agency?: string;
}

const RUN_LENGTH = 5;
const SKETCH_SIZE = 64;
const SAMPLED_PASSAGES = 60;
const MIN_RUNS = 8;
/** Anyone might word a one-line result alike, so it takes more than that to be a copy. */
const MIN_COPIED_RUNS = 24;
const SHARED_SHARE = 0.6;
const AGENCY_CREDIT =
  /\((AP|Reuters|AFP|dpa|ANSA|EFE|Xinhua|Yonhap|Kyodo|PTI)\)|(?:[Pp]owered|[Dd]ata provided|[Dd]ata supplied) by ([A-Z][A-Za-z]{2,20})/;

export function fingerprintOf(ranked: readonly Hit[]): Fingerprint {
  const texts = ranked
    .filter(({ passage }) => passage.region === "main")
    .slice(0, SAMPLED_PASSAGES)
    .map(({ passage }) => passage.text);
  const hashes = new Set<number>();
  for (const words of texts.map(wordsOf)) {
    for (let at = 0; at + RUN_LENGTH <= words.length; at++)
      hashes.add(quickHash(words.slice(at, at + RUN_LENGTH).join(" ")));
  }
  const agency = AGENCY_CREDIT.exec(texts.join("\n"))?.slice(1).find(Boolean);
  return { sketch: [...hashes].sort((a, b) => a - b).slice(0, SKETCH_SIZE), agency };
}

/** What two pages have in common, in words that follow "both carry", if they are not independent. */
export function sharedOrigin(
  a: Fingerprint,
  b: Fingerprint,
  minRuns = MIN_RUNS,
): string | undefined {
  // Compare only the range of hashes that both sketches cover.
  const ceiling = Math.min(...[a, b].map(({ sketch }) => sketch[SKETCH_SIZE - 1] ?? Infinity));
  const [left = [], right = []] = [a, b].map(({ sketch }) =>
    sketch.filter((value) => value <= ceiling),
  );
  const smaller = Math.min(left.length, right.length);
  const shared = left.filter((value) => right.includes(value)).length;
  if (smaller >= minRuns && shared >= smaller * SHARED_SHARE) return "the same text";
  return a.agency && a.agency === b.agency ? `a feed from ${a.agency}` : undefined;
}

export const isCopy = (a: Fingerprint, b: Fingerprint): boolean =>
  sharedOrigin(a, b, MIN_COPIED_RUNS) !== undefined;
