import { count } from "../../../shared/text/strings.ts";
import { replacing } from "../better-sources.ts";
import { type CapRule, CEILINGS } from "../ceiling.ts";
import { sourceRelevancy } from "../criteria/source-relevancy.ts";
import { isPromising } from "../outlook/outlook.ts";

export const weakQuorum: CapRule = ({ definition: { min_agreement: quorum }, sources }) => {
  const weak = sources.filter(({ notes }) => !isPromising(notes.outlook));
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
  const pages = weak.length === 1 ? "another provider's page" : "other providers' pages";
  return [
    {
      ...cap,
      criterion: sourceRelevancy.key,
      action: `Replace ${weak.map(({ url }) => url).join(", ")} with ${pages} of record for this very event or figure.`,
      change: { sources: weak.reduce((all, source) => replacing(source, all), sources) },
    },
  ];
};
