import * as z from "zod";
import type { Context } from "../../../infra/context.ts";
import { type ListPage, type PageRequest, pageQuery, paginate } from "../../../shared/paging.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { withOperator } from "../../definition/definition.ts";
import { planSettlement } from "../../plans/service/plan-settlement.ts";
import type { Rating, RatingEntry } from "../rating.ts";
import { windowOver } from "../settleable.ts";
import {
  findCurrentRating,
  type LatestPosition,
  listHistory,
  listLatest,
  type RatingRecord,
} from "../store/ratings.ts";
import { filledIn } from "../stored-rating.ts";

export const unknownMarket = (): Refusal =>
  new Refusal(
    "NOT_FOUND",
    "id: no market has this id. Use the id from a rating, or rate the definition first.",
  );

/** One from before there were plans is planned now. */
const methodOf = async (context: Context, { rating, frozenPlan }: RatingRecord) =>
  rating.settlement ??
  (await planSettlement(context, withOperator(rating.market_definition), frozenPlan)).settlement;

/** A stored rating as it is served. Once its window has ended with no verdict, it says that none will come. */
export async function completeRating(context: Context, record: RatingRecord): Promise<Rating> {
  const rating = filledIn(record.rating, await methodOf(context, record));
  const lapsed = record.unresolved && windowOver(rating.market_definition, Date.now());
  return lapsed && rating.settlement.settleable !== "no"
    ? { ...rating, settlement: { ...rating.settlement, ...lapsed } }
    : rating;
}

export async function getRating(context: Context, id: string): Promise<Rating> {
  const current = await findCurrentRating(context.db, id);
  if (!current) throw unknownMarket();
  return completeRating(context, current);
}

export const latestQuery = pageQuery(z.tuple([z.int(), z.int(), z.int()]));

export const latestRatings = (
  { db }: Context,
  request: PageRequest<LatestPosition>,
): Promise<ListPage<RatingEntry>> =>
  paginate(request, (limit, after) => listLatest(db, limit, after));

export async function ratingHistory(
  context: Context,
  id: string,
  request: PageRequest<[number]>,
): Promise<ListPage<Rating & { took_effect: boolean }>> {
  const page = await paginate(request, (limit, after) => listHistory(context.db, id, limit, after));
  // A market's old ratings share one definition, so it is compiled once.
  const sample = page.items.find(({ rating }) => !rating.settlement) ?? page.items[0];
  if (!sample) throw unknownMarket();
  const method = await methodOf(context, sample);
  const items = page.items.map(({ rating, took_effect }) => ({
    ...filledIn(rating, rating.settlement ?? method),
    took_effect,
  }));
  return { ...page, items };
}
