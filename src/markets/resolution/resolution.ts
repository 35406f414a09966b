import * as z from "zod";

const answer = z.union([z.string(), z.number()]);
const time = z.iso.datetime();

const readingSchema = z
  .object({
    url: z.string(),
    provider: z.string(),
    status: z.enum(["answer", "no_answer", "unusable"]),
    value: answer.nullable(),
    quote: z.string().nullable().describe("Words from the fetched document that hold the value."),
    locator: z.string().optional().describe("Where in a data file the quote is, as a JSONPath."),
    reason: z.string().optional(),
    method: z.string(),
    fetched_at: time,
    content_sha256: z.string().nullable(),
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
    readings: z.array(readingSchema).describe("From the latest attempt."),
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
export type Verdict = Pick<Resolution, "status" | "value" | "results" | "reason" | "readings">;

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
