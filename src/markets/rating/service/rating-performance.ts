import type { Context } from "../../../infra/context.ts";
import { performanceOf, type RatingPerformance } from "../performance.ts";
import { listEndings } from "../store/performance.ts";

export const ratingPerformance = async ({ db }: Context): Promise<RatingPerformance> =>
  performanceOf(await listEndings(db));
