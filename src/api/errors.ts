import * as z from "zod";
import { errorBodySchema, REFUSALS, Refusal } from "../market/refusal.ts";
import { json } from "./responses.ts";

export const errorSchema = z.object({ error: errorBodySchema }).meta({ id: "ErrorResponse" });

export function errorResponse(error: unknown): Response {
  if (!(error instanceof Refusal)) {
    console.error(error);
    return json(
      { error: { code: "INTERNAL_ERROR", message: "Something failed on our side. Try again." } },
      500,
    );
  }
  const { code, body, retryAfterSeconds } = error;
  const response = json({ error: body }, REFUSALS[code]);
  if (retryAfterSeconds) response.headers.set("retry-after", String(retryAfterSeconds));
  if (code === "UNAUTHORIZED") response.headers.set("www-authenticate", "Bearer");
  return response;
}
