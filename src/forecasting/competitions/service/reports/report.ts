import * as z from "zod";
import type { Context } from "../../../../infra/context.ts";
import { timestamp } from "../../../../shared/calendar.ts";
import { METRIC_KEYS, type MetricKey } from "../../maths/metrics.ts";
import { feedKey } from "../../prices.ts";
import type { Rules } from "../../rules.ts";
import type { Competition } from "../../store/competitions.ts";

/** What a request for a report names: its competition, and any other parts of its path. */
export interface ReportTarget {
  context: Context;
  competition: Competition;
  params: Record<string, string>;
}

/** One report: what it takes, what it gives, and how it is read. */
export interface Report<Query = unknown, Reply = unknown> {
  query?: z.ZodType<Query>;
  reply: z.ZodType<Reply>;
  read(subject: ReportTarget, query: Query): NoInfer<Reply> | Promise<NoInfer<Reply>>;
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
