import { app } from "./api/app.ts";
import { consume } from "./jobs/consume.ts";
import { sweep } from "./jobs/sweep.ts";
import type { Bindings } from "./services/context.ts";

export { RateLimiter } from "./limits/rate-limiter.ts";

const API_PATH = /^https?:\/\/[^/]+\/(?:v0|mcp|health|openapi\.\w+|llms\.txt)(?:[/?]|$)/;

/** The website loads on first use, so that a badge never waits for it. */
async function serveSite(request: Request, bindings: Bindings): Promise<Response> {
  return (await import("./web/site.tsx")).site.fetch(request, bindings);
}

export default {
  fetch: (request, bindings) =>
    API_PATH.test(request.url) ? app.fetch(request, bindings) : serveSite(request, bindings),
  scheduled: sweep,
  queue: consume,
} satisfies ExportedHandler<Bindings>;
