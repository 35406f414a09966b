import { app } from "./api/app.ts";
import type { Bindings } from "./services/context.ts";

export { RateLimiter } from "./limits/rate-limiter.ts";

export default { fetch: app.fetch } satisfies ExportedHandler<Bindings>;
