import type { Field } from "../../shared/text/measures.ts";
import { STAGE_TERMS } from "../../shared/text/names/events.ts";
import { sayBounds, sayDecision, sayEdges, sayWhether } from "./describe-decision.ts";
import { sayDay, saySpan } from "./describe-time.ts";
import type { ContestPlan, Plan, SeriesPlan } from "./plan.ts";

type Part = string | false | undefined;

// biome-ignore format: a table
const FIELD_WORDS: Record<Field, string> = {
  open: "opening", close: "closing", high: "high", low: "low", mean: "mean",
};
// biome-ignore format: a table
const SCALE_WORDS: Record<number, string> = {
  3: "thousands", 6: "millions", 9: "billions", 12: "trillions",
};
// biome-ignore format: a table
const UNIT_WORDS = new Map(Object.entries({
  $: "dollars", "%": "per cent", in: "inches", ft: "feet", m: "metres", GBX: "pence",
}));
const PART_WORDS = {
  whole: "including any overtime and shoot-out",
  regulation: "counting regulation time only",
  before_shootout: "including any overtime but no shoot-out",
  first_half: "counting the first half only",
};
const DECIDER_WORDS = { overtime: "in overtime", shootout: "in a shoot-out" };

const joined = (separator: string, ...parts: Part[]): string =>
  parts.filter(Boolean).join(separator);

const phrase = (...parts: Part[]): string => joined(" ", ...parts);

function sayFigure({ terms }: SeriesPlan["measure"], field?: Field): string {
  const words = terms.filter((term) => !STAGE_TERMS.has(term));
  return phrase(field && FIELD_WORDS[field], words.join(" ") || "value");
}

function saySubject({ subject: { names, venue }, measure }: SeriesPlan): string {
  const stage = measure.terms.filter((term) => STAGE_TERMS.has(term)).join(" ");
  const all = names.map(([name = ""]) => name);
  // "KELP" says nothing beside "KELP/USDT".
  const things = all
    .filter((name) => !all.some((other) => other.startsWith(`${name}/`)))
    .join(", ");
  const isPrice =
    measure.field === "open" || measure.field === "close" || measure.terms.includes("price");
  return phrase(
    things && `${isPrice ? "of" : "for"} ${things}`,
    stage && `(${stage})`,
    venue && `on ${venue}`,
  );
}

function sayBaseline(
  { measure, when }: SeriesPlan,
  { from, from_field }: Extract<SeriesPlan["operation"], { type: "change" }>,
): string {
  const figure = sayFigure(measure, from_field);
  if (from === "previous") return `the previous ${figure}`;
  const isSameTime = when && saySpan(when) === saySpan(from);
  return isSameTime ? `its ${figure}` : `the ${figure} ${saySpan(from)}`;
}

function sayWorking(plan: SeriesPlan): string {
  const { measure, operation, when } = plan;
  const figure = phrase(sayFigure(measure, measure.field), saySubject(plan));
  const time = when && saySpan(when);
  switch (operation.type) {
    case "value":
      return phrase("the", figure, time);
    case "sum":
      return phrase("the total", figure, time);
    case "mean":
      return phrase("the mean", figure, time);
    case "max":
    case "min":
      return phrase(operation.type === "max" ? "the highest" : "the lowest", figure, time);
    case "count":
      if (operation.of_days)
        return phrase(
          "the number of days",
          time,
          "on which the",
          figure,
          "is",
          sayBounds(operation.size ?? {}),
        );
      return phrase(
        `the ${sayFigure(measure)} count`,
        operation.size && `of size ${sayBounds(operation.size)}`,
        saySubject(plan),
        time,
      );
    case "change":
      return `${phrase(operation.percent ? "the percentage change in the" : "the change in the", figure, time)}, measured from ${sayBaseline(plan, operation)}`;
    case "record":
      return phrase("how far the highest", figure, time, "is above the earlier record");
    case "first":
      return phrase("which level the", figure, "reaches first", time);
  }
}

function sayUnit({ unit, exponent }: SeriesPlan["measure"]): string {
  const scale = exponent ? (SCALE_WORDS[exponent] ?? `units of 10^${exponent}`) : undefined;
  const units = joined(" of ", scale, unit && (UNIT_WORDS.get(unit) ?? unit));
  return units && `in ${units}`;
}

function sayLength(minutes: number): string {
  if (minutes === 24 * 60) return "daily";
  return minutes % 60 === 0 ? `${minutes / 60}-hour` : `${minutes}-minute`;
}

function saySeries(plan: SeriesPlan): string {
  const { decimals, candle_minutes, release, released_on } = plan.measure;
  return joined(
    ", ",
    sayWorking(plan),
    sayUnit(plan.measure),
    candle_minutes !== undefined && `using ${sayLength(candle_minutes)} candles`,
    release && (release === "first" ? "as first published" : "as last revised"),
    released_on && `as released on ${sayDay(Date.parse(released_on))}`,
    decimals !== undefined && `rounded to the nearest ${(10 ** -decimals).toFixed(decimals)}`,
  );
}

function sayResult({ operation, sides }: ContestPlan): string {
  const side = sides[0]?.[0] ?? "the first side";
  switch (operation.type) {
    case "rank":
      return phrase(
        operation.rank === 1 ? "the winner" : `the entrant in place ${operation.rank}`,
        operation.or_better && "or better",
        operation.by_votes && "by votes",
        operation.by_most && `by the most ${operation.by_most}`,
        operation.decided_in && DECIDER_WORDS[operation.decided_in],
        "of",
      );
    case "loser":
      return "the loser of";
    case "total":
      return "the total score in";
    case "score":
      return `the score of ${side} in`;
    case "margin":
      return `the score of ${side}, minus the other side's, in`;
    case "winning_margin":
      return "the winning margin in";
    case "lower_score":
      return "the lower of the two scores in";
    case "exact_score":
      return `whether the score is ${operation.scores.join("–")} for ${side} in`;
    case "best_of":
      return `the first to win ${Math.ceil(operation.games / 2)} games of`;
    case "all_win":
      return `whether ${operation.legs.map(([own]) => own?.[0]).join(" and ")} each win`;
  }
}

function sayContest(plan: ContestPlan): string {
  const { event, sides, when, starts_at, game, part } = plan;
  const match = sides.map(([name]) => name).join(" v ");
  const result = sayResult(plan);
  const isMatchKnown = sides.length === 2 && !event;
  const unnamed = plan.operation.type === "all_win" ? "game" : "contest";
  const contest = isMatchKnown ? match : `the ${event || unnamed}`;
  return joined(
    ", ",
    phrase(
      result,
      game !== undefined && `game ${game} of`,
      contest,
      sides.length === 1 && !result.includes(match) && `with ${match}`,
      sides.length === 2 && event && `(${match})`,
      when && saySpan(when),
    ),
    starts_at && `starting at ${starts_at.slice(11, 16)} UTC`,
    part && PART_WORDS[part],
  );
}

/** A plan in a sentence each for what is measured, how that decides, and its edges. */
export function describePlan(plan: Plan): string {
  const measured = plan.family === "series" ? saySeries(plan) : sayContest(plan);
  const isWhether = ["exact_score", "all_win"].includes(plan.operation.type);
  const decide = isWhether ? sayWhether : sayDecision;
  const waits = plan.family === "series" && plan.waits_for_end;
  const isApproached = "approached" in plan.operation && plan.operation.approached;
  const edges = joined(
    "; ",
    ...sayEdges(plan.edges),
    isApproached && "the level counts only if the period starts short of it",
    waits && "it waits for the period to end",
  );
  return phrase(
    `It settles on ${measured}.`,
    decide(plan.decision),
    edges && `${edges.charAt(0).toUpperCase()}${edges.slice(1)}.`,
  );
}
