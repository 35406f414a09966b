import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import { MINUTE } from "../../../shared/calendar.ts";
import { randomHex } from "../../../shared/digest.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { loadPrices, PAGE_MINUTES } from "../feeds.ts";
import { feedKey, nextOpening, priceQuestion, wholeMinute } from "../prices.ts";
import { type Feed, hasEnded } from "../rules.ts";
import { type Competition, updateCompetition } from "../store/competitions.ts";
import { insertPrices } from "../store/prices.ts";
import { addQuestion } from "../store/questions.ts";
import { feedApi } from "./feed-api.ts";

/** A minute that is still missing after this long is a gap in the feed, not a delay. */
const PUBLISHING_DELAY = 5 * MINUTE;

/** Questions that open in the stretch just read, and that can still be answered. */
function openQuestions(
  { db }: Context,
  { id, rules, feed_cursor, created_at }: Competition,
  feed: Feed,
  cursor: number,
  now: number,
): Statement[] {
  const writes: Statement[] = [];
  const earliest = Math.max(feed_cursor + 1, created_at, now - rules.lead_seconds * 1000 + 1);
  for (
    let opens = nextOpening(feed, earliest);
    opens <= cursor && !hasEnded(rules, opens);
    opens += feed.every_seconds * 1000
  ) {
    const question = priceQuestion(rules, feed, `q_${randomHex(8)}`, opens);
    writes.push(...addQuestion(db, id, String(opens), question, now));
  }
  return writes;
}

/** Reads one page of prices from the cursor on. The cursor moves with the prices, so a backfill resumes where it stopped. */
export async function followFeed(
  context: Context,
  competition: Competition,
  feed: Feed,
): Promise<{ writes: Statement[]; isBehind: boolean }> {
  const { db, settings } = context;
  const { id, feed_cursor: from, feed_retry_at } = competition;
  const now = Date.now();
  const latest = wholeMinute(now);
  const to = Math.min(latest, from + PAGE_MINUTES * MINUTE);
  if (to <= from || now < feed_retry_at) return { writes: [], isBehind: false };
  try {
    const get = feedApi(feed, outboundPolicyOf(context), settings.PYTH_API_KEY);
    const page = await loadPrices(feed, from, to, get);
    const cursor = Math.max(
      from,
      ...page.map(([time]) => time),
      Math.min(to, latest - PUBLISHING_DELAY),
    );
    const writes = [
      insertPrices(db, feedKey(feed), page, now),
      updateCompetition(db, id, { feed_cursor: cursor, feed_error: null }),
    ];
    return {
      writes: [...writes, ...openQuestions(context, competition, feed, cursor, now)],
      isBehind: to < latest,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { message, retryAfterSeconds = 0 } = error;
    return {
      writes: [
        updateCompetition(db, id, {
          feed_error: message,
          feed_retry_at: now + retryAfterSeconds * 1000,
        }),
      ],
      isBehind: false,
    };
  }
}
