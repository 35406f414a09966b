import { DurableObject } from "cloudflare:workers";
import { MINUTE } from "../../shared/calendar.ts";
import { Refusal } from "../../shared/refusal.ts";

export interface Admission {
  admitted: boolean;
  retryAfterSeconds: number;
}

const KEY = "admissions";

/** An exact sliding window of one minute, for one caller. It is stored, since idle objects are evicted. */
export class RateLimiter extends DurableObject {
  async admit(limit: number): Promise<Admission> {
    const now = Date.now();
    const recent = this.#recent(now);
    const blocking = recent[recent.length - limit];
    if (blocking !== undefined) {
      return { admitted: false, retryAfterSeconds: Math.ceil((blocking + MINUTE - now) / 1000) };
    }
    this.ctx.storage.kv.put(KEY, [...recent, now]);
    if (recent.length === 0) await this.ctx.storage.setAlarm(now + 2 * MINUTE);
    return { admitted: true, retryAfterSeconds: 0 };
  }

  /** Forgets a caller who has gone quiet. */
  override async alarm(): Promise<void> {
    const now = Date.now();
    if (this.#recent(now).length > 0) await this.ctx.storage.setAlarm(now + 2 * MINUTE);
    else await this.ctx.storage.deleteAll();
  }

  #recent(now: number): number[] {
    return (this.ctx.storage.kv.get<number[]>(KEY) ?? []).filter((time) => time > now - MINUTE);
  }
}

/** Asks the caller's own object, once more on a fresh stub if the runtime says that the fault will pass. */
export async function requestAdmission(
  namespace: DurableObjectNamespace<RateLimiter>,
  name: string,
  limit: number,
): Promise<Admission> {
  const ask = async (): Promise<Admission> => namespace.getByName(name).admit(limit);
  return ask()
    .catch((error) => (error?.retryable && !error.overloaded ? ask() : Promise.reject(error)))
    .catch((cause) => {
      // Letting the request through would lift the limit exactly when it is most needed.
      throw new Refusal("UNAVAILABLE", "The rate limiter did not answer. Try again.", {
        retryAfterSeconds: 1,
        cause,
      });
    });
}
