import { MINUTE, SECOND } from "../../../shared/calendar.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { DOCUMENT_LIMITS } from "../../documents/document.ts";

// An isolate's 128 MB is shared by all its requests, so large bodies take turns, in order of arrival.

/** A body may grow this far without waiting. */
export const FREE_BYTES = 256 * 1024;
const SHARED_BYTES = 3 * DOCUMENT_LIMITS.bytes;
const MAX_WAIT = 3 * MINUTE;
/** One request cannot wake another, so those who wait look again this often. */
const POLL_MS = 20;
/** A cancelled request runs no `finally`. Its timers stop, though, and then its share lapses. */
const HEARTBEAT = { every: SECOND, missedAfter: 10 * SECOND };

const line = new Map<MemoryShare, number>();

export class MemoryShare {
  #bytes: number = DOCUMENT_LIMITS.bytes;
  #stopBeating?: () => void;

  /** Waits until there is room for a body of the greatest size. */
  async take(): Promise<void> {
    const beat = (): unknown => line.set(this, Date.now() + HEARTBEAT.missedAfter);
    beat();
    const heartbeat = setInterval(beat, HEARTBEAT.every);
    this.#stopBeating = () => clearInterval(heartbeat);
    for (const giveUp = Date.now() + MAX_WAIT; !this.#fits(); await scheduler.wait(POLL_MS)) {
      if (Date.now() > giveUp) {
        const message = "Too many large sources are being read just now. Try again.";
        throw new Refusal("UNAVAILABLE", message, { retryAfterSeconds: 30 });
      }
    }
  }

  shrinkTo(bytes: number): void {
    this.#bytes = bytes;
  }

  release(): void {
    this.#stopBeating?.();
    line.delete(this);
  }

  #fits(): boolean {
    let total = 0;
    for (const [share, lapses] of line) {
      if (share === this) break;
      if (lapses < Date.now()) line.delete(share);
      else total += share.#bytes;
    }
    return total + this.#bytes <= SHARED_BYTES;
  }
}
