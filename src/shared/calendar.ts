export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A stretch of time in epoch milliseconds; `end` is exclusive. */
export interface Period {
  start: number;
  end: number;
}

export const intersects = (a: Period, b: Period): boolean => a.start < b.end && b.start < a.end;

export const contains = (outer: Period, inner: Period): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const yearOf = (time: number): number => new Date(time).getUTCFullYear();

export const daysInMonth = (year: number, month: number): number =>
  new Date(Date.UTC(year, month, 0)).getUTCDate();

/** RFC 3339 in UTC, with a fraction only where there is one. */
export const timestamp = (time: number): string =>
  new Date(time).toISOString().replace(".000Z", "Z");

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);
