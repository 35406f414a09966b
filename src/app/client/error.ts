import type { Rating, StoredRating } from "../../markets/rating/rating.ts";
import type { ErrorBody } from "../../shared/refusal.ts";

/** Whatever stopped a call: the service's refusal, the same refusal made locally, or no reply. */
export class AssayError extends Error {
  override readonly name = "AssayError";
  /** The API's code, or UNREACHABLE or UNEXPECTED_REPLY where the API did not answer. */
  readonly code: string;
  /** One line for each wrong field or failed source. */
  readonly details: string[] | undefined;
  /** Undefined where there was no HTTP reply. */
  readonly status: number | undefined;
  readonly retryAfterSeconds: number | undefined;
  /** With GATE_FAILED: the rating, which says what to mend. */
  readonly rating: Rating | undefined;

  constructor(
    { code, message, details }: ErrorBody,
    extra: {
      status?: number;
      retryAfterSeconds?: number;
      rating?: StoredRating;
      cause?: unknown;
    } = {},
  ) {
    super(message, "cause" in extra ? { cause: extra.cause } : {});
    this.code = code;
    this.details = details;
    this.status = extra.status;
    this.retryAfterSeconds = extra.retryAfterSeconds;
    // A program written for 0.1.0 may build one with no settlement. The API always sends it.
    this.rating = extra.rating as Rating | undefined;
  }

  /** The body that the API sends for this error. */
  toJSON(): { error: ErrorBody; rating?: Rating } {
    const { code, message, details, rating } = this;
    return { error: { code, message, details }, rating };
  }
}
