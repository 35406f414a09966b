import { takeDown } from "../store/markets.ts";
import { unknownMarket } from "./browse-ratings.ts";
import type { Context } from "./context.ts";
import { forgetStanding } from "./standing.ts";

export async function takeDownMarket({ db }: Context, id: string): Promise<void> {
  if (!(await takeDown(db, id, Date.now()))) throw unknownMarket();
  forgetStanding(id);
}
