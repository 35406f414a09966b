import { hostOf, urlFormProblem } from "./url.ts";

export interface UrlPolicy {
  /** Lifts the limits on hosts, for local work. */
  allowPrivate: boolean;
  /** The host that this service was reached on, where that is known. */
  ownHost?: string;
}

const INTERNAL_NAME =
  /(?:^[^.]*|\.(?:localhost|localdomain|local|internal|intranet|private|corp|home|lan|svc|arpa|onion))$/;
// The URL parser has already rewritten octal, hexadecimal and short forms as four decimals.
const IP_LITERAL = /^\[|^[\d.]+$/;

/** Why a URL that a user gave, or that one redirected to, must not be fetched. */
export function guardUrl(url: string, policy: UrlPolicy): string | undefined {
  const malformed = urlFormProblem(url);
  if (malformed || policy.allowPrivate) return malformed;
  const host = hostOf(url);
  if (IP_LITERAL.test(host)) return "is an IP address; use a public host name";
  if (INTERNAL_NAME.test(host)) return "is a local or internal name; use a public host name";
  if (host === policy.ownHost) return "points at this service; use an independent host";
  return undefined;
}

/** Marks a request to an address that the operator chose, which the self-hosted server lets be local. */
export const OPERATOR_REQUEST_HEADER = "assay-operator-request";
