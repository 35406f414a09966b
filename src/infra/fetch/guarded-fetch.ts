import { SourceFault } from "../../shared/source-fault.ts";
import { hostOf, withoutFragment } from "../../shared/url.ts";
import { guardUrl } from "../../shared/url-guard.ts";
import { discard, type OffTheClock, send } from "./http.ts";
import type { OutboundPolicy } from "./policy.ts";

const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

export interface FetchPolicy extends OutboundPolicy {
  /** A reply that Assay gives itself, so that nothing is sent. */
  builtInReply(url: string): Response | undefined;
  /** The blocklist entry that covers a host, if any. */
  blockedBy(host: string): Promise<string | undefined>;
}

/** What is meant for a URL's own origin alone. A secret may be in the URL itself. */
export interface Credentials {
  headers: Record<string, string>;
  holdsSecret: boolean;
}

const HEADERS = {
  accept:
    "text/html, application/json, application/xml, text/csv, text/plain, application/pdf, */*;q=0.1",
  "accept-language": "en, *;q=0.5",
};

async function vet(url: string, redirected: boolean, policy: FetchPolicy): Promise<void> {
  const problem = guardUrl(url, policy);
  if (problem)
    throw new SourceFault(
      "URL_REFUSED",
      redirected ? `redirects to an address that ${problem}` : problem,
    );
  const entry = await policy.blockedBy(hostOf(url));
  if (entry) {
    const where = redirected ? `redirects to ${hostOf(url)}, which is` : "is";
    throw new SourceFault("BLOCKLISTED", `${where} on the blocklist under "${entry}"`);
  }
}

/** The credentials' headers, while every address so far has been at the first one's origin. */
function ownHeaders(
  visited: string[],
  { headers, holdsSecret }: Credentials,
  policy: FetchPolicy,
): Record<string, string> {
  const origins = new Set(visited.map((url) => new URL(url).origin));
  // A redirect often repeats the query, and the secret with it.
  if (holdsSecret && origins.size > 1)
    throw new SourceFault("BAD_REDIRECT", "redirects to another origin, where no secret is sent");
  if (holdsSecret && !visited[0]?.startsWith("https:") && !policy.allowPrivate)
    throw new SourceFault("URL_REFUSED", "is not on https, so the secret was not sent");
  return origins.size > 1 ? HEADERS : { accept: "application/json", ...headers };
}

export const brokenConnection = (): SourceFault =>
  new SourceFault("CONNECTION_FAILED", "could not be reached, or dropped the connection", true);

/** GETs a URL that a user gave, vetting it and every redirect before anything is sent there. */
export async function guardedFetch(
  start: string,
  policy: FetchPolicy,
  { signal, offTheClock }: { signal: AbortSignal; offTheClock: OffTheClock },
  credentials?: Credentials,
): Promise<{ response: Response; url: string }> {
  const visited = new Set<string>();
  let url = withoutFragment(start);
  while (visited.size <= MAX_REDIRECTS) {
    // A slow blocklist is our fault, and must not time the source out.
    await offTheClock(() => vet(url, visited.size > 0, policy));
    visited.add(url);
    const headers = credentials ? ownHeaders([...visited], credentials, policy) : HEADERS;
    const response =
      policy.builtInReply(url) ??
      (await send(url, { headers, signal }).catch(() => {
        throw brokenConnection();
      }));
    if (!REDIRECT_STATUSES.includes(response.status)) return { response, url };
    discard(response);
    const location = response.headers.get("location");
    if (!location || !URL.canParse(location, url))
      throw new SourceFault("BAD_REDIRECT", "redirects without a valid address");
    url = withoutFragment(new URL(location, url).href);
    if (visited.has(url)) throw new SourceFault("BAD_REDIRECT", "redirects in a loop");
  }
  throw new SourceFault("BAD_REDIRECT", `redirects more than ${MAX_REDIRECTS} times`);
}
