export const ADMIN_TOKEN = "soaking";

/** Takes a `Control` and a query, which it runs on the real database. */
export const CONTROL_PATH = "/__soak";

export interface Control {
  isFaulty: boolean;
  /** Leases and resends take minutes, so the Worker's clock is pushed ahead, by this many milliseconds. */
  clockAhead: number;
}

/** Faults are logged as they happen, since a count kept in the server would die with it. */
export const FAULT_MARK = "injected: ";

export const FAULT_KINDS = [
  "source",
  "model",
  "webhook receiver",
  "D1, before the call",
  "D1, after a write landed",
  "KV",
  "limiter",
  "queue, before the send",
  "queue, after the send",
  "server killed",
] as const;

export type FaultKind = (typeof FAULT_KINDS)[number];

/** What the server's process tells the soak. */
export type News =
  { origin: string } | { fault: FaultKind } | { delivered: string } | { logged: string };

/** What the soak tells the server's process on each tick. */
export interface Tick {
  isFaulty: boolean;
}
