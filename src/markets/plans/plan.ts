import * as z from "zod";
import { expected, text } from "../../shared/fields.ts";
import { FIELDS } from "../../shared/text/measures.ts";
import { isLocalTime, isZoneName } from "./span.ts";

/** Raise it when the same plan would mean something else. */
export const PLAN_VERSION = 1;

const name = text("a name", 200);
const names = z.array(name).max(20);
const localTime = z
  .string()
  .refine(isLocalTime, "must be a local time that exists, such as 2027-03-14T18:00")
  .describe("On the clock of the zone, as 2027-03-14T18:00.");

const zone = z
  .string()
  .refine(isZoneName, "must be an IANA zone, UTC, or an offset such as UTC+02:00")
  .describe("Left out, days are as the source dates them.");

const span = z
  .strictObject({ start: localTime, end: localTime, zone: zone.optional() })
  .refine(({ start, end }) => start <= end, "must not end before it starts")
  .meta({ id: "PlanSpan", description: "The end is excluded. An instant ends as it starts." });

const bounds = z.strictObject({
  above: z.number().optional(),
  at_least: z.number().optional(),
  below: z.number().optional(),
  at_most: z.number().optional(),
});

const decision = z
  .discriminatedUnion("type", [
    z.strictObject({ type: z.literal("number") }),
    z.strictObject({
      type: z.literal("brackets"),
      brackets: z
        .array(bounds.extend({ outcome: name }))
        .min(1)
        .max(400),
      otherwise: name.optional(),
    }),
    z.strictObject({
      type: z.literal("names"),
      entrants: z.array(z.strictObject({ outcome: name, names: names.min(1) })).max(200),
      otherwise: name.optional().describe("For an entrant who is surely none of these."),
    }),
  ])
  .meta({ id: "PlanDecision" });

const edge = z
  .strictObject({
    case: z.enum(["tie", "postponed", "cancelled", "suspended", "neither"]),
    gives: z
      .enum(["outcome", "split", "void", "wait"])
      .describe("A split pays every outcome alike."),
    outcome: name.optional(),
    beyond: localTime
      .optional()
      .describe("A game that starts, or is resumed, before this still counts."),
  })
  .meta({ id: "PlanEdge" });

const common = {
  version: z.literal(PLAN_VERSION),
  decision,
  edges: z.array(edge).max(10).default([]),
};

const field = z.enum(FIELDS).optional();

const seriesOperation = z.discriminatedUnion("type", [
  z.strictObject({ type: z.enum(["value", "sum", "mean"]) }),
  z.strictObject({
    type: z.enum(["max", "min"]),
    continuous: z.boolean().describe("Whether what lies between two readings counts."),
    approached: z
      .boolean()
      .optional()
      .describe("The level counts only if the period starts short of it."),
  }),
  z.strictObject({
    type: z.literal("count"),
    size: bounds.optional(),
    of_days: z.boolean().optional().describe("It counts the days whose figure is of that size."),
  }),
  z.strictObject({
    type: z.literal("change"),
    from: z.union([span, z.literal("previous")]),
    from_field: field,
    percent: z.boolean(),
  }),
  z
    .strictObject({ type: z.literal("record") })
    .describe("The period's high, less the highest before it."),
  z
    .strictObject({ type: z.literal("first") })
    .describe("The value at which a bracket is first entered."),
]);

const seriesPlan = z.strictObject({
  family: z.literal("series"),
  ...common,
  subject: z.strictObject({
    names: z.array(names.min(1)).max(10).describe("Each thing that is named, with its aliases."),
    venue: name.optional(),
  }),
  measure: z.strictObject({
    terms: names,
    field,
    unit: name.optional(),
    exponent: z.int().min(0).max(12).optional().describe("The answer is in 10 to this power."),
    decimals: z
      .int()
      .min(0)
      .max(12)
      .optional()
      .describe("Rounded to this many, halves away from zero."),
    candle_minutes: z.int().positive().optional(),
    release: z.enum(["first", "latest"]).optional(),
    released_on: z.iso.date().optional(),
  }),
  when: span.optional(),
  waits_for_end: z.boolean().optional().describe("It never settles before its period is over."),
  operation: seriesOperation,
});

const contestOperation = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("rank"),
    rank: z.int().positive(),
    or_better: z
      .boolean()
      .optional()
      .describe("Whether the first side takes this place or a higher one."),
    by_votes: z.boolean().optional().describe("The most votes, whether or not they elect."),
    by_most: name.optional().describe("The figure of which the most is first, such as seats."),
    decided_in: z.enum(["overtime", "shootout"]).optional(),
  }),
  z
    .strictObject({
      type: z.enum(["loser", "total", "score", "margin", "winning_margin", "lower_score"]),
    })
    .describe("A score and a margin are the first side's."),
  z
    .strictObject({ type: z.literal("exact_score"), scores: z.array(z.int()).length(2) })
    .describe("1 if so, else 0."),
  z
    .strictObject({ type: z.literal("best_of"), games: z.int().positive().max(99) })
    .describe("The side that first wins more than half of so many games in the period."),
  z
    .strictObject({
      type: z.literal("all_win"),
      legs: z
        .array(z.array(names.min(1)).min(1).max(2))
        .min(2)
        .max(8),
    })
    .describe("A parlay: 1 if the first side of every leg wins its game, else 0."),
]);

const contestPlan = z.strictObject({
  family: z.literal("contest"),
  ...common,
  event: z
    .union([z.literal(""), text("the event's name", 400)])
    .describe("The competition and round, if named."),
  sides: z.array(names.min(1)).max(2),
  when: span.optional(),
  starts_at: z.iso.datetime().optional(),
  game: z.int().positive().optional().describe("Which game of a double-header."),
  part: z
    .enum(["whole", "regulation", "first_half", "before_shootout"])
    .optional()
    .describe("The whole takes in any overtime and shoot-out."),
  operation: contestOperation,
});

export const planSchema = z
  .discriminatedUnion(
    "family",
    [seriesPlan, contestPlan],
    expected('a plan whose family is "series" or "contest"'),
  )
  .meta({ id: "Plan" });

export type Plan = z.infer<typeof planSchema>;
export type SeriesPlan = z.infer<typeof seriesPlan>;
export type ContestPlan = z.infer<typeof contestPlan>;
export type Bounds = z.infer<typeof bounds>;
export type Decision = z.infer<typeof decision>;
export type Edge = z.infer<typeof edge>;
