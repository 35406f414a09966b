export type RefusalCode =
  | "INVALID_REQUEST"
  | "UNAUTHORIZED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "METHOD_NOT_ALLOWED"
  | "MARKET_REMOVED"
  | "BODY_TOO_LARGE"
  | "RATE_LIMITED"
  | "UNAVAILABLE";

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
}

const MAX_DETAILS = 50;

/** Each detail names a field and its fix. */
export function invalid(details: string[]): Refusal {
  const more = details.length > 1 ? ` (and ${details.length - 1} more; see details)` : "";
  return new Refusal("INVALID_REQUEST", `${details[0]}${more}`, {
    details: details.slice(0, MAX_DETAILS),
  });
}
