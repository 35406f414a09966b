import { app } from "./api/app.ts";
import { consume } from "./jobs/consume.ts";
import { sweep } from "./jobs/sweep.ts";
import type { Bindings } from "./services/context.ts";

export { RateLimiter } from "./limits/rate-limiter.ts";

export default {
  fetch: app.fetch,
  scheduled: sweep,
  queue: consume,
} satisfies ExportedHandler<Bindings>;
