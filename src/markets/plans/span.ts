import { MINUTE, type Period } from "../../shared/calendar.ts";
import { instantIn, wallTimeIn, type Zone } from "../../shared/text/times.ts";

/** A period as a plan writes it. */
export interface TimeSpan {
  start: string;
  end: string;
  zone?: string;
}

export const localTime = (wall: number): string => new Date(wall).toISOString().slice(0, 16);

export const wallTimeOf = (local: string): number => Date.parse(`${local}Z`);

/** The runtime would roll 30 February over into March. */
export const isLocalTime = (text: string): boolean =>
  /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) &&
  !Number.isNaN(wallTimeOf(text)) &&
  localTime(wallTimeOf(text)) === text;

export const wallPeriodOf = ({ start, end }: TimeSpan): Period => ({
  start: wallTimeOf(start),
  end: wallTimeOf(end),
});

export function zoneName(zone: Zone): string {
  if (typeof zone === "string") return zone;
  const offset = new Date(Math.abs(zone) * MINUTE).toISOString().slice(11, 16);
  return zone === 0 ? "UTC" : `UTC${zone < 0 ? "-" : "+"}${offset}`;
}

export function zoneOf(name: string): Zone {
  const match = /^UTC(?:([+-])(\d\d):(\d\d))?$/.exec(name);
  if (!match) return name;
  return (match[1] === "-" ? -1 : 1) * (Number(match[2] ?? 0) * 60 + Number(match[3] ?? 0));
}

export function isZoneName(name: string): boolean {
  try {
    return Number.isFinite(instantIn(zoneOf(name), 0));
  } catch {
    return false;
  }
}

/** In UTC. A span with no zone is taken to be in UTC. */
export function instantsOf(span: TimeSpan): Period {
  const { start, end } = wallPeriodOf(span);
  const zone = zoneOf(span.zone ?? "UTC");
  return { start: instantIn(zone, start), end: instantIn(zone, end) };
}

/** A span on a source's clock. Where either names no zone, the two are taken to share one. */
export function onClockOf(zone: Zone | undefined, span: TimeSpan): Period {
  if (zone === undefined || !span.zone) return wallPeriodOf(span);
  const { start, end } = instantsOf(span);
  return { start: wallTimeIn(zone, start), end: wallTimeIn(zone, end) };
}
