import { addressOf } from "./address.ts";
import type { Described, Facts, Label } from "./facts.ts";
import type { Source } from "./format.ts";
import { GENERIC_FORMATS, SERVICE_FORMATS } from "./formats.ts";

export interface SourceFacts {
  facts: Facts;
  /** The name of the service's format that knew the document, if one did. */
  service?: string;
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
    if (facts) return { facts, service: format.name };
  }
  const all = GENERIC_FORMATS.flatMap((format) => format.read(document, address) ?? []);
  return {
    facts: {
      series: () =>
        withAddress(
          all.map(({ series }) => series),
          address,
        ),
      events: () =>
        withAddress(
          all.map(({ events }) => events),
          address,
        ),
      results: () =>
        withAddress(
          all.map(({ results }) => results),
          address,
        ),
    },
  };
}
