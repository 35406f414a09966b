export type FaultCode =
  | "URL_REFUSED"
  | "BLOCKLISTED"
  | "CONNECTION_FAILED"
  | "TIMEOUT"
  | "BAD_REDIRECT"
  | "HTTP_ERROR"
  | "TOO_LARGE"
  | "UNSUPPORTED_TYPE"
  | "MALFORMED"
  | "EMPTY_PAGE"
  | "SCRIPT_SHELL"
  | "BOT_CHALLENGE"
  | "SOFT_404"
  | "REGION_BLOCK"
  | "CONSENT_WALL"
  | "LOGIN_WALL"
  | "PAYWALL";

/** Why a source gave no usable document. The message completes "The source …". */
export class SourceFault extends Error {
  readonly code: FaultCode;
  /** True if a second try might well succeed. */
  readonly retryable: boolean;

  constructor(code: FaultCode, message: string, retryable = false) {
    super(message);
    this.code = code;
    this.retryable = retryable;
  }
}
