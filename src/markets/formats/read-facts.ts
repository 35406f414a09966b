import { addressOf } from "./address.ts";
import { withCaveats } from "./caveats.ts";
import type { Described, Facts, Label } from "./facts.ts";
import type { Format, Source } from "./format.ts";
import { GENERIC_FORMATS, SERVICE_FORMATS } from "./formats.ts";

export interface SourceFacts {
  facts: Facts;
  /** The service's format that knew the document, if one did. */
  service?: Format;
}

const isIdentity = ({ role }: Label): boolean => role === "entity" || role === "symbol";

/** The document has the last word: the address fills in only what it leaves unsaid. */
function* withAddress<Fact extends Described>(
  lists: readonly ((() => Iterable<Fact>) | undefined)[],
  url: URL,
): Generator<Fact> {
  const { labels, address } = addressOf(url);
  for (const list of lists)
    for (const fact of list?.() ?? []) {
      const isSaid = (label: Label): boolean =>
        fact.labels.some(
          (own) => own.role === label.role || (isIdentity(own) && isIdentity(label)),
        );
      yield {
        ...fact,
        address,
        labels: [...fact.labels, ...labels.filter((each) => !isSaid(each))],
      };
    }
}

/** All that a document states, by its service's format if it has one, and otherwise by every generic one. */
export function readFacts({ url, document }: Source): SourceFacts {
  const address = new URL(url);
  for (const format of SERVICE_FORMATS) {
    const facts = format.read(document, address);
    if (facts) return { facts, service: format };
  }
  const all = GENERIC_FORMATS.flatMap((format) => format.read(document, address) ?? []);
  const listed =
    <Fact extends Described>(listOf: (facts: Facts) => (() => Iterable<Fact>) | undefined) =>
    (): Iterable<Fact> =>
      withAddress(all.map(listOf), address);
  const facts = {
    series: listed(({ series }) => series),
    events: listed(({ events }) => events),
    results: listed(({ results }) => results),
  };
  return { facts: withCaveats(facts, document) };
}

/** The facts of a source's later pages, with its first's. Only that page's format may read them. */
export function withPages(first: Facts, service: Format, later: readonly Source[]): Facts {
  const pages = [first, ...later.map(({ url, document }) => service.read(document, new URL(url)))];
  const joined =
    <Fact extends Described>(listOf: (facts: Facts) => Iterable<Fact> | undefined) =>
    (): Fact[] =>
      pages.flatMap((facts = {}, page) =>
        Array.from(listOf(facts) ?? [], (fact) => ({ ...fact, page })),
      );
  return {
    series: joined((facts) => facts.series?.()),
    events: joined((facts) => facts.events?.()),
    results: joined((facts) => facts.results?.()),
  };
}
