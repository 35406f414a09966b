// What the formats know of the place that a JSONPath pins.
import type { Period } from "../../shared/calendar.ts";
import type { Path } from "../documents/records.ts";
import type { Evidence, Point, Result, Series } from "./facts.ts";
import type { Source } from "./format.ts";
import { readFacts } from "./read-facts.ts";
import { statusAt } from "./structured/status-at.ts";

export interface PinnedFact {
  status: Result["status"];
  /** Set where the value is a point of a series. */
  figure?: { series: Series; point: Point; period?: Period };
}

/** How many steps a path shares with the main one of some evidence. */
function sharedSteps(evidence: Evidence, item: number, path: Path): number {
  if (typeof evidence === "string" || evidence.item !== item) return -1;
  const [own = []] = evidence.paths;
  const parting = path.findIndex((step, at) => step !== own[at]);
  return parting < 0 ? path.length : parting;
}

export function factAt(source: Source, item: number, path: Path): PinnedFact {
  const { facts, service } = readFacts(source);
  const declared = statusAt(source.document.data[item] ?? null, path);
  if (declared !== "final") return { status: declared };
  for (const series of facts.series?.() ?? [])
    for (let index = 0; index < series.size; index++) {
      const point = series.pointAt(index);
      if (sharedSteps(point.evidence, item, path) === path.length)
        return { status: point.status, figure: { series, point, period: series.periodAt(index) } };
    }
  // Of a service's games, the value is part of the one whose own values lie nearest to it.
  const results = service ? [...(facts.results?.() ?? [])] : [];
  const depths = results.map(({ evidence }) => sharedSteps(evidence, item, path));
  const deepest = depths.reduce((most, depth) => Math.max(most, depth), 0);
  const [only, other] = results.filter((_, at) => depths[at] === deepest);
  return { status: only && !other ? only.status : "final" };
}
