// Rows' times, brought to one clock and kept as plain numbers, since a feed may have a hundred thousand.
import { DAY, type Period } from "../../../../shared/calendar.ts";
import { instantIn, wallTimeIn, type Zone } from "../../../../shared/text/times.ts";
import { instantAt } from "../../services/clock.ts";
import type { Stamps } from "./stamps.ts";

export interface Timeline {
  zone: Zone | undefined;
  /** Whether the source says which zone its days are in, and not only when an instant was. */
  isLocal: boolean;
  /** Those whose date can be read. */
  rows: readonly number[];
  /** The row that starts last, as written. */
  latest: number | undefined;
  at(row: number): Period | undefined;
}

/** Looking up an offset is slow, and on most days it does not change. */
function clockIn(zone: Zone): (instant: number) => number {
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    const offset = offsets.get(day) ?? wallTimeIn(zone, day * DAY) - day * DAY;
    offsets.set(day, offset);
    return offset;
  };
  return (instant) => {
    const day = Math.floor(instant / DAY);
    return offsetOn(day) === offsetOn(day + 1)
      ? instant + offsetOn(day)
      : wallTimeIn(zone, instant);
  };
}

function readAll(stampAt: Stamps, size: number) {
  const starts = new Float64Array(size).fill(Number.NaN);
  const ends = new Float64Array(size);
  const zones: (Zone | undefined)[] = [];
  const rows: number[] = new Array(size);
  let [count, latest, areMidnights] = [0, -1, true];
  for (let row = 0; row < size; row++) {
    const stamp = stampAt(row);
    if (!stamp) continue;
    starts[row] = stamp.start;
    ends[row] = stamp.end;
    if (stamp.zone !== undefined) zones[row] = stamp.zone;
    if (latest < 0 || stamp.start > (starts[latest] ?? 0)) latest = row;
    areMidnights &&= Number.isInteger(stamp.start / DAY);
    rows[count++] = row;
  }
  rows.length = count;
  return { starts, ends, zones, rows, latest: latest < 0 ? undefined : latest, areMidnights };
}

export function onOneClock(stampAt: Stamps, size: number, declared: Zone | undefined): Timeline {
  const { starts, ends, zones, rows, latest, areMidnights } = readAll(stampAt, size);
  const written = zones.find((each) => each !== undefined);
  const zone = areMidnights && size === 1 ? (written ?? declared) : (declared ?? written);
  // A day that is written as its midnight stays that day, whatever the offset.
  const wallTimeOf = zone === undefined || areMidnights ? undefined : clockIn(zone);
  function at(row: number): Period | undefined {
    const start = starts[row] ?? Number.NaN;
    if (Number.isNaN(start)) return undefined;
    const own = wallTimeOf && zones[row];
    if (!wallTimeOf || own === undefined || own === zone) return { start, end: ends[row] ?? start };
    return instantAt(wallTimeOf(instantIn(own, start)));
  }
  return { zone, isLocal: declared !== undefined || written !== 0, rows, latest, at };
}
