// The query parameters that reports share.

import * as z from "zod";
import { instant, typed } from "../../../../shared/fields.ts";
import { invalid } from "../../../../shared/refusal.ts";
import { whole } from "../../fields.ts";
import type { TimeRange } from "../../store/reports.ts";

export const wholeNumber = (min: number, max: number) =>
  typed((text) => (/^\d+$/.test(text) ? Number(text) : text), whole(min, max));

export const limitOf = (usual: number, most: number) => wholeNumber(1, most).default(usual);

export const modelId = z.string().trim().optional().describe("Only this entrant.");

export const seriesFields = {
  projectIds: z
    .string()
    .transform((ids) => ids.split(",").flatMap((id) => id.trim() || []))
    .optional()
    .describe("Entrants' ids, with commas between. By default, all."),
  start: instant().optional(),
  end: instant().optional(),
};

export const sinceAndUntil = { since: instant().optional(), until: instant().optional() };

/** Without a bound it reaches back to the beginning, or on to `latest`, which it never passes. */
export function timeRangeOf(
  query: { start?: string; end?: string; since?: string; until?: string },
  latest: number,
): TimeRange {
  const [first, last] = [query.start ?? query.since, query.end ?? query.until];
  const [from, to] = [first ? Date.parse(first) : 0, last ? Date.parse(last) : Infinity];
  if (first && from > to)
    throw invalid([
      query.start ? "start: is after end; swap them" : "since: is after until; swap them",
    ]);
  return { from, to: Math.min(to, latest) };
}
