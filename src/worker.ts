import { serveApi } from "./api/app.ts";
import type { Bindings } from "./services/context.ts";

export { RateLimiter } from "./limits/rate-limiter.ts";

const API_PATH = /^https?:\/\/[^/]+\/(?:v0|mcp|health|openapi\.\w+|llms\.txt)(?:[/?]|$)/;

// Most isolates only ever draw badges, so everything else loads on first use.
export default {
  fetch: async (request, bindings) =>
    API_PATH.test(request.url)
      ? serveApi(request, bindings)
      : (await import("./web/site.tsx")).site.fetch(request, bindings),
  scheduled: async (_trigger, bindings) => (await import("./jobs/sweep.ts")).sweep(bindings),
  queue: async (batch, bindings) => (await import("./jobs/consume.ts")).consume(batch, bindings),
} satisfies ExportedHandler<Bindings>;
