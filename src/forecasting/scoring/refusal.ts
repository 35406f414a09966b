import type * as z from "zod";
import { invalid, Refusal } from "../../shared/refusal.ts";

export type ScoringFault =
  "not_enough_data" | "range_not_covered" | "question_not_estimable" | "missing_market_value";

/** Well-formed data that a method still cannot score, with a cause that code can test. */
export class ScoringRefusal extends Refusal {
  readonly fault: ScoringFault;

  constructor(fault: ScoringFault, detail: string) {
    super("INVALID_REQUEST", detail, { details: [detail] });
    this.fault = fault;
  }
}

export function parseOptions<Schema extends z.ZodObject>(
  schema: Schema,
  options: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(options ?? {});
  if (parsed.success) return parsed.data;
  throw invalid(
    parsed.error.issues.map((issue) =>
      issue.code === "unrecognized_keys"
        ? `${issue.keys.join(", ")}: no such option; choose from ${Object.keys(schema.shape).join(", ")}`
        : `${issue.path.join(".") || "options"}: ${issue.message}`,
    ),
  );
}
