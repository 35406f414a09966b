import * as z from "zod";
import { errorBodySchema, REFUSALS, Refusal } from "../market/refusal.ts";
import { clip } from "../text/strings.ts";
import { json } from "./responses.ts";

export const errorSchema = z.object({ error: errorBodySchema }).meta({ id: "ErrorResponse" });

export const noSuchRoute = (path: string): Refusal =>
  new Refusal(
    "NOT_FOUND",
    `There is no route at ${clip(path, 100)}. /openapi.json lists them all.`,
  );

/** What a caller may be told of an error. One that is not a refusal is our own fault, and is logged. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  console.error(error);
  return new Refusal("INTERNAL_ERROR", "Something failed on our side. Try again.");
}

export function errorResponse(error: unknown): Response {
  const { code, body, retryAfterSeconds } = refusalOf(error);
  const response = json({ error: body }, REFUSALS[code]);
  if (retryAfterSeconds) response.headers.set("retry-after", String(retryAfterSeconds));
  if (code === "UNAUTHORIZED") response.headers.set("www-authenticate", "Bearer");
  return response;
}
