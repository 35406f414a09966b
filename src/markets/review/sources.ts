import { isFurtherReading } from "./clauses.ts";
import { findConsensus } from "./consensus.ts";
import { isUsable, linksIn, onePerProvider } from "./links.ts";
import { findPublisher } from "./publishers.ts";
import type { Phrase, Sentence } from "./sentence.ts";

/** Where a listing says that its answer will come from. */
export interface Sources {
  /** The first usable link of each provider, as written. */
  links: string[];
  malformed: string[];
  /** The first mention of a publisher in words. */
  named?: Phrase;
  /** The first appeal to the press at large. */
  consensus?: Phrase;
}

export function readSources(
  title: Sentence,
  terms: readonly Sentence[],
  rules: readonly Sentence[],
  urls: readonly string[],
): Sources {
  const binding = [title, ...terms];
  // Platforms copy every link in the rules into their list of sources, news stories included.
  const background = new Set(rules.filter(isFurtherReading).flatMap(linksIn));
  const cited = binding.flatMap(linksIn);
  const offered = [...urls, ...rules.flatMap(linksIn)].filter((link) => !background.has(link));
  const written = [...new Set([...cited, ...offered])];
  return {
    links: onePerProvider(written),
    malformed: written.filter((link) => !isUsable(link)),
    named: findPublisher(title, terms),
    consensus: findConsensus(binding),
  };
}

export const namesSource = ({ links, named }: Sources): boolean =>
  links.length > 0 || named !== undefined;
