import {
  brokenConnection,
  type FetchPolicy,
  guardedFetch,
} from "../../../infra/fetch/guarded-fetch.ts";
import {
  type OffTheClock,
  readCapped,
  TimedOut,
  TooLarge,
  withDeadline,
} from "../../../infra/fetch/http.ts";
import { SourceFault } from "../../../shared/source-fault.ts";
import { count } from "../../../shared/text/strings.ts";
import { decodeSource } from "../../documents/charset.ts";
import { DOCUMENT_LIMITS } from "../../documents/document.ts";
import { type ApiRequest, apiRequestOf } from "../api-request.ts";
import type { JsonPathSpec } from "../api-spec.ts";
import { planPreview } from "../plan.ts";
import { previewOf, type Series } from "../preview.ts";
import type { Preview } from "../reports.ts";
import type { PreviewRequest } from "../requests.ts";
import { MAX_PAIRS, readPage } from "../series.ts";

const MAX_PAGES = 10;
const MAX_TOKEN_LENGTH = 2000;

/** Any other error, such as the blocklist's, is ours and not the API's. */
function faultOf(error: unknown, { timeoutMs }: FetchPolicy): unknown {
  if (error instanceof TimedOut)
    return new SourceFault("TIMEOUT", `timed out after ${timeoutMs / 1000} s`);
  if (error instanceof TooLarge)
    return new SourceFault("TOO_LARGE", `sent more than ${DOCUMENT_LIMITS.bytes / 2 ** 20} MiB`);
  return error;
}

function download(url: string, request: ApiRequest, maxBytes: number, policy: FetchPolicy) {
  const attempt = async (signal: AbortSignal, offTheClock: OffTheClock) => {
    const { response } = await guardedFetch(url, policy, { signal, offTheClock }, request);
    if (!response.ok) throw new SourceFault("HTTP_ERROR", `answered HTTP ${response.status}`);
    const bytes = await readCapped(response, maxBytes, signal).catch((error: unknown) => {
      throw error instanceof TooLarge ? error : brokenConnection();
    });
    const text = decodeSource(bytes, response.headers.get("content-type") ?? "");
    return { text, size: bytes.length };
  };
  return policy
    .pool(() => withDeadline(policy.timeoutMs, attempt))
    .catch((error: unknown) => {
      throw faultOf(error, policy);
    });
}

/** All pages together get the bytes of one source. */
async function readPages(
  spec: JsonPathSpec,
  request: ApiRequest,
  policy: FetchPolicy,
  series: Series,
): Promise<void> {
  const tokens = new Set<string>();
  let bytesLeft: number = DOCUMENT_LIMITS.bytes;
  let url = request.urlFor();
  while (series.pages < Math.min(spec.max_pages ?? MAX_PAGES, MAX_PAGES)) {
    const { text, size } = await download(url, request, bytesLeft, policy);
    bytesLeft -= size;
    series.pages++;
    const { pairs, token } = readPage(text, spec);
    series.pairs = series.pairs.concat(pairs);
    if (series.pairs.length > MAX_PAIRS)
      throw new SourceFault("TOO_LARGE", `gave more than ${count(MAX_PAIRS, "pair")}`);
    if (!token || tokens.has(token)) return;
    if (token.length > MAX_TOKEN_LENGTH)
      throw new SourceFault("TOO_LARGE", "gave a continuation token too long to send back");
    tokens.add(token);
    url = request.urlFor(token);
  }
  series.notes.push(`The API has more than the ${count(series.pages, "page")} read.`);
}

export async function runPreview(
  { secret, date, ...document }: PreviewRequest,
  policy: FetchPolicy,
): Promise<Preview> {
  const plan = planPreview(document, date ?? undefined);
  const request = apiRequestOf(plan.spec, secret ?? undefined);
  const series: Series = { pairs: [], pages: 0, notes: [...request.notes] };
  try {
    await readPages(plan.spec, request, policy, series);
  } catch (error) {
    if (!(error instanceof SourceFault)) throw error;
    series.fault = error.message;
  }
  return previewOf(plan, series);
}
