import { lookup } from "node:dns";
import type { LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import { Agent, fetch } from "undici";
import { DOCUMENT_LIMITS } from "../../markets/documents/document.ts";
import type { Settings } from "../../shared/settings.ts";
import { OPERATOR_REQUEST_HEADER } from "../../shared/url-guard.ts";
import type { Outbound } from "./runtime.ts";

class PrivateAddress extends Error {}

/** Checks the very addresses that the socket will use, so that a name cannot change its answer in between. */
const publicOnly =
  (resolve: typeof lookup): LookupFunction =>
  (hostname, options, done) =>
    resolve(hostname, { ...options, all: true }, (error, found) => {
      const first = found?.[0];
      if (error || !first) return done(error, "");
      if (found.some(({ address }) => ipaddr.process(address).range() !== "unicast")) {
        return done(new PrivateAddress(), "");
      }
      return options.all ? done(null, found) : done(null, first.address, first.family);
    });

/** An error thrown here would reach the Worker as a bare 500, so the cause travels as the status text. */
function failure(error: unknown): Response {
  const cause: unknown = Object(error).cause;
  if (cause instanceof PrivateAddress)
    return new Response(null, { status: 403, statusText: "Name resolves to a private address" });
  return new Response(null, {
    status: 502,
    statusText: `Connection failed (${Object(cause).code ?? "no reply"})`,
  });
}

// Miniflare does not say when the Worker stops reading, so its limits are repeated here, with slack.
const SLACK_MS = 1000;
const MAX_BYTES = 2 * DOCUMENT_LIMITS.bytes;

function capped(): TransformStream<Uint8Array, Uint8Array> {
  let length = 0;
  return new TransformStream({
    transform(chunk, controller) {
      controller.enqueue(chunk);
      length += chunk.length;
      if (length > MAX_BYTES) controller.terminate();
    },
  });
}

const HOP_HEADERS =
  /^(?:host|connection|keep-alive|transfer-encoding|content-length|(?:accept|content)-encoding|cf-worker|mf-.*)$/;

const endToEnd = (headers: Iterable<[string, string]>): [string, string][] =>
  [...headers].filter(([name]) => !HOP_HEADERS.test(name) && name !== OPERATOR_REQUEST_HEADER);

/** Judged from the name as written, since even a look-up would leave the machine. */
function isLoopback(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
  return (
    host === "localhost" || (ipaddr.isValid(host) && ipaddr.process(host).range() === "loopback")
  );
}

/** The self-hosted Worker's way out: the public web or, offline, this machine where that is allowed. */
export function createOutbound(
  settings: Settings,
  { offline = false, resolve = lookup } = {},
): Outbound {
  const anywhere = new Agent({ connect: { lookup: resolve } });
  const publicWeb = new Agent({ connect: { lookup: publicOnly(resolve) } });
  return async (request) => {
    const chosen = request.headers.has(OPERATOR_REQUEST_HEADER);
    const mayBePrivate = settings.ALLOW_PRIVATE_SOURCES || chosen;
    if (offline && !(mayBePrivate && isLoopback(request.url)))
      return new Response(null, { status: 503, statusText: "Not sent, as Assay is offline" });
    try {
      const reply = await fetch(request.url, {
        method: request.method,
        headers: endToEnd(request.headers),
        body: request.method === "POST" ? await request.arrayBuffer() : undefined,
        redirect: "manual",
        signal: AbortSignal.timeout(
          (chosen ? settings.MODEL_TIMEOUT_MS : settings.SOURCE_TIMEOUT_MS) + SLACK_MS,
        ),
        dispatcher: mayBePrivate ? anywhere : publicWeb,
      });
      const { status, statusText, headers, body } = reply;
      return new Response(body?.pipeThrough(capped()), {
        status,
        statusText,
        headers: endToEnd(headers),
      });
    } catch (error) {
      return failure(error);
    }
  };
}
