import { MINUTE, SECOND, timestamp } from "../../shared/calendar.ts";
import { profitOf } from "./maths/ground-truth.ts";
import { type ContestQuestion, slotsOf, type Truth } from "./question.ts";
import type { Feed, Rules } from "./rules.ts";

/** A minute's closing price, at the time that the minute ended. */
export type Price = [time: number, close: number];

/** A gap in the feed longer than this voids the questions that need a price from it. */
export const MAX_PRICE_AGE = 2 * MINUTE;

export const feedKey = ({ source, symbol }: Feed): string => `${source}:${symbol}`;

export const wholeMinute = (time: number): number => time - (time % MINUTE);

/** Where reading a feed begins, for a first question at `time`. */
export const backfillStart = ({ backfill_seconds }: Feed, time: number): number =>
  wholeMinute(time - backfill_seconds * SECOND);

/** The first time at or after `time` at which a feed's question opens. */
export const nextOpening = ({ every_seconds }: Feed, time: number): number =>
  Math.ceil(time / (every_seconds * 1000)) * every_seconds * 1000;

export function priceQuestion(
  { asks, lead_seconds }: Rules,
  feed: Feed,
  id: string,
  opens_at: number,
): ContestQuestion {
  const { symbol, horizon_seconds, steps = [horizon_seconds], scale = 1 } = feed;
  const closes_at = opens_at + lead_seconds * 1000;
  return {
    id,
    title: `${symbol} over the ${horizon_seconds / 60} minutes from ${timestamp(closes_at)}`,
    form:
      asks === "density"
        ? { type: "density", horizon_seconds, steps: [...new Set(steps)], scale }
        : { type: "return", horizon_seconds },
    origin: { type: "feed" },
    opens_at,
    closes_at,
  };
}

export const horizonEnd = ({ form, closes_at }: ContestQuestion): number =>
  closes_at + ("horizon_seconds" in form ? form.horizon_seconds * 1000 : 0);

/** What the prices did over a question's horizon; undefined if the feed has a gap there. */
export function truthOfPrices(
  question: ContestQuestion,
  prices: readonly Price[],
): Truth | undefined {
  const byTime = new Map(prices);
  const priceAt = (time: number): number => {
    for (let age = 0; age <= MAX_PRICE_AGE; age += MINUTE) {
      const price = byTime.get(time - age);
      if (price !== undefined) return price;
    }
    return Number.NaN;
  };
  const { form, closes_at: start } = question;
  const truth =
    form.type === "density"
      ? slotsOf(form).map(
          ({ offset, step }) =>
            priceAt(start + (offset + step) * 1000) - priceAt(start + offset * 1000),
        )
      : [profitOf(priceAt(start), priceAt(horizonEnd(question))) ?? Number.NaN];
  return truth.every(Number.isFinite) ? truth : undefined;
}
