// How sources' outlooks have moved since a rating. Only a move between promising and not, or down to never, counts.
import type { ReadSource } from "../observation.ts";
import { isFailedRehearsal, isPromising, type SourceOutlook } from "./outlook.ts";

function levelOf(outlook: SourceOutlook): number {
  if (isPromising(outlook)) return 2;
  return outlook.outlook === "doubtful" ? 1 : 0;
}

export interface OutlookChanges {
  /** What is now wrong with each source that got worse. */
  declines: string[];
  hasImproved: boolean;
}

/** `sources` have not been rehearsed by request, so what such a request once found still stands. */
export function outlookChanges(
  rated: readonly (SourceOutlook & { url: string })[],
  sources: readonly ReadSource[],
): OutlookChanges {
  const moves = sources.flatMap(({ url, notes: { outlook, trial } }) => {
    const before = rated.find((each) => each.url === url);
    if (!before || (trial && isFailedRehearsal(before))) return [];
    return { url, outlook, rise: levelOf(outlook) - levelOf(before) };
  });
  return {
    declines: moves
      .filter(({ rise }) => rise < 0)
      .map(
        ({ url, outlook }) =>
          `${url}: ${outlook.reason} [OUTLOOK_${outlook.outlook.toUpperCase()}]`,
      ),
    hasImproved: moves.some(({ rise }) => rise > 0),
  };
}
