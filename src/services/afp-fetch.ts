import type { ApiRequest } from "../afp/api-request.ts";
import { SourceFault } from "../documents/document.ts";
import { hostOf, withoutFragment } from "../market/source-url.ts";
import { guardUrl } from "../market/url-guard.ts";
import {
  brokenConnection,
  type FetchPolicy,
  guardedFetch,
  MAX_REDIRECTS,
} from "../sources/guarded-fetch.ts";
import { discard, send } from "../sources/http.ts";

/**
 * GETs one page of a product's API. Its headers and secret stay with the origin that the product
 * names; every other address goes through `guardedFetch`, which sends neither.
 */
export async function fetchFromApi(
  start: string,
  { headers, holdsSecret }: ApiRequest,
  policy: FetchPolicy,
  signal: AbortSignal,
): Promise<Response> {
  const anonymously = async (url: string) => (await guardedFetch(url, policy, signal)).response;
  const isAnonymous = !holdsSecret && Object.keys(headers).length === 0;
  // `guardedFetch` also words the refusal of an address, before it sends anything.
  if (isAnonymous || guardUrl(start, policy) || (await policy.blockedBy(hostOf(start))))
    return anonymously(start);
  const { origin, protocol } = new URL(start);
  if (holdsSecret && protocol !== "https:" && !policy.allowPrivate)
    throw new SourceFault("URL_REFUSED", "is not on https, so the secret was not sent");

  let url = withoutFragment(start);
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const init = { headers: { accept: "application/json", ...headers }, signal };
    const response = await send(url, init).catch(() => {
      throw brokenConnection();
    });
    const location = response.headers.get("location");
    const isRedirect = Math.floor(response.status / 100) === 3;
    if (!isRedirect || !location || !URL.canParse(location, url)) return response;
    discard(response);
    url = withoutFragment(new URL(location, url).href);
    if (new URL(url).origin === origin && !guardUrl(url, policy)) continue;
    // A redirect often repeats the query, and the secret with it.
    if (holdsSecret)
      throw new SourceFault("BAD_REDIRECT", "redirects to another origin, where no secret is sent");
    return anonymously(url);
  }
  throw new SourceFault("BAD_REDIRECT", `redirects more than ${MAX_REDIRECTS} times`);
}
