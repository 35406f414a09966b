import { Refusal } from "../../shared/refusal.ts";
import { AssayError } from "../client/error.ts";

/** With several markets, the highest wins. */
export const EXIT = { passed: 0, fellShort: 1, badInput: 2, cannotRun: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const BAD_INPUT = new Set([
  "INVALID_REQUEST",
  "BODY_TOO_LARGE",
  "NOT_FOUND",
  "MARKET_REMOVED",
  "PLATFORM_NOT_FOUND",
  "UNKNOWN_PLATFORM",
  "NOT_A_MARKET",
  "NO_DEFINITION",
]);

export const exitCodeOf = ({ code }: AssayError): ExitCode =>
  BAD_INPUT.has(code) ? EXIT.badInput : EXIT.cannotRun;

/** Whatever was thrown, in the API's form. */
export function asAssayError(thrown: unknown): AssayError {
  if (thrown instanceof AssayError) return thrown;
  if (thrown instanceof Refusal) return new AssayError(thrown.body);
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return new AssayError({ code: "INTERNAL_ERROR", message });
}
