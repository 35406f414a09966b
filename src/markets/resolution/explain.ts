// The evaluator's codes and figures, in words.
import { timestamp } from "../../shared/calendar.ts";
import { clip, count } from "../../shared/text/strings.ts";
import type { Decided, Evaluation, Gap, Ground, Working } from "../plans/evaluate/evaluation.ts";
import type { Bounds, Edge, Plan } from "../plans/plan.ts";
import type { Citation, Extraction } from "./extraction.ts";

const MAX_CITATIONS = 40;

const REASONS: Record<Gap["code"], string> = {
  no_facts: "The source states no figure or result that can be read with certainty",
  other_subject: "The source is not surely about the subject or event that is asked",
  other_measure: "The source does not give the measure that is asked",
  other_time: "The source has nothing for the time that is asked, on the market's clock",
  other_unit: "The source's figure is not surely in a unit that converts to the one asked",
  other_release: "The source does not show that its figure is the release that is asked",
  too_little_detail: "The source does not have the detail that the market turns on",
  missing_value: "The source marks the figure as missing",
  not_covered: "The source does not cover the whole period",
  not_final: "The source's figure or result is not final",
  several_games:
    "The sides met more than once that day, and the market does not say which game counts",
  unknown_name: "The source gives a name that may or may not be a listed one",
  unruled_case: "The source shows a case for which the market has no rule",
  conflict: "The source gives more than one answer",
  no_outcome: "The source's figure falls under no listed outcome, or under several",
};

export function reasonOf({ code, found, missing = [] }: Gap): string {
  const [first] = code === "not_covered" ? missing : [];
  const lacks = first && `nothing from ${timestamp(first.start)} to ${timestamp(first.end)}`;
  const detail = found ?? lacks;
  return `${REASONS[code]}${detail ? ` (${clip(detail, 200).toWellFormed()})` : ""}.`;
}

const RELATIONS: Record<keyof Bounds, string> = {
  above: "above",
  at_least: "at least",
  below: "below",
  at_most: "at most",
};

const EDGES: Record<Edge["case"], string> = {
  tie: "It was a tie",
  postponed: "It was postponed",
  cancelled: "It was cancelled",
  suspended: "It was suspended",
  neither: "Neither level was reached",
};

// biome-ignore format: a table
const FIGURES: Record<Plan["operation"]["type"], string> = {
  value: "The figure", sum: "The sum", mean: "The mean", max: "The highest", min: "The lowest", count: "The count",
  change: "The change", record: "The new high less the old", first: "The first figure at a level",
  rank: "The place", loser: "The place", total: "The total", score: "The score", margin: "The margin",
  winning_margin: "The winning margin", lower_score: "The lower score", exact_score: "The match with the asked score",
  best_of: "The games won", all_win: "The parlay",
};

const withUnit = (figure: string, unit: string | undefined): string => {
  if (unit === "$") return `$${figure}`;
  return unit ? `${figure}${/^[%°]/.test(unit) ? "" : " "}${unit}` : figure;
};

function figureInWords({ operation }: Plan, working: Working): string | undefined {
  const { figure, unit, operands, bracket = {}, isEarly } = working;
  if (figure === undefined || operation.type === "exact_score") return undefined;
  if (operation.type === "all_win") return figure === "1" ? "Every leg won" : "A leg did not win";
  const isOfMany = (working.count ?? 0) > 1 && operation.type !== "count";
  const bounds = Object.entries(RELATIONS).flatMap(([relation, words]) => {
    const level = bracket[relation as keyof Bounds];
    return level === undefined ? [] : `${words} ${level}`;
  });
  return [
    FIGURES[operation.type],
    isOfMany && ` of ${count(working.count ?? 0, "figure")}`,
    isEarly && operation.type !== "first" && " so far",
    operands && `, from ${operands[0]} to ${operands[1]},`,
    ` is ${withUnit(figure, unit)}`,
    bounds.length > 0 && `, which is ${bounds.join(" and ")}`,
  ]
    .filter(Boolean)
    .join("");
}

function placingInWords({ operation }: Plan, { name }: Working): string | undefined {
  if (name === undefined) return undefined;
  if (operation.type === "loser") return `${name} lost`;
  return operation.type === "rank" && operation.rank > 1
    ? `${name} took place ${operation.rank}`
    : `${name} won`;
}

function workingOf(plan: Plan, decided: Decided): string {
  const { working } = decided;
  const scores = working.entrants?.flatMap(({ names, score }) =>
    score === undefined ? [] : `${names[0]} ${score}`,
  );
  const steps = [
    scores?.join(", "),
    working.edge
      ? EDGES[working.edge]
      : (figureInWords(plan, working) ?? placingInWords(plan, working)),
  ].filter(Boolean);
  const sum = clip(steps.join(". "), 500).toWellFormed();
  if (decided.status === "void")
    return `${sum}, so the market's own rules ${decided.isSplit ? "split it evenly" : "void it"}.`;
  const isItself = plan.decision.type === "number" || decided.value === working.name;
  return isItself ? `${sum}.` : `${sum}, so the outcome is "${decided.value}".`;
}

/** An evaluation as a reading reports it. `cite` finds the words that some facts stand in. */
export function extractionOf(
  evaluation: Evaluation,
  plan: Plan,
  cite: (grounds: readonly Ground[]) => Citation[],
): Extraction {
  const none = (reason: string): Extraction => ({
    method: "built_in",
    status: "no_answer",
    reason,
  });
  if (evaluation.status === "none") return none(reasonOf(evaluation));
  const { grounds } = evaluation;
  const citations = cite(grounds.slice(0, MAX_CITATIONS)).slice(0, MAX_CITATIONS);
  const [main] = citations;
  if (!main || !grounds[0]) return none("No passage of the source can be quoted for the answer.");
  const working = workingOf(plan, evaluation);
  const proof = { method: grounds[0].method, ...main, citations, working };
  return evaluation.status === "answer"
    ? { status: "answer", value: evaluation.value, ...proof }
    : { status: "no_answer", reason: working, void: true, ...proof };
}
