import { serveApi } from "./app/api/app.ts";
import type { Bindings } from "./infra/context.ts";

export { RateLimiter } from "./infra/access/rate-limiter.ts";

const API_PATH = /^https?:\/\/[^/]+\/(?:v0|mcp|health|openapi\.\w+|llms\.txt)(?:[/?]|$)/;

// Most isolates only ever draw badges, so everything else loads on first use.
export default {
  fetch: async (request, bindings) =>
    API_PATH.test(request.url)
      ? serveApi(request, bindings)
      : (await import("./app/web/site.tsx")).site.fetch(request, bindings),
  scheduled: async (_trigger, bindings) => (await import("./app/jobs/sweep.ts")).sweep(bindings),
  queue: async (batch, bindings) =>
    (await import("./app/jobs/consume.ts")).consume(batch, bindings),
} satisfies ExportedHandler<Bindings>;
