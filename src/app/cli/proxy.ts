import { once } from "node:events";
import {
  Agent,
  createServer,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
  type Server,
} from "node:http";
import { pipeline } from "node:stream";

export interface ProxyOptions {
  host: string;
  port: number;
  /** Believe the last X-Forwarded-For entry, which a reverse proxy in front has appended. */
  trustProxy: boolean;
}

function forwardedHeaders(
  { headers, socket }: IncomingMessage,
  trustProxy: boolean,
): OutgoingHttpHeaders {
  const claimed = trustProxy
    ? String(headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
        ?.trim()
    : undefined;
  const reserved = trustProxy ? /^(?:cf-|mf-|expect$)/ : /^(?:cf-|mf-|expect$|x-forwarded-)/;
  return {
    ...Object.fromEntries(Object.entries(headers).filter(([name]) => !reserved.test(name))),
    "cf-connecting-ip": claimed || socket.remoteAddress || "",
  };
}

/**
 * Stands in for Cloudflare's edge. Miniflare believes a client's CF-Connecting-IP and MF-* headers and
 * has control routes of its own, so clients never reach it directly.
 */
export async function startProxy(
  runtime: URL,
  { host, port, trustProxy }: ProxyOptions,
): Promise<Server> {
  const agent = new Agent({ keepAlive: true, timeout: 4000 });
  const server = createServer((incoming, outgoing) => {
    const refuse = (status: number, code: string, message: string): void => {
      outgoing.writeHead(status, {
        "content-type": "application/json",
        "cache-control": "no-store",
      });
      outgoing.end(JSON.stringify({ error: { code, message } }));
    };
    const target = URL.parse(`${runtime.origin}${incoming.url}`);
    if (!incoming.url?.startsWith("/") || !target || target.pathname.startsWith("/cdn-cgi/")) {
      return refuse(404, "NOT_FOUND", "There is no such route. /openapi.json lists them all.");
    }
    const upstream = request(target, {
      agent,
      method: incoming.method,
      headers: forwardedHeaders(incoming, trustProxy),
    });
    upstream.on("response", (reply) => {
      outgoing.writeHead(reply.statusCode ?? 502, reply.headers);
      pipeline(reply, outgoing, () => {
        // A refusal can come before the whole body has; the rest is dropped with its connection.
        if (!incoming.complete) upstream.destroy();
        incoming.unpipe(upstream).resume();
      });
    });
    upstream.on("error", () => {
      if (!outgoing.headersSent)
        refuse(503, "UNAVAILABLE", "The service is not running. Try again.");
    });
    incoming.on("error", () => upstream.destroy()).pipe(upstream);
  });
  server.on("close", () => agent.destroy());
  await once(server.listen(port, host), "listening");
  return server;
}
