// What POST /v0/scores takes and gives. This file imports no scoring code, so routes can declare it cheaply.
import * as z from "zod";
import { choice } from "../../../shared/fields.ts";

export const MAX_UPLOAD_BYTES = 16 * 2 ** 20;
export const SCALES = ["fraction", "percent"] as const;

export const scoreSettingsSchema = z.object({
  method: z.string().optional().describe("A key from /v0/scores/methods; brier by default."),
  scale: choice(SCALES)
    .optional()
    .describe("Whether 1 means certain or 1%. Inferred where that is safe."),
  price_scale: choice(SCALES).optional().describe("The same for market_price."),
  encoding: z.string().optional().describe("The code page of files that are not Unicode."),
});

const name = z.union([z.string(), z.number()]);
const probability = z.union([z.number(), z.string()]);
const time = z.string().describe("RFC 3339, or a date.");

const forecastSchema = z
  .looseObject({
    forecaster: name,
    question: name,
    probability: probability.describe("Of yes, on a binary question."),
    outcome: z.union([z.number(), z.boolean(), z.string()]).nullable(),
    time,
    category: z.string(),
    market_price: probability,
    probabilities: z.array(z.number().nullable()).describe("One for each option."),
    cdf: z.array(z.number()).describe("At even steps across a continuous question's range."),
  })
  .partial()
  .required({ forecaster: true, question: true });

const questionSchema = z
  .looseObject({
    id: name,
    type: z.enum(["binary", "multiple_choice", "continuous", "point"]),
    options: z.array(z.string()),
    min: z.number(),
    max: z.number(),
    outcome: z.unknown().describe("Yes or no, an option, or a value; null while unresolved."),
    open_time: time,
    close_time: time,
  })
  .partial()
  .required({ id: true });

/** Describes the JSON body. The readers check it, since they name rows and take synonyms. */
export const scoreRequestSchema = scoreSettingsSchema.omit({ encoding: true }).extend({
  options: z.record(z.string(), z.unknown()).optional().describe("The method's options."),
  rows: z.array(forecastSchema).optional().describe("One for each forecast."),
  csv: z.string().optional().describe("The same rows as CSV text."),
  questions: z
    .array(questionSchema)
    .optional()
    .describe("For questions that are timed, or not binary."),
});

export type ScoreRequest = z.input<typeof scoreRequestSchema>;

export const scoreReplySchema = z
  .looseObject({
    method: z.string(),
    direction: z.enum(["lower", "higher"]).describe("Which way is better."),
    leaderboard: z.array(
      z.looseObject({
        rank: z.int(),
        forecaster: z.string(),
        score: z.number(),
        count: z.int(),
        interval: z.array(z.number()).optional().describe("Low and high, with bootstrap."),
      }),
    ),
    unranked: z.array(z.looseObject({ forecaster: z.string(), count: z.int() })),
    warnings: z.array(z.string()),
  })
  .meta({ id: "Scores" });

export type ScoreReply = z.infer<typeof scoreReplySchema>;

export const methodListSchema = z.object({
  methods: z.array(
    z.object({
      key: z.string(),
      name: z.string(),
      summary: z.string(),
      direction: z.enum(["lower", "higher"]),
      options: z.record(z.string(), z.unknown()).describe("Each option's JSON Schema, by name."),
    }),
  ),
});

export type MethodList = z.infer<typeof methodListSchema>;
