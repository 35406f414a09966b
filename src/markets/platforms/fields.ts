// Platforms leave almost any field out, or null, and write numbers as strings.
import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { toUtc } from "../../shared/fields.ts";

export const optional = <Value>(schema: z.ZodType<Value>) =>
  schema.nullish().transform((value) => value ?? undefined);

export const words = optional(z.string());
export const flag = optional(z.boolean());
export const identifier = z.union([z.string().min(1), z.number()]).transform(String);

export const amount = optional(z.union([z.number(), z.string()])).transform((value) =>
  String(value).trim() !== "" && Number.isFinite(Number(value)) ? Number(value) : undefined,
);

/** RFC 3339 from text with a zone, or from epoch milliseconds. Placeholders such as "N/A" and year 1 are no time. */
export const time = optional(z.union([z.string(), z.number()])).transform((value) => {
  const written =
    typeof value === "number" && Math.abs(value) < 2.5e14 ? timestamp(value) : toUtc(String(value));
  // Text that merely starts with a date is no time either.
  const isTime = /^(?:19[7-9]\d|[2-9]\d{3})-\d\d-\d\d[\w :.+/-]{0,40}$/.test(written);
  return isTime ? written : undefined;
});
