import { compareNames } from "./statistics/summary.ts";

export type Direction = "lower" | "higher";

/** `shared` gives 1, 2, 2, 4 and lists equals by name; `first_seen` gives 1, 2, 3, 4. */
export type Ties = "shared" | "first_seen";

/** Two scores tie when they differ by at most `absolute + relative × |the better one|`. */
export interface Tolerance {
  absolute: number;
  relative: number;
}

/** Wide enough that the order in which scores were summed cannot break a tie. */
const ROUNDING: Tolerance = { absolute: 1e-12, relative: 1e-13 };

/** Ranks entries that are listed in the order in which their forecasters were first seen. */
export function ranked<Entry extends { forecaster: string }>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => number,
  direction: Direction,
  ties: Ties = "shared",
  { absolute, relative }: Tolerance = ROUNDING,
): ({ rank: number } & Entry)[] {
  const sign = direction === "lower" ? 1 : -1;
  const places = entries
    .map((entry, seen) => ({ entry, seen, key: sign * keyOf(entry), rank: 1 }))
    .sort((a, b) => a.key - b.key);
  places.forEach((place, at) => {
    const previous = places[at - 1];
    const tied =
      previous && place.key - previous.key <= absolute + relative * Math.abs(previous.key);
    place.rank = tied ? previous.rank : at + 1;
  });
  const shared = ties === "shared";
  return places
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        (shared ? compareNames(a.entry.forecaster, b.entry.forecaster) : a.seen - b.seen),
    )
    .map(({ entry, rank }, at) => ({ rank: shared ? rank : at + 1, ...entry }));
}
