import { isoDay, SECOND } from "../../shared/calendar.ts";
import type { JsonPathSpec } from "./api-spec.ts";
import { matcherOf, type Stamp, stampOf } from "./strftime.ts";

const MAX_DATE_LENGTH = 100;
const YEARS = { from: Date.UTC(1000, 0, 2), to: Date.UTC(9999, 11, 30) };
/** A month or a year alone stands for its first day, as a reference date does. */
const ISO_8601 =
  /^(?<Y>\d{4})(?:-(?<m>0[1-9]|1[0-2])(?:-(?<d>0[1-9]|[12]\d|3[01])(?:[T ](?<H>[01]\d|2[0-3]):(?<M>[0-5]\d)(?::\d\d(?:[.,]\d+)?)? ?(?<z>Z|[+-]\d\d(?::?\d\d)?)?)?)?)?$/i;
const ISO_BASIC = /^(\d{4})(\d\d)(\d\d)(?:(T\d\d)(\d\d)(?:\d\d)?|$)/i;

export function isKnownZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

function stampReader(spec: JsonPathSpec): (written: string) => Stamp | undefined {
  if (spec.date_format_type === "unix_timestamp") {
    return (written) =>
      /^-?\d+(?:\.\d+)?$/.test(written)
        ? { time: Math.floor((Number(written) / spec.timestamp_scale) * SECOND), hasZone: true }
        : undefined;
  }
  const custom = spec.date_format_type === "custom" && matcherOf(spec.date_format_custom ?? "");
  return (written) => {
    const match = custom ? custom.exec(written) : ISO_8601.exec(extended(written));
    return match?.groups && stampOf(match.groups);
  };
}

const extended = (written: string): string =>
  written.replace(ISO_BASIC, (_, year, month, day, hour, minute) =>
    `${year}-${month}-${day}`.concat(hour ? `${hour}:${minute}` : ""),
  );

/** Reads an API's dates as days in the spec's time zone. One without a zone is already in it. */
export function dayReader(spec: JsonPathSpec): (date: unknown) => string | undefined {
  const read = stampReader(spec);
  const local = new Intl.DateTimeFormat("en-US", {
    timeZone: spec.timezone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  return (date) => {
    const written = typeof date === "string" || typeof date === "number" ? `${date}`.trim() : "";
    const stamp = written.length <= MAX_DATE_LENGTH ? read(written) : undefined;
    if (!stamp || !(stamp.time >= YEARS.from && stamp.time <= YEARS.to)) return undefined;
    if (!stamp.hasZone || spec.timezone === "UTC") return isoDay(stamp.time);
    return local.format(stamp.time).replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, "$3-$1-$2");
  };
}
