import type { MiddlewareHandler } from "hono";
import { routePath } from "hono/route";
import { log } from "../../infra/log.ts";

const ids = new WeakMap<Request, string>();

/** Ours, never the caller's, so that nobody can write into another's trail. */
export function requestIdOf(request: Request): string {
  const id = ids.get(request) ?? crypto.randomUUID();
  ids.set(request, id);
  return id;
}

/** Names each request, and logs all but successful reads, whose lines would cost more than their answers. */
export const trace: MiddlewareHandler = async (exchange, next) => {
  const started = Date.now();
  await next();
  const { raw, method } = exchange.req;
  const { status, headers } = exchange.res;
  // A reply that a cache may keep belongs to no one request.
  if (headers.get("cache-control") !== "no-store") return;
  const request_id = requestIdOf(raw);
  headers.set("x-request-id", request_id);
  if (status < 400 && ["GET", "HEAD", "OPTIONS"].includes(method)) return;
  // The route's pattern, since people paste keys into paths.
  const route = routePath(exchange);
  log("info", "request", { request_id, method, route, status, ms: Date.now() - started });
};
