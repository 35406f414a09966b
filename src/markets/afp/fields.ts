import * as z from "zod";
import { SECOND, timestamp } from "../../shared/calendar.ts";
import { expected, instant } from "../../shared/fields.ts";

export const SYMBOL_LENGTH = 16;
export const URL_LENGTH = 2083;
const LAST_SECOND = Date.UTC(9999, 11, 31, 23, 59, 59) / SECOND;

const matching = (pattern: RegExp, what: string) =>
  z.string(expected(what)).regex(pattern, expected(what));

/** Kept exactly as written, since every byte is hashed. */
export const anyText = (what: string) =>
  z
    .string(expected(what))
    .refine((value) => value.isWellFormed(), "holds broken characters; remove them");

export const freeText = (what: string) => anyText(what).min(1, `is empty; give ${what}`);

export const oneOf = <const Values extends readonly [string, ...string[]]>(...values: Values) =>
  z.enum(values, expected(`one of ${values.join(", ")}`));

export const orNull = <Schema extends z.ZodType>(schema: Schema) => schema.nullable().default(null);

export function wholeNumber(least: number, most?: number) {
  const what = expected(`a whole number from ${least}${most ? ` to ${most}` : " up"}`);
  return z
    .int(what)
    .min(least, what)
    .max(most ?? Number.MAX_SAFE_INTEGER, what);
}

export const address = () =>
  matching(/^(?:0x)?[\da-fA-F]{40}$/, "an address: 0x and 40 hex digits");

export const symbol = () =>
  matching(
    new RegExp(`^[A-Z0-9]{1,${SYMBOL_LENGTH}}$`),
    `1 to ${SYMBOL_LENGTH} capital letters and digits`,
  );

export const calldata = () =>
  matching(/^0x(?:[\da-fA-F]{2})*$/, "0x and whole bytes of hex, or just 0x");

export const cid = () =>
  matching(
    /^(?:Qm[1-9A-HJ-NP-Za-km-z]{44}|b[a-z2-7]{58,}|z[1-9A-HJ-NP-Za-km-z]{48,})$/,
    "a CID, or null",
  );

export const zoneName = () =>
  matching(/^[A-Za-z][\w+-]*(?:\/[A-Za-z][\w+-]*)*$/, "a time zone, such as Europe/London");

export const day = () => z.iso.date(expected("a date as YYYY-MM-DD"));

/** Never echoed in a message, since it may hold a key. */
export const absoluteUrl = () =>
  anyText("an absolute URL")
    .max(URL_LENGTH, `is too long; shorten it to ${URL_LENGTH} characters`)
    .refine((url) => URL.canParse(url), "is not an absolute URL; start it with https://");

function fromUnixSeconds(value: unknown): unknown {
  const isNumeric =
    typeof value === "number" || (typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value));
  const seconds = isNumeric ? Number(value) : Number.NaN;
  return Math.abs(seconds) <= LAST_SECOND ? timestamp(Math.floor(seconds) * SECOND) : value;
}

/** ISO 8601 with a zone, or Unix seconds; given back in UTC and cut to the second. */
export const moment = () =>
  z
    .preprocess(fromUnixSeconds, instant())
    .transform((utc) => utc.replace(/\.\d+Z$/, "Z"))
    .refine((utc) => Date.parse(utc) >= 0, "is before 1970; give a later time");
