/** An invented price that wanders about 100, the same for a given minute wherever it is asked for. */
export function priceAt(time) {
  const minute = (time / 60_000) % 100_000;
  return Math.round(10_000 + 80 * Math.sin(minute / 7) + 25 * Math.sin(minute * minute)) / 100;
}

/** Each minute's price after `from`, up to `to`. */
export const pricesBetween = (from, to) =>
  Array.from({ length: (to - from) / 60_000 }, (_, at) => from + (at + 1) * 60_000).map((time) => [
    time,
    priceAt(time),
  ]);

export const normal = (loc, scale) => ({ type: "builtin", name: "norm", params: { loc, scale } });
