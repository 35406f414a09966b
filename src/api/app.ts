import { Hono } from "hono";
import { Refusal } from "../market/refusal.ts";
import type { Bindings } from "../services/context.ts";
import { USER_AGENT } from "../sources/http.ts";
import { clip } from "../text/strings.ts";
import { drain } from "./body.ts";
import { errorResponse } from "./errors.ts";
import { respond } from "./responses.ts";
import { badgeRoutes } from "./routes/badges.ts";
import { batchRoutes } from "./routes/batches.ts";
import { blocklistRoutes } from "./routes/blocklist.ts";
import { deadLetterRoutes } from "./routes/dead-letters.ts";
import { keyRoutes } from "./routes/keys.ts";
import { metaRoutes } from "./routes/meta.ts";
import { methodRoutes } from "./routes/method.ts";
import { ratingRoutes } from "./routes/ratings.ts";
import { resolutionRoutes } from "./routes/resolutions.ts";
import { reviewRoutes } from "./routes/reviews.ts";
import { sourceRoutes } from "./routes/sources.ts";
import { webhookRoutes } from "./routes/webhooks.ts";

const resources = [
  ...methodRoutes,
  ...ratingRoutes,
  ...badgeRoutes,
  ...blocklistRoutes,
  ...keyRoutes,
  ...reviewRoutes,
  ...batchRoutes,
  ...resolutionRoutes,
  ...sourceRoutes,
  ...webhookRoutes,
  ...deadLetterRoutes,
];
const operations = [...resources, ...metaRoutes(resources)];

export const app = new Hono<{ Bindings: Bindings }>({ strict: false });

const routerPath = (path: string): string => path.replace(/\{(\w+)\}/g, ":$1");

for (const { method, path, serve } of operations) {
  app.on(method, routerPath(path), ({ req, env }) => {
    // Whatever name leads back here, a source that is this service ends at its first request.
    if (req.header("user-agent") === USER_AGENT)
      throw new Refusal("FORBIDDEN", "Assay does not read itself.");
    return serve(req.raw, env, req.param());
  });
}

for (const [path, siblings] of Map.groupBy(operations, (operation) => operation.path)) {
  const allow = siblings.map(({ method }) => method.toUpperCase()).join(", ");
  app.all(routerPath(path), ({ req }) => {
    if (req.method === "OPTIONS") {
      return respond(null, 204, {
        "access-control-allow-methods": allow,
        "access-control-allow-headers": "authorization, content-type, if-none-match, x-api-key, *",
        "access-control-max-age": "86400",
      });
    }
    const response = errorResponse(
      new Refusal("METHOD_NOT_ALLOWED", `${path} does not take ${req.method}; use ${allow}.`),
    );
    response.headers.set("allow", allow);
    return response;
  });
}

app.notFound(({ req }) =>
  errorResponse(
    new Refusal(
      "NOT_FOUND",
      `There is no route at ${clip(req.path, 100)}. /openapi.json lists them all.`,
    ),
  ),
);
app.onError(async (error, { req }) => {
  await drain(req.raw);
  return errorResponse(error);
});
