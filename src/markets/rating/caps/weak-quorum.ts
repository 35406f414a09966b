import { count } from "../../../shared/text/strings.ts";
import { type CapRule, CEILINGS } from "../ceiling.ts";
import { sourceRelevancy } from "../criteria/source-relevancy.ts";
import type { ReadSource } from "../observation.ts";

export const isPromising = ({ notes: { outlook } }: ReadSource): boolean =>
  outlook.outlook === "proven" || outlook.outlook === "likely";

/** The best that could take a source's place. */
const replaced = ({ notes, ...source }: ReadSource): ReadSource => ({
  ...source,
  notes: {
    ...notes,
    outlook: { outlook: "proven", reason: "" },
    relevance: {
      ...notes.relevance,
      ...{ coverage: 1, focus: 1, answerable: 1, pageDate: 1, urlDate: 1, otherPeriod: false },
    },
  },
});

export const weakQuorum: CapRule = ({ definition: { min_agreement: quorum }, sources }) => {
  const weak = sources.filter((source) => !isPromising(source));
  const promising = sources.length - weak.length;
  if (weak.length === 0 || promising >= quorum) return [];
  const possible = sources.filter(({ notes }) => notes.outlook.outlook !== "never").length;
  const needs = `min_agreement is ${quorum}, but`;
  const of = `of ${count(sources.length, "source")}`;
  const cap =
    possible < quorum
      ? {
          code: "QUORUM_UNREACHABLE",
          ceiling: CEILINGS.unresolvable,
          message: `${needs} ${sources.length - possible} ${of} will never hold the answer.`,
        }
      : {
          code: "QUORUM_NEEDS_DOUBTFUL_SOURCE",
          ceiling: CEILINGS.doubtful,
          message: `${needs} ${weak.length} ${of} will probably not hold the answer.`,
        };
  const pages = weak.length === 1 ? "a page" : "pages";
  return [
    {
      ...cap,
      criterion: sourceRelevancy.key,
      action: `Replace ${weak.map(({ url }) => url).join(", ")} with ${pages} of record for this very event or figure.`,
      change: { sources: sources.map((each) => (isPromising(each) ? each : replaced(each))) },
    },
  ];
};
