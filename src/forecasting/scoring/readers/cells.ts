import { SECOND } from "../../../shared/calendar.ts";
import { shown } from "../../../shared/fields.ts";
import { squeeze } from "../../../shared/text/strings.ts";
import { readTime } from "../../../shared/text/written-time.ts";
import { type Diagnostics, type InputLocation, Unreadable } from "./diagnostics.ts";

const MISSING = /^(?:|n\/?a|#n\/a|nan|nat|null|none|<na>|\\n|[-–—.?])$/i;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MAX_NAME_LENGTH = 1000;

export const isMissing = (cell: string): boolean => MISSING.test(cell);

/** A forecaster's or question's name, so that two that look the same are the same. */
export function readName(cell: string, field: string): string {
  const name = /[^!-~]/.test(cell) ? squeeze(cell).normalize("NFC") : cell;
  if (!name) throw new Unreadable(`${field} is empty; fill it in, or remove the row`);
  if (name.length > MAX_NAME_LENGTH)
    throw new Unreadable(`${field} is too long; shorten it to ${MAX_NAME_LENGTH} characters`);
  return name;
}

/** With a decimal point or comma, and perhaps a percent sign, which is left to the caller. NaN if not. */
export function numberIn(cell: string): number {
  if (NUMBER.test(cell)) return Number(cell);
  if (cell.length > 40) return Number.NaN;
  const plain = cell
    .normalize("NFKC")
    .replace(/^'|^%\s?|\s?%$/g, "")
    .replace("−", "-")
    .replace(",", ".");
  return NUMBER.test(plain) ? Number(plain) : Number.NaN;
}

export function readNumber(cell: string, field: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(cell))
    throw new Unreadable(`${field} ${shown(cell)} has two readings; write it without the comma`);
  const value = numberIn(cell);
  if (!Number.isFinite(value)) throw new Unreadable(`${field} ${shown(cell)} is not a number`);
  return value;
}

// With the words that spreadsheets in other languages save for TRUE and FALSE.
const YES = /^(?:y|yes|t|true|ja|oui|s[ií]|sim|wahr|vrai|vero|verdadero|verdadeiro|waar)$/i;
const NO = /^(?:n|no|f|false|nein|nee|non|não|falsch|faux|falso|onwaar)$/i;
const UNRESOLVED =
  /^(?:unresolved|open|pending|tbd|unknown|annulled|ambiguous|cancell?ed|void|invalid)$/i;

export const isUnresolved = (cell: string): boolean => isMissing(cell) || UNRESOLVED.test(cell);

/** 1 for yes and 0 for no. */
export function readYesOrNo(cell: string, field: string): 0 | 1 {
  const value = numberIn(cell) / (cell.includes("%") ? 100 : 1);
  if (value === 1 || YES.test(cell)) return 1;
  if (value === 0 || NO.test(cell)) return 0;
  throw new Unreadable(
    `${field} ${shown(cell)} is neither yes nor no; write 1 or 0, Yes or No, or True or False`,
  );
}

const TIME_FAULTS = {
  unreadable: "is not a time; write it as 2026-03-14 or 2026-03-14T18:00:00Z",
  impossible: "is not a time that exists",
  ambiguous: "could have its day or its month first; put the year first, as in 2026-03-14",
  no_zone: "has no time zone",
  named_zone: "names its time zone; write UTC or an offset, such as +01:00",
};

/** Most times in a large file are like this, and need no check against the calendar. */
const PLAIN_TIME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3])(?::[0-5]\d){2}Z)?$/;

/** Unix times in seconds lie above the first of these from 1973, and in milliseconds above the second. */
const UNIX = { seconds: 1e8, milliseconds: 1e11, end: 1e14 };

/** Milliseconds since 1970. A time without a zone is UTC, and `onNoZone` hears of it. */
export function readInstant(cell: string, field: string, onNoZone?: () => void): number {
  if (PLAIN_TIME.test(cell)) return Date.parse(cell);
  const unix = NUMBER.test(cell) ? Number(cell) : 0;
  if (unix >= UNIX.seconds && unix < UNIX.end)
    return unix < UNIX.milliseconds ? unix * SECOND : unix;
  const text = cell.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  let time = readTime(/:|\dT\d|\d ?[ap]\.?m\b/i.test(text) ? text : `${text} 00:00 UTC`);
  if ("fault" in time && time.fault === "no_zone") {
    onNoZone?.();
    time = readTime(`${text} UTC`);
  }
  if ("fault" in time) throw new Unreadable(`${field} ${shown(cell)} ${TIME_FAULTS[time.fault]}`);
  return Date.parse(time.utc);
}

/** Undefined for a cell that holds nothing. */
export const unlessMissing = <Value>(
  cell: string,
  read: (cell: string) => Value,
): Value | undefined => (isMissing(cell) ? undefined : read(cell));

export const readFlag = (cell: string, field: string): boolean | undefined =>
  unlessMissing(cell, () => readYesOrNo(cell, field) === 1);

/** A number, or a date as Unix seconds. */
export const readQuantity = (cell: string, field: string): number =>
  /^\d{4}-\d\d-/.test(cell) ? readInstant(cell, field) / SECOND : readNumber(cell, field);

export const readTimeCell = (
  cell: string,
  field: string,
  diagnostics: Diagnostics,
  place: InputLocation,
): number | undefined =>
  unlessMissing(cell, () =>
    readInstant(cell, field, () => diagnostics.tally("Times without a zone, read as UTC", place)),
  );
