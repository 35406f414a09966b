import type { Context } from "../../../infra/context.ts";
import { findCurrentRating } from "../../rating/store/ratings.ts";

/** What a market's badge shows. */
export interface BadgeState {
  score: number;
  onWatch: boolean;
}

/** Another isolate's change, a takedown included, shows here within this time. */
const LIFETIME_MS = 30_000;
const CAPACITY = 5000;

const recent = new Map<string, { state: BadgeState; expires: number }>();
/** Counts changes, so that a read which overlapped one is not kept. */
let changes = 0;

export function forgetBadgeState(id: string): void {
  recent.delete(id);
  changes++;
}

function freshBadgeState(id: string): BadgeState | undefined {
  const known = recent.get(id);
  return known && known.expires > Date.now() ? known.state : undefined;
}

/** Gives a test of whether a standing may still be shown without another look at the database. */
export const isStillFresh = (id: string, state: BadgeState) => (): boolean =>
  freshBadgeState(id) === state;

/** Served from this isolate's memory while fresh, since badges are most of the traffic. */
export async function findBadgeState({ db }: Context, id: string): Promise<BadgeState | undefined> {
  const known = freshBadgeState(id);
  if (known) return known;
  recent.delete(id);
  const changesBefore = changes;
  const { rating } = (await findCurrentRating(db, id)) ?? {};
  if (!rating) return undefined;
  const state = { score: rating.final_score, onWatch: rating.watch !== undefined };
  if (changes === changesBefore) recent.set(id, { state, expires: Date.now() + LIFETIME_MS });
  const [oldest] = recent.keys();
  if (oldest && recent.size > CAPACITY) recent.delete(oldest);
  return state;
}
