import * as z from "zod";
import { failedStore } from "../../infra/database/outage.ts";
import { USER_AGENT } from "../../infra/fetch/http.ts";
import { logFault } from "../../infra/log.ts";
import { errorBodySchema, REFUSALS, Refusal } from "../../shared/refusal.ts";
import { clip } from "../../shared/text/strings.ts";
import { json } from "./responses.ts";
import { requestIdOf } from "./trace.ts";

export const errorSchema = z.object({ error: errorBodySchema }).meta({ id: "ErrorResponse" });

export const noSuchRoute = (path: string): Refusal =>
  new Refusal(
    "NOT_FOUND",
    `There is no route at ${clip(path, 100)}. /openapi.json lists them all.`,
  );

/** Whatever name leads back here, a source that is this service ends at its first request. */
export function refuseOwnRequest({ headers }: Request): void {
  if (headers.get("user-agent") === USER_AGENT)
    throw new Refusal("FORBIDDEN", "Assay does not read itself.");
}

/** What a caller may be told of an error. Whatever is not the caller's own doing is logged. */
export function refusalOf(error: unknown, request: Request): Refusal {
  if (error instanceof Refusal && !(error.code === "UNAVAILABLE" && error.cause)) return error;
  const request_id = requestIdOf(request);
  logFault("fault", error, { request_id });
  if (error instanceof Refusal) return error;
  const store = failedStore(error);
  return store
    ? new Refusal("UNAVAILABLE", `${store} did not answer. Try again.`, { retryAfterSeconds: 1 })
    : new Refusal(
        "INTERNAL_ERROR",
        `Something failed on our side. Try again, or report request ${request_id}.`,
      );
}

export function errorResponse(error: unknown, request: Request): Response {
  const { code, body, retryAfterSeconds } = refusalOf(error, request);
  const response = json({ error: body }, REFUSALS[code]);
  if (retryAfterSeconds) response.headers.set("retry-after", String(retryAfterSeconds));
  if (code === "UNAUTHORIZED") response.headers.set("www-authenticate", "Bearer");
  return response;
}
