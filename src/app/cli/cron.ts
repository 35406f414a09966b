import type { Miniflare } from "miniflare";

/** Oftener than Cloudflare's minute, since an idle sweep is one indexed query. */
const INTERVAL_MS = 5000;

export async function fireCron(runtime: Miniflare): Promise<void> {
  await (await runtime.getWorker()).scheduled({ cron: "* * * * *" });
}

/** Miniflare never fires a Cron Trigger by itself. Gives a function that stops the timer. */
export async function startCron(runtime: Miniflare): Promise<() => void> {
  // Local queues live in memory, so whatever was sent or running before a restart is known to be lost.
  await (await runtime.getD1Database("DB")).exec(
    "update jobs set send_at = due_at, lease = null, leased_until = 0 where send_at > due_at",
  );
  const timer = setInterval(() => fireCron(runtime).catch(console.error), INTERVAL_MS);
  return () => clearInterval(timer);
}
