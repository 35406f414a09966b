import * as z from "zod";
import { METRIC_KEYS, type MetricKey } from "../../../competitions/maths/metrics.ts";
import { feedKey } from "../../../competitions/prices.ts";
import type { Rules } from "../../../competitions/rules.ts";
import type { Standing } from "../../../competitions/standings.ts";
import { expected, instant, shown, typed } from "../../../market/fields.ts";
import { invalid, Refusal } from "../../../market/refusal.ts";
import type { Stretch } from "../../../store/competition-reports.ts";
import type { Competition } from "../../../store/competitions.ts";
import { timestamp } from "../../../text/calendar.ts";
import type { Context } from "../../context.ts";

/** What a request for a report names: its competition, and any other parts of its path. */
export interface Subject {
  context: Context;
  competition: Competition;
  params: Record<string, string>;
}

/** One report: what it takes, what it gives, and how it is read. */
export interface Report<Query = unknown, Reply = unknown> {
  query?: z.ZodType<Query>;
  reply: z.ZodType<Reply>;
  read(subject: Subject, query: Query): NoInfer<Reply> | Promise<NoInfer<Reply>>;
}

export const report = <Query, Reply>(definition: Report<Query, Reply>): Report<Query, Reply> =>
  definition;

export const time = z.iso.datetime();

export const timeOrNull = (at: number | null): string | null =>
  at === null ? null : timestamp(at);

/** Absent for an entrant with no scored forecast. */
export const metricFields = Object.fromEntries(
  METRIC_KEYS.map((key) => [key, z.number().optional()]),
) as Record<MetricKey, z.ZodOptional<z.ZodNumber>>;

export function wholeNumber(min: number, max: number) {
  const fault = expected(`a whole number from ${min} to ${max}`);
  return typed(
    (text) => (/^\d+$/.test(text) ? Number(text) : text),
    z.int(fault).min(min, fault).max(max, fault),
  );
}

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
export function stretchOf(
  query: { start?: string; end?: string; since?: string; until?: string },
  latest: number,
): Stretch {
  const [first, last] = [query.start ?? query.since, query.end ?? query.until];
  const [from, to] = [first ? Date.parse(first) : 0, last ? Date.parse(last) : Infinity];
  if (first && from > to)
    throw invalid([
      query.start ? "start: is after end; swap them" : "since: is after until; swap them",
    ]);
  return { from, to: Math.min(to, latest) };
}

export function standingOf({ standings }: Competition, id: string, field: string): Standing {
  const standing = standings.find(({ entrant_id }) => entrant_id === id);
  if (!standing)
    throw new Refusal(
      "NOT_FOUND",
      `${field}: ${shown(id)} is not on this competition's leaderboard. A new entrant joins it at the next scoring cycle.`,
    );
  return standing;
}

/** The entrants that a query names, or else all of them, with ensembles only on request. */
export function chosen(
  competition: Competition,
  query: { projectIds?: string[]; model_id?: string; include_ensembles?: boolean },
): Standing[] {
  const { projectIds, model_id, include_ensembles } = query;
  if (model_id) return [standingOf(competition, model_id, "model_id")];
  if (projectIds?.length)
    return Array.from(new Set(projectIds), (id) => standingOf(competition, id, "projectIds"));
  return competition.standings.filter(({ kind }) => include_ensembles || kind !== "ensemble");
}

export const idsOf = (standings: readonly Standing[]): string[] =>
  standings.map(({ entrant_id }) => entrant_id);

export const scopeSchema = z.object({
  scope_key: z.string(),
  scope: z.object({
    asks: z.string(),
    subject: z.string().optional(),
    horizon_seconds: z.int().optional(),
  }),
});

/** A competition asks one kind of question, so it has one scope. */
export const scopeOf = ({ asks, feed }: Rules): z.infer<typeof scopeSchema> => ({
  scope_key: feed ? `${feedKey(feed)}:${feed.horizon_seconds}` : "markets",
  scope: { asks, subject: feed?.symbol, horizon_seconds: feed?.horizon_seconds },
});
