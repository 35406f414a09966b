import { Hono } from "hono";
import { Refusal } from "../market/refusal.ts";
import type { Bindings } from "../services/context.ts";
import { USER_AGENT } from "../sources/http.ts";
import { drain } from "./body.ts";
import { errorResponse, noSuchRoute } from "./errors.ts";
import { OPERATIONS } from "./operations.ts";
import { respond } from "./responses.ts";

export const app = new Hono<{ Bindings: Bindings }>({ strict: false });

const routerPath = (path: string): string => path.replace(/\{(\w+)\}/g, ":$1");

for (const { method, path, serve } of OPERATIONS) {
  app.on(method, routerPath(path), ({ req, env }) => {
    // Whatever name leads back here, a source that is this service ends at its first request.
    if (req.header("user-agent") === USER_AGENT)
      throw new Refusal("FORBIDDEN", "Assay does not read itself.");
    return serve(req.raw, env, req.param());
  });
}

const MCP = { method: "post", path: "/mcp" };
app.post(MCP.path, async ({ req, env }) =>
  (await import("../mcp/server.ts")).serveMcp(req.raw, env),
);

for (const [path, siblings] of Map.groupBy([...OPERATIONS, MCP], (route) => route.path)) {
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

app.notFound(({ req }) => errorResponse(noSuchRoute(req.path)));
app.onError(async (error, { req }) => {
  await drain(req.raw);
  return errorResponse(error);
});
