import { FAULT_KINDS, type FaultKind, type News } from "./protocol.ts";

export function addOne<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** What the server acknowledged and what was done to it, as seen from outside. */
export class Ledger {
  readonly faults = new Map<FaultKind, number>();
  /** By status; 0 is a request cut off by a kill. */
  readonly replies = new Map<number, number>();
  readonly ratings: { id: string; rated_at: string; passed: boolean }[] = [];
  /** Each batch's size. */
  readonly batches = new Map<string, number>();
  /** The value of each market that a reply called resolved. */
  readonly resolutions = new Map<string, unknown>();
  readonly forecasts: { question: string; entrant: string; probability: number }[] = [];
  /** The ids of the webhook messages that the receiver accepted. */
  readonly delivered = new Set<string>();
  readonly violations: string[] = [];

  get acknowledged(): Record<string, number> {
    return {
      ratings: this.ratings.length,
      "batch items": [...this.batches.values()].reduce((sum, size) => sum + size, 0),
      "resolutions announced by webhook": this.delivered.size,
      forecasts: this.forecasts.length,
    };
  }

  /** Whether every kind of fault and of work has happened. */
  get isComplete(): boolean {
    return this.faults.size === FAULT_KINDS.length && !Object.values(this.acknowledged).includes(0);
  }

  hear(news: Exclude<News, { origin: string }>): void {
    if ("fault" in news) addOne(this.faults, news.fault);
    else if ("delivered" in news) this.delivered.add(news.delivered);
    // A job that throws is only retried, so a fault that we did not inject shows nowhere but here.
    else if (!/connection lost|D1 DB|KV GET|Durable Object|Queue send/.test(news.logged))
      this.violations.push(`an error that was not injected: ${news.logged}`);
  }
}
