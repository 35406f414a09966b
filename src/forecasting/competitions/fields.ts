import * as z from "zod";
import { expected, shown } from "../../shared/fields.ts";

export function whole(min: number, max: number) {
  const error = expected(`a whole number from ${min} to ${max}`);
  return z.int(error).min(min, error).max(max, error);
}

/** A misspelt rule must not pass for its default. */
export const objectOf = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `has no field ${shown(issue.keys[0])}; use ${Object.keys(shape).join(", ")}`
        : expected("a JSON object").error(issue),
  });
