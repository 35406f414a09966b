import * as z from "zod";

/** Each code, with the HTTP status that carries it. */
export const REFUSALS = {
  INVALID_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  PLATFORM_NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  CONFLICT: 409,
  MARKET_REMOVED: 410,
  BODY_TOO_LARGE: 413,
  UNKNOWN_PLATFORM: 422,
  NOT_A_MARKET: 422,
  PLATFORM_TOKEN_MISSING: 424,
  PLATFORM_ACCESS_DENIED: 424,
  MODEL_NOT_CONFIGURED: 424,
  MODEL_UNAVAILABLE: 424,
  RATE_LIMITED: 429,
  PLATFORM_RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  PLATFORM_SHAPE_CHANGED: 502,
  PLATFORM_UNAVAILABLE: 502,
  UNAVAILABLE: 503,
} as const;

export type RefusalCode = keyof typeof REFUSALS;

export const errorBodySchema = z
  .object({ code: z.string(), message: z.string(), details: z.array(z.string()).optional() })
  .meta({ id: "Error" });

export type ErrorBody = z.infer<typeof errorBodySchema>;

/** A request that Assay declines, with a cause that is safe to show to whoever made it. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly details: string[] | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(
    code: RefusalCode,
    message: string,
    extra: { details?: string[]; retryAfterSeconds?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: extra.cause });
    this.code = code;
    this.details = extra.details;
    this.retryAfterSeconds = extra.retryAfterSeconds;
  }

  get body(): ErrorBody {
    return { code: this.code, message: this.message, details: this.details };
  }
}

const MAX_DETAILS = 50;

/** Each detail names a field and its fix. */
export function invalid(details: string[]): Refusal {
  const more = details.length > 1 ? ` (and ${details.length - 1} more; see details)` : "";
  return new Refusal("INVALID_REQUEST", `${details[0]}${more}`, {
    details: details.slice(0, MAX_DETAILS),
  });
}
