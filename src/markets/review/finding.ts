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

const GRAVITY = { minor: 1, major: 2, blocker: 3 };

export const worstFirst = (a: Finding, b: Finding): number =>
  GRAVITY[b.severity] - GRAVITY[a.severity];
