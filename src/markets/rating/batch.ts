import * as z from "zod";
import { errorBodySchema } from "../../shared/refusal.ts";
import { gradeSchema } from "./bands.ts";

const outcomeSchema = z.object({
  status: z.enum(["queued", "rated", "failed"]),
  id: z.string().optional(),
  rating: gradeSchema.optional(),
  final_score: z.number().optional(),
  error: errorBodySchema.optional(),
});

export const batchSchema = z
  .object({
    id: z.string(),
    status: z.enum(["queued", "running", "done"]),
    total: z.int(),
    completed: z.int().describe("Items that are rated or have failed."),
    items: z.array(outcomeSchema.extend({ index: z.int() })).describe("In the order sent."),
  })
  .meta({ id: "Batch" });

export type BatchOutcome = z.infer<typeof outcomeSchema>;
export type Batch = z.infer<typeof batchSchema>;
