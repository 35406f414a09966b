import type { Context } from "../../../infra/context.ts";
import { forgetBadgeState } from "../../badges/service/badge-state.ts";
import { takeDown } from "../../definition/store/markets.ts";
import { unknownMarket } from "./browse-ratings.ts";

export async function takeDownMarket({ db }: Context, id: string): Promise<void> {
  if (!(await takeDown(db, id, Date.now()))) throw unknownMarket();
  forgetBadgeState(id);
}
