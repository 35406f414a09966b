import * as z from "zod";
import { Refusal, type RefusalCode } from "../market/refusal.ts";
import { json } from "./responses.ts";

export const errorSchema = z
  .object({
    error: z.object({
      code: z.string(),
      message: z.string(),
      details: z.array(z.string()).optional(),
    }),
  })
  .meta({ id: "ErrorResponse" });

const STATUSES: Record<RefusalCode, number> = {
  INVALID_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  MARKET_REMOVED: 410,
  BODY_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
};

export function errorResponse(error: unknown): Response {
  if (!(error instanceof Refusal)) {
    console.error(error);
    return json(
      { error: { code: "INTERNAL_ERROR", message: "Something failed on our side. Try again." } },
      500,
    );
  }
  const { code, message, details, retryAfterSeconds } = error;
  const response = json({ error: { code, message, details } }, STATUSES[code]);
  if (retryAfterSeconds) response.headers.set("retry-after", String(retryAfterSeconds));
  if (code === "UNAUTHORIZED") response.headers.set("www-authenticate", "Bearer");
  return response;
}
