import * as z from "zod";
import { clip } from "./text/strings.ts";
import { readTime } from "./text/written-time.ts";

export const shown = (value: unknown): string => clip(JSON.stringify(value) ?? "nothing", 60);

/** A zod error option that says what a field must be, and what it was instead. */
export const expected = (what: string) => ({
  error: ({ input }: { input?: unknown }): string =>
    input === undefined ? `is missing; give ${what}` : `must be ${what}, not ${shown(input)}`,
});

/** Tidies what a person typed before `schema` checks it; other types pass through to fail there. */
export const typed = <Schema extends z.ZodType>(tidy: (text: string) => unknown, schema: Schema) =>
  z.preprocess((value) => (typeof value === "string" ? tidy(value.trim()) : value), schema);

/** One of a fixed set of words, in any letter case. */
export function choice<const Values extends readonly [string, ...string[]]>(values: Values) {
  const canonical = (text: string): string =>
    values.find((value) => value.toLowerCase() === text.toLowerCase()) ?? text;
  return typed(canonical, z.enum(values, expected(`one of ${values.join(", ")}`)));
}

/** Trimmed, NFC text of bounded length. */
export const text = (what: string, maxLength: number) =>
  typed(
    (value) => value.normalize("NFC"),
    z
      .string(expected(what))
      .min(1, `is empty; give ${what}`)
      .max(maxLength, `is too long; shorten it to ${maxLength} characters`)
      .refine(
        (value) => value.isWellFormed() && !/(?![\t\n\r])\p{Cc}/u.test(value),
        "holds control or broken characters; remove them",
      ),
  );

/** The UTC form of a time written with a zone, or the text unchanged if it is not one. */
export function toUtc(written: string): string {
  const time = readTime(written);
  return "utc" in time ? time.utc : written;
}

const EXAMPLE_TIME = "2027-03-14T18:00:00Z";
const TIME_FAULTS = {
  impossible: "is an impossible date or time; check the month, day and hour",
  ambiguous: `could be day first or month first; put the year first, as in ${EXAMPLE_TIME}`,
  no_zone: "has no time zone; add Z for UTC, or an offset such as +02:00",
  named_zone: "gives its zone by name; write UTC, or an offset such as -05:00",
};

function timeProblem({ input }: { input?: unknown }): string {
  const time = typeof input === "string" ? readTime(input) : undefined;
  return time && "fault" in time && time.fault !== "unreadable"
    ? `${shown(input)} ${TIME_FAULTS[time.fault]}`
    : expected(`a date and time with a zone, such as ${EXAMPLE_TIME}`).error({ input });
}

/** An instant with an explicit zone, given back in UTC. */
export const instant = () => typed(toUtc, z.iso.datetime({ error: timeProblem }));

/** One line for each fault, starting with the field's name. */
export function describeIssues(error: z.ZodError, whole = "body"): string[] {
  return error.issues.map(({ path, message }) => `${z.core.toDotPath(path) || whole}: ${message}`);
}
