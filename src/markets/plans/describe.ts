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
const PART_WORDS = {
  whole: "with any overtime and shoot-out",
  regulation: "in regulation time",
  first_half: "in the first half",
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
  const things = names.map(([name]) => name).join(", ");
  return phrase(things && `for ${things}`, stage && `(${stage})`, venue && `on ${venue}`);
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
      return phrase(
        operation.type === "max" ? "the highest" : "the lowest",
        figure,
        time,
        operation.approached && "if it starts short of the level",
      );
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
      return phrase(
        operation.percent ? "the percentage by which the" : "the amount by which the",
        figure,
        time,
        "exceeds the",
        operation.from === "previous" && "previous",
        sayFigure(measure, operation.from_field),
        operation.from !== "previous" && saySpan(operation.from),
      );
    case "record":
      return phrase("the amount by which the highest", figure, time, "exceeds any before it");
    case "first":
      return phrase("the first of the levels reached by the", figure, time);
  }
}

function sayUnit({ unit, exponent }: SeriesPlan["measure"]): string {
  const scale = exponent ? (SCALE_WORDS[exponent] ?? `units of 10^${exponent}`) : undefined;
  const units = joined(" of ", scale, unit === "in" ? "inches" : unit);
  return units && `in ${units}`;
}

function saySeries(plan: SeriesPlan): string {
  const { decimals, candle_minutes, release, released_on } = plan.measure;
  return joined(
    ", ",
    sayWorking(plan),
    sayUnit(plan.measure),
    candle_minutes !== undefined && `by ${candle_minutes}-minute candles`,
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
      return `the final lead of ${side} in`;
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

/** A plan in a sentence, and a second for its edges. */
export function describePlan(plan: Plan): string {
  const measured = plan.family === "series" ? saySeries(plan) : sayContest(plan);
  const isWhether = ["exact_score", "all_win"].includes(plan.operation.type);
  const decide = isWhether ? sayWhether : sayDecision;
  const waits = plan.family === "series" && plan.waits_for_end;
  const edges = joined("; ", ...sayEdges(plan.edges), waits && "it waits for the period to end");
  return phrase(
    `An exact plan settles it on ${measured}: ${decide(plan.decision)}.`,
    edges && `${edges.charAt(0).toUpperCase()}${edges.slice(1)}.`,
  );
}
