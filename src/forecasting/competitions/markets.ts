// What a market's prices and settlement mean for the question that asks about it.
import type { PlatformMarket } from "../../markets/platforms/platform.ts";
import { sumOf } from "../scoring/statistics/summary.ts";
import type { Form, QuestionOutcome, Truth } from "./question.ts";

/** A market's prices in the outcomes' order, scaled to total 1. */
export function pricesFor(
  outcomes: readonly string[],
  prices: PlatformMarket["prices"],
): number[] | undefined {
  const values = outcomes.map((outcome) => Math.max(0, Number(prices?.[outcome]) || 0));
  const sum = sumOf(values);
  return sum > 0 ? values.map((value) => value / sum) : undefined;
}

export function outcomeOfAnswer(answer: string | number, form: Form): QuestionOutcome {
  if (form.type !== "choice") return typeof answer === "number" ? [answer] : "void";
  const index = form.outcomes.indexOf(String(answer));
  return index < 0 ? "void" : [index];
}

/** A value beyond the platform's range is also beyond the question's, unless that reaches further. */
function beyondRange(
  side: string | number,
  { range }: PlatformMarket,
  form: Form,
): Truth | undefined {
  if (form.type !== "continuous" || !range) return undefined;
  const width = form.max - form.min;
  if (side === "above_upper_bound" && form.max <= range.max) return [form.max + width];
  return side === "below_lower_bound" && form.min >= range.min ? [form.min - width] : undefined;
}

export function importedOutcome(market: PlatformMarket, form: Form, now: number): QuestionOutcome {
  if (now < (market.finalAt ?? 0)) return "pending";
  const { settlement } = market;
  if (settlement.status === "resolved")
    return (
      beyondRange(settlement.outcome, market, form) ?? outcomeOfAnswer(settlement.outcome, form)
    );
  return settlement.status === "void" || settlement.status === "split" ? "void" : "pending";
}

/**
 * Whether a market, read after its question's close, shows that it was undecided until then: it is
 * still trading, or it stopped on schedule. A settled one does not, since it may have settled earlier.
 */
export function isOpenPastClose(
  { settlement, listing }: PlatformMarket,
  closesAt: number,
  now: number,
): boolean {
  if (settlement.status === "open") return true;
  const stopped = Date.parse(listing.close_time ?? "");
  return settlement.status === "closed" && closesAt <= stopped && stopped <= now;
}
