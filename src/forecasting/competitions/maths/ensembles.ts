import * as z from "zod";
import { choice, expected, text } from "../../../shared/fields.ts";
import { sumOf } from "../../scoring/statistics/summary.ts";
import { objectOf } from "../fields.ts";
import { METRIC_KEYS, type Metrics } from "./metrics.ts";
import { TINY, varianceOf } from "./numbers.ts";

const filterSchema = z.union(
  [
    z.strictObject({ top_n: z.int().min(1, expected("a whole number from 1")) }),
    z.strictObject({ metric: z.enum(["value", ...METRIC_KEYS]), min: z.number() }),
  ],
  expected('{"top_n": 5} or {"metric": "ic", "min": 0}, with any metric'),
);

export const ensembleSchema = objectOf({
  name: text("a name for the ensemble", 60),
  strategy: choice(["equal_weight", "inverse_variance"]).default("equal_weight"),
  filter: filterSchema.optional(),
});

export type Ensemble = z.infer<typeof ensembleSchema>;

export const filtersByMetric = ({ filter }: Ensemble): boolean =>
  filter !== undefined && "metric" in filter && filter.metric !== "value";

export interface Member {
  id: string;
  /** Higher is better; null for an entrant who has no score yet. */
  value: number | null;
  metrics: Metrics;
  scores: readonly number[];
}

function admitted(filter: Ensemble["filter"], members: readonly Member[]): readonly Member[] {
  if (!filter) return members;
  // Values are often negative, so a missing one that counted as 0 would beat them all.
  const standing = ({ value }: Member): number => value ?? -Number.MAX_VALUE;
  if ("top_n" in filter) {
    const best = members.toSorted((a, b) => standing(b) - standing(a)).slice(0, filter.top_n);
    return members.filter((member) => best.includes(member));
  }
  const { metric, min } = filter;
  return members.filter(
    (member) => (metric === "value" ? standing(member) : (member.metrics[metric] ?? 0)) >= min,
  );
}

/** Favours steady scores, good or bad, and so is not the default. */
function inverseVariance({ scores }: Member): number {
  const variance = varianceOf(scores);
  return variance < TINY ? 1 : 1 / variance;
}

/** For the members that pass the filter, in their order. The weights total 1, if there are any. */
export function weightsOf(
  { strategy, filter }: Ensemble,
  members: readonly Member[],
): Map<string, number> {
  const weightOf = strategy === "equal_weight" ? () => 1 : inverseVariance;
  const raw = admitted(filter, members).map((member) => [member.id, weightOf(member)] as const);
  const total = sumOf(raw.map(([, weight]) => weight));
  return new Map(raw.map(([id, weight]) => [id, weight / total]));
}

/** Position by position, for lists of one length. Empty if no part has any weight. */
export function weightedMean(
  parts: readonly { weight: number; values: readonly number[] }[],
): number[] {
  const weighted = parts.filter(({ weight }) => weight > 0);
  const total = sumOf(weighted.map(({ weight }) => weight));
  return (weighted[0]?.values ?? []).map(
    (_, at) => sumOf(weighted.map(({ weight, values }) => weight * (values[at] ?? 0))) / total,
  );
}
