import * as z from "zod";
import { DAY, timestamp } from "../../../../shared/calendar.ts";
import { backfillStart, feedKey, wholeMinute } from "../../prices.ts";
import type { Feed } from "../../rules.ts";
import { listLatestPrices, surveyPrices, type TimeRange } from "../../store/reports.ts";
import { limitOf } from "./query.ts";
import { report, time, timeOrNull } from "./report.ts";

/** A feed gains 1,440 prices a day for ever, and counting reads each. */
const SURVEYED = 30 * DAY;

const feedSchema = z.object({
  source: z.string(),
  subject: z.string(),
  kind: z.literal("candle"),
  granularity: z.literal("1m"),
});

const describeFeed = ({ source, symbol }: Feed): z.infer<typeof feedSchema> => ({
  source,
  subject: symbol,
  kind: "candle",
  granularity: "1m",
});

const upTo = (cursor: number): TimeRange => ({ from: cursor - SURVEYED + 1, to: cursor });

export const feedsReport = report({
  reply: z.array(
    feedSchema.extend({
      record_count: z.int().describe("In the 30 days up to the watermark."),
      oldest_ts: time.nullable(),
      newest_ts: time.nullable(),
      watermark_ts: time,
    }),
  ),
  async read({ context, competition: { rules, feed_cursor } }) {
    const { feed } = rules;
    if (!feed) return [];
    const surveys = await surveyPrices(context.db, feedKey(feed), upTo(feed_cursor));
    return surveys.map(({ records, oldest, newest }) => ({
      ...describeFeed(feed),
      record_count: records,
      oldest_ts: timeOrNull(oldest),
      newest_ts: timeOrNull(newest),
      watermark_ts: timestamp(feed_cursor),
    }));
  },
});

export const feedTailReport = report({
  query: z.object({ limit: limitOf(20, 200) }),
  reply: z.array(
    feedSchema.extend({
      ts_event: time,
      ts_ingested: time,
      values: z.object({ close: z.number() }),
      meta: z.object({}),
    }),
  ),
  async read({ context, competition: { rules, feed_cursor } }, { limit }) {
    const { feed } = rules;
    if (!feed) return [];
    const prices = await listLatestPrices(context.db, feedKey(feed), upTo(feed_cursor), limit);
    return prices.map((price) => ({
      ...describeFeed(feed),
      ts_event: timestamp(price.time),
      ts_ingested: timestamp(price.ingested_at),
      values: { close: price.close },
      meta: {},
    }));
  },
});

export const backfillFeedsReport = report({
  reply: z.array(feedSchema),
  read: ({ competition: { rules } }) => (rules.feed ? [describeFeed(rules.feed)] : []),
});

const backfillSchema = feedSchema.extend({
  id: z.string().describe("The competition's id."),
  status: z.enum(["pending", "running", "completed"]).describe("One that fails is tried again."),
  error: z.string().nullable().describe("Why its last page could not be read."),
  start_ts: time,
  end_ts: time,
  cursor_ts: time,
  progress_pct: z.number(),
  records_written: z.int().describe("Prices up to the cursor that are still kept."),
  created_at: time,
});

/** A competition has one backfill, which runs from its creation until the feed's cursor gets there. */
export const backfillJobsReport = report({
  reply: z.array(backfillSchema),
  async read({ context, competition }): Promise<z.infer<typeof backfillSchema>[]> {
    const { id, rules, created_at, feed_cursor, feed_error } = competition;
    const { feed } = rules;
    if (!feed) return [];
    const [start, end] = [backfillStart(feed, created_at), wholeMinute(created_at)];
    const cursor = Math.min(feed_cursor, end);
    const isDone = cursor === end;
    const underWay = cursor > start || feed_error ? "running" : "pending";
    const surveys = await surveyPrices(context.db, feedKey(feed), { from: start + 1, to: cursor });
    return surveys.map(({ records }) => ({
      id,
      ...describeFeed(feed),
      status: isDone ? "completed" : underWay,
      error: isDone ? null : feed_error,
      start_ts: timestamp(start),
      end_ts: timestamp(end),
      cursor_ts: timestamp(cursor),
      progress_pct: isDone ? 100 : (100 * (cursor - start)) / (end - start),
      records_written: records,
      created_at: timestamp(created_at),
    }));
  },
});
