import * as z from "zod";
import type { Rating } from "../../markets/rating/rating.ts";
import { errorBodySchema } from "../../shared/refusal.ts";
import { AssayError } from "./error.ts";

export interface Call {
  query?: Record<string, string | number | undefined>;
  /** With a body the call is a POST. */
  body?: unknown;
  /** For a call that is neither a GET nor a POST. */
  method?: "PUT" | "DELETE";
  key?: string;
  signal?: AbortSignal;
}

const refusalSchema = z.object({ error: errorBodySchema, rating: z.custom<Rating>().optional() });

export function withQuery(address: string, query: Call["query"] = {}): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, String(value));
  return url.href;
}

/** A proxy in front of the service may give a date in place of seconds. */
function retryAfterOf({ headers }: Response): number | undefined {
  const written = headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(written)
    ? Number(written)
    : Math.ceil((Date.parse(written) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

function unexpectedReply(origin: string, { status, headers }: Response): string {
  const location = headers.get("location");
  return location
    ? `${origin} redirects to ${location}. Use the server's final address.`
    : `${origin} answered ${status}, but not as Assay does. Check the address.`;
}

async function exchange(
  url: string,
  { body, method, key, signal }: Call,
): Promise<[Response, string]> {
  const hasBody = body !== undefined;
  const init = {
    method: method ?? (hasBody ? "POST" : "GET"),
    headers: {
      accept: "application/json",
      ...(hasBody && { "content-type": "application/json" }),
      ...(key && { authorization: `Bearer ${key}` }),
    },
    body: JSON.stringify(body),
    // Following one would turn a POST into a GET, and lose the key.
    redirect: "manual" as const,
    signal,
  };
  try {
    const response = await fetch(url, init);
    return [response, await response.text()];
  } catch (cause) {
    signal?.throwIfAborted();
    const reason = Object(Object(cause).cause).code ?? "no reply";
    const message = `Could not reach ${new URL(url).origin} (${reason}). Check that the server is running there.`;
    throw new AssayError({ code: "UNREACHABLE", message }, { cause });
  }
}

/** Replies are not checked against the schemas, so that a newer server can add to them. */
export async function request<Reply>(address: string, call: Call): Promise<Reply> {
  const [response, text] = await exchange(withQuery(address, call.query), call);
  const reply = response.status === 204 ? {} : parseObject(text);
  if (response.ok && reply) return reply as Reply;
  const refusal = refusalSchema.safeParse(reply).data;
  throw new AssayError(
    refusal?.error ?? {
      code: "UNEXPECTED_REPLY",
      message: unexpectedReply(new URL(address).origin, response),
    },
    { status: response.status, retryAfterSeconds: retryAfterOf(response), rating: refusal?.rating },
  );
}
