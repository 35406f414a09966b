import * as z from "zod";

const answer = z.union([z.string(), z.number()]);
const time = z.iso.datetime();

const locator = z.string().optional().describe("Where in a data file the quote is, as a JSONPath.");

const readingSchema = z
  .object({
    url: z.string(),
    provider: z.string(),
    status: z.enum(["answer", "no_answer", "unusable"]),
    value: answer.nullable(),
    quote: z.string().nullable().describe("Words from the fetched document that hold the value."),
    locator,
    citations: z
      .array(
        z.object({
          quote: z.string(),
          locator,
          url: z.string().optional().describe("The later page that it is on."),
        }),
      )
      .describe("All that the reading rests on. quote and locator repeat the first."),
    working: z.string().optional().describe("The sum that decided it, in a sentence."),
    void: z
      .literal(true)
      .optional()
      .describe("The source shows a case in which the market's own rules void or split it."),
    reason: z.string().optional(),
    method: z.string(),
    fetched_at: time,
    content_sha256: z.string().nullable(),
    pages: z
      .array(z.object({ url: z.string(), content_sha256: z.string() }))
      .optional()
      .describe("The later pages of the same service that were read to cover the period."),
  })
  .meta({ id: "Reading" });

export const resolutionSchema = z
  .object({
    status: z.enum(["not_scheduled", "scheduled", "resolving", "resolved", "unresolved"]),
    value: answer.nullable().describe("The agreed outcome or number; null unless resolved."),
    results: z
      .array(z.object({ expected: answer, holds: z.boolean() }))
      .describe("Empty unless resolved."),
    reason: z.string().optional(),
    void: z
      .literal(true)
      .optional()
      .describe("The market's own rules void or split it. The status is then unresolved."),
    readings: z.array(readingSchema).describe("From the latest attempt."),
    versions: z
      .object({ plan: z.int().nullable(), formats: z.int(), evaluator: z.int() })
      .optional()
      .describe("Of what made the readings. plan is null for a market without one."),
    attempts: z.int().optional(),
    next_attempt_at: time.optional(),
    deadline: time.optional().describe("When reading stops."),
    closed_at: time.optional(),
  })
  .meta({ id: "Resolution" });

export type Answer = z.infer<typeof answer>;
export type Reading = z.infer<typeof readingSchema>;
export type Resolution = z.infer<typeof resolutionSchema>;

/** What one round of readings comes to. */
export type Verdict = Pick<
  Resolution,
  "status" | "value" | "results" | "reason" | "void" | "readings" | "versions"
>;

/** Release 0.1.0 stored no citations. */
export type StoredReading = Omit<Reading, "citations"> & Partial<Pick<Reading, "citations">>;
export type StoredVerdict = Omit<Verdict, "status" | "readings"> & { readings: StoredReading[] };

/** A reading that lists no citations rests on its quote alone. */
export function withCitations(reading: StoredReading): Reading {
  const { quote, locator, citations = quote ? [{ quote, locator }] : [] } = reading;
  return { ...reading, citations };
}

export const undecided = (
  status: Resolution["status"],
  reason?: string,
  readings: Reading[] = [],
): Verdict => ({
  status,
  value: null,
  results: [],
  reason,
  readings,
});
