/** The return from one price to another. There is none from zero. */
export const profitOf = (entry: number, resolved: number): number | null =>
  entry === 0 ? null : (resolved - entry) / Math.abs(entry);

export type PriceRecord = { open: number; close: number } | { price: number };

const closeOf = (record: PriceRecord): number => ("close" in record ? record.close : record.price);

/** What happened over a window of ticks or candles. A lone candle runs from its open. */
export function groundTruthOf(records: readonly PriceRecord[]) {
  const [first, last] = [records[0], records.at(-1)];
  if (!first || !last) return null;
  const entry = records.length === 1 && "open" in first ? first.open : closeOf(first);
  const resolved = closeOf(last);
  const profit = profitOf(entry, resolved);
  if (profit === null) return null;
  return { entry_price: entry, resolved_price: resolved, profit, direction_up: resolved > entry };
}
