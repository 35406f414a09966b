import { invalid } from "../../shared/refusal.ts";
import { OPERATOR_REQUEST_HEADER } from "../../shared/url-guard.ts";
import type { JsonPathSpec } from "./api-spec.ts";
import { SPEC_FIELD } from "./spec-faults.ts";

const HEADER = { name: /^[\w!#$%&'*+.^`|~-]{1,100}$/, value: /^[\t -~]{0,4000}$/, count: 20 };
/** These say who is asking or how the request travels, which is not a product's to choose. */
const RESERVED = new RegExp(
  `^(?:${OPERATOR_REQUEST_HEADER}|user-agent|host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-length|accept-encoding|forwarded|via|x-real-ip|(?:cf|mf|proxy|sec|x-forwarded|x-http-method|x-method|metadata)(?:-.*)?)$`,
);

export interface ApiRequest {
  /** The address of the first page, or of the one that a token leads to. */
  urlFor(token?: string): string;
  headers: Record<string, string>;
  holdsSecret: boolean;
  notes: string[];
}

/** Unlike `searchParams.set`, this leaves the other parameters as their author wrote them. */
function withParameter(address: string, name: string, value: string): string {
  const url = new URL(address);
  const others = url.search
    .slice(1)
    .split("&")
    .filter((pair) => pair && !new URLSearchParams(pair).has(name));
  url.search = [...others, new URLSearchParams({ [name]: value })].join("&");
  return url.href;
}

function checkHeaders(headers: readonly [string, string][]): void {
  const isSendable = headers.every(
    ([name, value]) => HEADER.name.test(name) && HEADER.value.test(value),
  );
  if (!isSendable || headers.length > HEADER.count) {
    const fix = `give at most ${HEADER.count}, in printable ASCII, without spaces in their names`;
    throw invalid([`${SPEC_FIELD}.headers: cannot be sent; ${fix}`]);
  }
}

/** The request that a spec describes, with the caller's secret in its place. */
export function apiRequestOf(spec: JsonPathSpec, secret: string | undefined): ApiRequest {
  const { auth_param_location: place, continuation_token_param: tokenName } = spec;
  const name = spec.auth_param_name ?? "";
  const notes: string[] = [];
  if (secret && place === "none") notes.push("The spec takes no secret, so none was sent.");
  if (!secret && place !== "none") notes.push("The spec takes a secret, and none was given.");

  const asked = Object.entries(spec.headers ?? {});
  if (secret && place === "header") asked.push([name, (spec.auth_param_prefix ?? "") + secret]);
  checkHeaders(asked);
  const headers = new Map<string, string>();
  for (const [header, value] of asked) {
    if (RESERVED.test(header.toLowerCase())) notes.push(`The header ${header} is never sent.`);
    else headers.set(header.toLowerCase(), value);
  }

  const first = secret && place === "query" ? withParameter(spec.url, name, secret) : spec.url;
  return {
    urlFor: (token) => (token && tokenName ? withParameter(first, tokenName, token) : first),
    headers: Object.fromEntries(headers),
    holdsSecret: Boolean(secret) && place !== "none",
    notes,
  };
}
