import * as z from "zod";
import type { Context } from "../../../infra/context.ts";
import { type ListPage, type PageRequest, pageQuery, paginate } from "../../../shared/paging.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Rating, RatingEntry } from "../rating.ts";
import {
  findCurrentRating,
  type LatestPosition,
  listHistory,
  listLatest,
} from "../store/ratings.ts";

export const unknownMarket = (): Refusal =>
  new Refusal(
    "NOT_FOUND",
    "id: no market has this id. Use the id from a rating, or rate the definition first.",
  );

export async function getRating({ db }: Context, id: string): Promise<Rating> {
  const current = await findCurrentRating(db, id);
  if (!current) throw unknownMarket();
  return current.rating;
}

export const latestQuery = pageQuery(z.tuple([z.int(), z.int(), z.int()]));

export const latestRatings = (
  { db }: Context,
  request: PageRequest<LatestPosition>,
): Promise<ListPage<RatingEntry>> =>
  paginate(request, (limit, after) => listLatest(db, limit, after));

export async function ratingHistory(
  { db }: Context,
  id: string,
  request: PageRequest<[number]>,
): Promise<ListPage<Rating & { took_effect: boolean }>> {
  const page = await paginate(request, (limit, after) => listHistory(db, id, limit, after));
  if (page.items.length === 0) throw unknownMarket();
  return page;
}
