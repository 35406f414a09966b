import { HOUR, MINUTE } from "../calendar.ts";
import type { Span } from "./strings.ts";

/** A fixed offset in minutes east of UTC, or an IANA name where daylight saving applies. */
export type Zone = number | string;

export interface TimeMention extends Span {
  minuteOfDay: number;
}

export interface ZoneMention extends Span {
  /** Null for a zone that is stated but cannot be placed, such as "local time". */
  zone: Zone | null;
}

// biome-ignore format: a table
const ZONES: Record<string, Zone> = {
  ET: "America/New_York", CT: "America/Chicago", MT: "America/Denver", PT: "America/Los_Angeles",
  Eastern: "America/New_York", Pacific: "America/Los_Angeles",
  UTC: 0, GMT: 0, EST: -300, EDT: -240, CST: -360, CDT: -300, MST: -420, MDT: -360, PST: -480,
  PDT: -420, BST: 60, WET: 0, CET: 60, CEST: 120, EET: 120, EEST: 180, MSK: 180, TRT: 180, SAST: 120,
  HKT: 480, SGT: 480, JST: 540, KST: 540, AEST: 600, AEDT: 660, NZST: 720, NZDT: 780, BRT: -180,
  AoE: -720,
};

const ZONE = new RegExp(
  [
    String.raw`(?:\b(?:UTC|GMT|utc|gmt) ?|(?<=T\d\d:\d\d(?::\d\d)?))(?<sign>[+−-])(?<hours>\d{1,2})(?::?(?<minutes>\d\d))?`,
    String.raw`(?<utc>(?<=\d:\d\d)Z\b|\b(?:utc|gmt|Zulu|Coordinated Universal Time|Greenwich Mean Time)\b)`,
    String.raw`\b(?:US|U\.S\.) (?<coast>Eastern|Pacific)\b`,
    String.raw`(?<![A-Za-z])(?<name>${Object.keys(ZONES).join("|")})\b(?<!(?<![\dMm.] \(?)(?:Eastern|Pacific)(?! (?:[Tt]ime|[Ss]tandard|[Dd]aylight)))`,
    String.raw`\b(?:Africa|America|Asia|Australia|Europe|Pacific)/[A-Z][A-Za-z_]{2,20}`,
    String.raw`\b(?:[Ll]ocal|IST|(?!(?:The|Any|This|That|Each|Full|Half|Extra|Close|Start|End|All|Every|Real|First) )[A-Z][a-z]{1,15}) [Tt]ime\b|\bIST\b|\btime ?zone\b`,
  ].join("|"),
  "g",
);

export function findZones(text: string): ZoneMention[] {
  return Array.from(text.matchAll(ZONE), (match) => {
    const { sign, hours, minutes = 0, utc, coast = "", name = coast } = match.groups ?? {};
    const offset = (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
    const zone = sign ? offset : utc ? 0 : (ZONES[name] ?? null);
    return { text: match[0], index: match.index, zone };
  });
}

const REGIONS: Record<string, Zone> = {
  central: "America/Chicago",
  mountain: "America/Denver",
  uk: "Europe/London",
  beijing: "Asia/Shanghai",
};

let zonesByCity: Map<string, string> | undefined;

/** The zone of "Europe/Oslo", "Central Time" or "London time", which `findZones` leaves unplaced. */
export function zoneOfPlace(text: string): Zone | undefined {
  const place = text
    .replace(/^.*\/| time$/gi, "")
    .replaceAll("_", " ")
    .toLowerCase();
  zonesByCity ??= new Map(
    Intl.supportedValuesOf("timeZone").map((zone) => [
      zone.replace(/^.*\//, "").replaceAll("_", " ").toLowerCase(),
      zone,
    ]),
  );
  return Object.hasOwn(REGIONS, place) ? REGIONS[place] : zonesByCity.get(place);
}

const TIME =
  /(?<![\d:.+]|(?<![\d ][ap]m)-)(?<hour>[01]?\d|2[0-4])(?:(?:[:.](?<minute12>[0-5]\d)(?::[0-5]\d)?)? ?(?<half>[ap])\.?m\b|:(?<minute>[0-5]\d)(?::[0-5]\d)?(?![\d:])| o'clock)|\b(?<named>noon|midday|midnight)\b/gi;

export function findTimes(text: string): TimeMention[] {
  return Array.from(text.matchAll(TIME), (match) => {
    const { hour, minute, minute12, half, named } = match.groups ?? {};
    let hours = Number(hour);
    if (half) hours = (hours % 12) + (/p/i.test(half) ? 12 : 0);
    if (named) hours = /night/i.test(named) ? 24 : 12;
    const minuteOfDay = hours * 60 + Number(minute ?? minute12 ?? 0);
    return { text: match[0], index: match.index, minuteOfDay };
  });
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetAt(zone: Zone, instant: number): number {
  if (typeof zone === "number") return zone * MINUTE;
  const format =
    offsetFormats.get(zone) ??
    new Intl.DateTimeFormat("en", { timeZone: zone, timeZoneName: "longOffset" });
  offsetFormats.set(zone, format);
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** The instant at which a zone's clocks show `wallTime`, given as if it were UTC. */
export function instantIn(zone: Zone, wallTime: number): number {
  return wallTime - offsetAt(zone, wallTime - offsetAt(zone, wallTime));
}

/** What a zone's clocks show at an instant, as if it were UTC. */
export const wallTimeIn = (zone: Zone, instant: number): number =>
  instant + offsetAt(zone, instant);
