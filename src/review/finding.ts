import * as z from "zod";

export const findingSchema = z
  .object({
    code: z.string(),
    severity: z.enum(["blocker", "major", "minor"]),
    message: z.string(),
    quote: z.string().optional().describe("The words at fault, exactly as written."),
    fix: z.string(),
  })
  .meta({ id: "Finding" });

export type Finding = z.infer<typeof findingSchema>;
export type Severity = Finding["severity"];
