// What to change, and what each change alone would gain. Where it can, it grades the changed market to find out.
import { moveWindow } from "./caps/window-too-early.ts";
import { cappingFlawsOf } from "./caps.ts";
import type { CappingFlaw, Circumstances } from "./ceiling.ts";
import type { Assessment, Criterion, Remedy } from "./criterion.ts";
import type { Observation } from "./observation.ts";
import type { Improvement } from "./rating.ts";
import { cappedTotalOf, type Part, round } from "./scores.ts";

export interface Assessed extends Part {
  criterion: Criterion;
  assessment: Assessment;
  byModel: boolean;
}

type Advice = Omit<Remedy, "gain"> & { criterion: string; gain?: number };

/** A model is not asked again, so its scores move only by what its own advice promises. */
function scoreAfter(
  { criterion: key, gain = 0, change }: Advice,
  market: Observation & Circumstances,
  assessed: readonly Assessed[],
): number {
  const changed = { ...market, ...change };
  const parts = assessed.map(({ criterion, weight, score, byModel }) => ({
    weight,
    score:
      change && !byModel
        ? criterion.assess(changed).score
        : score + (criterion.key === key ? gain : 0),
  }));
  return cappedTotalOf(parts, cappingFlawsOf(changed));
}

export function improvementsOf(
  market: Observation & Circumstances,
  assessed: readonly Assessed[],
  flaws: readonly CappingFlaw[],
): Improvement[] {
  const current = cappedTotalOf(assessed, flaws);
  const moved = market.window && moveWindow(market, market.window);
  const priced = (advice: Advice): Improvement => {
    const followed = advice.action === moved?.action ? moved : advice;
    const points = round(scoreAfter(followed, market, assessed) - current, 1);
    return { criterion: advice.criterion, action: advice.action, points };
  };
  const lifts = flaws.map(priced).map((lift) => ({ ...lift, points: Math.max(0, lift.points) }));
  // A lift that replaces sources says all that their criterion would.
  const covered = flaws.filter(({ change }) => change.sources).map(({ criterion }) => criterion);
  const others = assessed
    .filter(({ criterion }) => !covered.includes(criterion.key))
    .flatMap(({ criterion, assessment }) =>
      assessment.remedies.map((remedy) => priced({ ...remedy, criterion: criterion.key })),
    )
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points);
  return [...lifts, ...others].filter(
    (each, at, all) => all.findIndex(({ action }) => action === each.action) === at,
  );
}
