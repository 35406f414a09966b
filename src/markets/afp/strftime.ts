import { DAY, daysInMonth, HOUR, MINUTE, yearOf } from "../../shared/calendar.ts";

/** A date as written: `time` is the instant, or without a zone the wall clock read as UTC. */
export interface Stamp {
  time: number;
  hasZone: boolean;
}

const MAX_PATTERN_LENGTH = 100;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const ALIASES: Record<string, string> = {
  "%F": "%Y-%m-%d",
  "%T": "%H:%M:%S",
  "%R": "%H:%M",
  "%D": "%m/%d/%y",
  "%e": "%d",
  "%B": "%b",
  "%h": "%b",
  "%A": "%a",
};
const DIRECTIVES: Record<string, string> = {
  Y: "\\d{4}",
  y: "\\d\\d",
  m: "1[0-2]|0?[1-9]",
  b: "[a-z]{3,9}",
  d: "3[01]|[12]\\d|[0 ]?[1-9]",
  j: "\\d{1,3}",
  a: "[a-z]{3,9}",
  H: "2[0-3]|[01]?\\d",
  I: "1[0-2]|0?[1-9]",
  p: "[ap]m",
  M: "[0-5]?\\d",
  S: "60|[0-5]?\\d",
  f: "\\d{1,9}",
  z: "z|[+-]\\d\\d(?::?\\d\\d)?",
  Z: "utc|gmt",
};

/** Directives and single characters. A flag against padding changes nothing when reading. */
const tokensOf = (pattern: string): string[] =>
  pattern
    .replace(/%-?(.)/gs, (_, letter) => ALIASES[`%${letter}`] ?? `%${letter}`)
    .match(/%.?|./gs) ?? [];

const isDirective = (token: string): boolean => token.startsWith("%") && token !== "%%";

export function patternFault(pattern: string | null): string | undefined {
  if (!pattern) return "is missing; give a strftime pattern, such as %Y-%m-%d";
  if (pattern.length > MAX_PATTERN_LENGTH)
    return `is too long; shorten it to ${MAX_PATTERN_LENGTH} characters`;
  const directives = tokensOf(pattern).filter(isDirective);
  const unknown = directives.find((token) => !Object.hasOwn(DIRECTIVES, token.slice(1)));
  if (unknown) return `has ${unknown}, which cannot be read here; use another directive`;
  if (new Set(directives).size < directives.length) return "repeats a directive; give each once";
  return directives.some((token) => /y/i.test(token)) ? undefined : "has no year; add %Y or %y";
}

function offsetOf(zone = ""): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** From parts named after their directives. Seconds are left out, as they never change the day. */
export function stampOf(parts: Record<string, string | undefined>): Stamp | undefined {
  const { Y, y, m = 1, b, d = 1, j = 1, H = 0, I, p, M = 0, z, Z } = parts;
  // POSIX puts 69 to 99 in the twentieth century.
  const year = Y ? Number(Y) : Number(y) + (Number(y) < 69 ? 2000 : 1900);
  const month = b ? MONTHS.indexOf(b.slice(0, 3).toLowerCase()) + 1 : Number(m);
  const day = Date.UTC(year, month - 1, Number(d)) + (Number(j) - 1) * DAY;
  if (month < 1 || Number(d) > daysInMonth(year, month) || yearOf(day) !== year) return undefined;
  const hour = I ? (Number(I) % 12) + (p?.toLowerCase() === "pm" ? 12 : 0) : Number(H);
  return { time: day + hour * HOUR + Number(M) * MINUTE - offsetOf(z), hasZone: Boolean(z ?? Z) };
}

/** Matches dates in a pattern that `patternFault` has passed, with groups for `stampOf`. */
export function matcherOf(pattern: string): RegExp {
  const pieces = tokensOf(pattern.trim().replace(/\s+/g, " ")).map((token) => {
    const letter = token.slice(-1);
    if (isDirective(token)) return `(?<${letter}>${DIRECTIVES[letter]})`;
    return letter === " " ? "\\s+" : letter.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
  return new RegExp(`^${pieces.join("")}$`, "i");
}
