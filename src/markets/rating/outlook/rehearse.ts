// Tries a plan on an earlier date, round or edition of the document that is to settle it.
import { DAY, MINUTE, type Period } from "../../../shared/calendar.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { STAGE_TERMS } from "../../../shared/text/names/events.ts";
import { clip } from "../../../shared/text/strings.ts";
import type { Facts, Result, Series } from "../../formats/facts.ts";
import type { Source } from "../../formats/format.ts";
import { saySpan } from "../../plans/describe-time.ts";
import { lengthOf } from "../../plans/evaluate/clock.ts";
import { evaluate } from "../../plans/evaluate/evaluate.ts";
import type { ContestPlan, Plan } from "../../plans/plan.ts";
import { localTime, wallPeriodOf } from "../../plans/span.ts";
import { citationsOf } from "../../resolution/citations.ts";
import { type DatedPlan, planEndingBy } from "./earlier.ts";
import type { Rehearsal } from "./outlook.ts";
import type { SourceView } from "./view.ts";

export const MAX_QUOTE = 240;
/** Each try is a pass over the document's facts. */
const MAX_TRIES = 4;
const MAX_DATED_POINTS = 20_000;

function sayWhen(plan: Plan): string {
  const sides = plan.family === "contest" ? plan.sides.map(([name]) => name).join(" v ") : "";
  return clip([sides, plan.when && saySpan(plan.when)].filter(Boolean).join(" "), MAX_QUOTE);
}

export function tryPlan(
  plan: Plan,
  { document, facts, now }: Pick<Source, "document"> & { facts: Facts; now: number },
): Rehearsal | undefined {
  const evaluation = evaluate(plan, facts, now);
  if (evaluation.status !== "answer") return undefined;
  const evidence = evaluation.grounds.slice(0, 1).map((ground) => ground.evidence);
  const [citation] = citationsOf(document, evidence);
  const quote = citation && clip(citation.quote, MAX_QUOTE).toWellFormed();
  return quote ? { when: sayWhen(plan), value: evaluation.value, quote } : undefined;
}

function firstRehearsal(plans: readonly Plan[], view: SourceView): Rehearsal | undefined {
  const distinct = new Map(plans.map((plan) => [JSON.stringify(plan), plan]));
  for (const plan of [...distinct.values()].slice(0, MAX_TRIES)) {
    const rehearsal = tryPlan(plan, view);
    if (rehearsal) return rehearsal;
  }
  return undefined;
}

/** A long series is in order of time, one way or the other, so its two ends are enough. */
function* sampledPeriods(series: readonly Series[]): Generator<Period | undefined> {
  const reach = Math.ceil(MAX_DATED_POINTS / 2 / series.length);
  for (const each of series)
    for (let at = 0; at < Math.min(reach, each.size); at++)
      yield* [each.periodAt(at), each.periodAt(each.size - 1 - at)];
}

/** The periods that a source has figures for and that have begun, the latest first. */
export function historyOf({ series, now }: SourceView): Period[] {
  const periods = new Map<number, Period>();
  for (const period of sampledPeriods(series))
    if (period && period.start <= now) periods.set(period.end, period);
  return [...periods.values()].sort((a, b) => b.end - a.end);
}

export function rehearseSeries(
  plan: DatedPlan,
  history: readonly Period[],
  view: SourceView,
): Rehearsal | undefined {
  const asked = wallPeriodOf(plan.when);
  const ends = history.map(({ end }) => end).filter((end) => end <= view.now && end < asked.end);
  const [latest] = ends;
  const first = history.at(-1);
  if (latest === undefined || !first) return undefined;
  // A feed of less than a day's candles has no like time of day.
  const step = latest - first.start < DAY ? lengthOf(asked) || lengthOf(first) || MINUTE : DAY;
  const limits = [...ends.slice(0, 2), ...[1, 2, 3].map((steps) => latest - steps * step)];
  return firstRehearsal(
    limits.map((limit) => planEndingBy(plan, limit, step)),
    view,
  );
}

/** The plan as it would have been written for a contest that is over. */
function planFor(plan: ContestPlan, { kind, entrants, period, labels }: Result): ContestPlan {
  const isRound = kind === "match" && entrants.length === 2;
  const competition = termsOf(plan.event).filter((term) => !STAGE_TERMS.has(term));
  const round = labels.filter(({ role }) => role === "event").map(({ text }) => text);
  const named = entrants.slice(0, 200).map(({ names }) => ({
    outcome: names[0] ?? "",
    names: [...names],
  }));
  return {
    ...plan,
    event: isRound ? [...competition, ...round].join(" ") : plan.event,
    sides: isRound ? named.map(({ names }) => names) : [],
    when: period && { start: localTime(period.start), end: localTime(period.end) },
    starts_at: undefined,
    game: undefined,
    decision:
      plan.decision.type === "names" ? { type: "names", entrants: named } : { type: "number" },
    edges: [],
  };
}

export function rehearseContest(plan: ContestPlan, view: SourceView): Rehearsal | undefined {
  const finished = view.results
    .filter(({ status, kind, period }) => status === "final" && (kind === "match" || period))
    .sort((a, b) => (b.period?.start ?? 0) - (a.period?.start ?? 0));
  return firstRehearsal(
    finished.slice(0, MAX_TRIES).map((result) => planFor(plan, result)),
    view,
  );
}
