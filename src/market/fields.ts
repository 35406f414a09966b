import * as z from "zod";
import { timestamp } from "../text/calendar.ts";
import { clip } from "../text/strings.ts";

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

const WRITTEN_TIME =
  /^(\d{4}-\d\d-\d\d)[t ]+(\d\d:\d\d)(:\d\d(?:[.,]\d{1,9})?)? *(?:(z|utc|gmt)|(?:utc|gmt)?([+-]\d\d):?(\d\d)?)$/i;
const RFC_3339 = z.iso.datetime({ offset: true });

/** The UTC form of a time written with a zone, or the text unchanged if it is not one. */
export function toUtc(written: string): string {
  const match = WRITTEN_TIME.exec(written);
  if (!match) return written;
  const [, date, clock, seconds = ":00", utc, offsetHours, offsetMinutes = "00"] = match;
  const zone = utc ? "Z" : `${offsetHours}:${offsetMinutes}`;
  const strict = `${date}T${clock}${seconds.replace(",", ".")}${zone}`;
  return RFC_3339.safeParse(strict).success ? timestamp(Date.parse(strict)) : written;
}

function timeProblem({ input }: { input?: unknown }): string {
  const example = "2027-03-14T18:00:00Z";
  if (typeof input === "string" && WRITTEN_TIME.test(input)) {
    return `${shown(input)} is an impossible date or time; check the month, day and hour`;
  }
  if (typeof input === "string" && WRITTEN_TIME.test(`${input}Z`)) {
    return `${shown(input)} has no time zone; add Z for UTC, or an offset such as +02:00`;
  }
  return expected(`a date and time with a zone, such as ${example}`).error({ input });
}

/** An instant with an explicit zone, given back in UTC. */
export const instant = () => typed(toUtc, z.iso.datetime({ error: timeProblem }));

/** One line for each fault, starting with the field's name. */
export function describeIssues(error: z.ZodError, whole = "body"): string[] {
  return error.issues.map(({ path, message }) => `${z.core.toDotPath(path) || whole}: ${message}`);
}
