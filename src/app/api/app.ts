import { Hono } from "hono";
import { getPath } from "hono/utils/url";
import type { Bindings } from "../../infra/context.ts";
import { Refusal } from "../../shared/refusal.ts";
import { keptBadge } from "./badge-cache.ts";
import { drain } from "./body.ts";
import { errorResponse, noSuchRoute, refuseOwnRequest } from "./errors.ts";
import type { Operation } from "./operation.ts";
import { operationsOf, resourcesFor } from "./operations.ts";
import { respond } from "./responses.ts";
import { trace } from "./trace.ts";

type Route = Pick<Operation, "method" | "path" | "serve">;
type Router = Hono<{ Bindings: Bindings }>;

const MCP: Route = {
  method: "post",
  path: "/mcp",
  serve: async (request, bindings) =>
    (await import("../mcp/server.ts")).serveMcp(request, bindings),
};

const routerPath = (path: string): string => path.replace(/\{(\w+)\}/g, ":$1");

function otherMethod(request: Request, path: string, siblings: readonly Route[]): Response {
  const allow = siblings.map(({ method }) => method.toUpperCase()).join(", ");
  if (request.method === "OPTIONS") {
    return respond(null, 204, {
      "access-control-allow-methods": allow,
      "access-control-allow-headers": "authorization, content-type, if-none-match, x-api-key, *",
      "access-control-max-age": "86400",
    });
  }
  const message = `${path} does not take ${request.method}; use ${allow}.`;
  const response = errorResponse(new Refusal("METHOD_NOT_ALLOWED", message), request);
  response.headers.set("allow", allow);
  return response;
}

function routerOf(routes: readonly Route[]): Router {
  const router: Router = new Hono({ strict: false });
  router.use(trace);
  for (const { method, path, serve } of routes) {
    router.on(method, routerPath(path), ({ req, env }) => {
      refuseOwnRequest(req.raw);
      return serve(req.raw, env, req.param());
    });
  }
  for (const [path, siblings] of Map.groupBy(routes, (route) => route.path))
    router.all(routerPath(path), ({ req }) => otherMethod(req.raw, path, siblings));
  router.notFound(({ req }) => errorResponse(noSuchRoute(req.path), req.raw));
  router.onError(async (error, { req }) => {
    await drain(req.raw);
    return errorResponse(error, req.raw);
  });
  return router;
}

const routers = new Map<string, Router>();

export async function serveApi(request: Request, bindings: Bindings): Promise<Response> {
  const badge = keptBadge(request);
  if (badge) return badge;
  const places = resourcesFor(getPath(request));
  const router = routers.get(places.join()) ?? routerOf([...(await operationsOf(places)), MCP]);
  routers.set(places.join(), router);
  return router.fetch(request, bindings);
}
