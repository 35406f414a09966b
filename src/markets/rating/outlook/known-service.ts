// The outlook of a known service's reply. No model reads one, so what the plan cannot read, nothing will.
import { compareAliases } from "../../../shared/text/names/compare.ts";
import type { Format } from "../../formats/format.ts";
import { timeLikeness } from "../../plans/evaluate/fixture-time.ts";
import type { ContestPlan, Plan } from "../../plans/plan.ts";
import { periodAsked } from "./address.ts";
import { doubtful, likely, never, type SourceOutlook } from "./outlook.ts";
import { judgeSubject } from "./subject.ts";
import type { SourceView } from "./view.ts";

function judgeScoreboard({ results, miss, url }: SourceView, plan: ContestPlan): SourceOutlook {
  if (miss === "not_final") return likely("It lists the asked game, which is not over yet.");
  if (results.length === 0)
    return likely("It lists no games yet for the time that it is asked for.");
  const thatDay = results.filter((result) => timeLikeness(plan, result) === "day");
  const mayBeListed = thatDay.some(({ entrants }) =>
    plan.sides.every((side) =>
      entrants.some(({ names }) => compareAliases(side, names) !== "different"),
    ),
  );
  if (thatDay.length > 0 && !mayBeListed)
    return never("It lists that day's games, and the asked one is not among them.");
  if (thatDay.length > 0)
    return doubtful("The asked game cannot be told among those that it lists.");
  const isOfSetTime = Number.isFinite(periodAsked(new URL(url)).end);
  // The other legs of a parlay, and the rest of a series, are on later pages.
  if (plan.operation.type === "best_of" && miss === "other_subject")
    return doubtful("It lists no game between the asked sides.");
  return isOfSetTime || miss === "not_covered"
    ? likely("Its address covers the asked time, for which it lists nothing yet.")
    : doubtful("It lists other days' games, and its address does not ask for the market's.");
}

export function judgeServiceReply(view: SourceView, service: Format, plan: Plan): SourceOutlook {
  const { series, events, results } = view.kinds;
  const [wanted, other] =
    plan.family === "contest" ? [results, series || events] : [series || events, results];
  if (other && !wanted)
    return never(`It is a feed (${service.name}) of another kind of fact than is asked for.`);
  if (plan.family === "contest") return judgeScoreboard(view, plan);
  if (view.miss === "other_subject" || view.miss === "other_measure" || view.miss === "other_unit")
    return (
      judgeSubject(view) ??
      doubtful(`The plan finds none of its figures (${service.name}) to be the asked one.`)
    );
  return likely(`It is a known feed (${service.name}) that does not hold the asked time yet.`);
}
