import * as z from "zod";
import { feedKey } from "../../../competitions/prices.ts";
import type { Feed } from "../../../competitions/rules.ts";
import {
  listLatestPrices,
  type Stretch,
  surveyPrices,
} from "../../../store/competition-reports.ts";
import { DAY, timestamp } from "../../../text/calendar.ts";
import { limitOf, report, time, timeOrNull } from "./report.ts";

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

const upTo = (cursor: number): Stretch => ({ from: cursor - SURVEYED + 1, to: cursor });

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
