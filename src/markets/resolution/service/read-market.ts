import type { Context } from "../../../infra/context.ts";
import type { Priority } from "../../../infra/model/budget.ts";
import { timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import { maskDefinition } from "../../definition/secrets.ts";
import { FORMATS_VERSION } from "../../formats/format.ts";
import { EVALUATOR_VERSION } from "../../plans/evaluate/evaluation.ts";
import type { Planning } from "../../plans/planning.ts";
import { type FetchedSource, readSources } from "../../sources/service/read-sources.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import type { Extraction } from "../extraction.ts";
import { applyQuorum } from "../quorum.ts";
import {
  type Reading,
  type StoredReading,
  type StoredVerdict,
  undecided,
  type Verdict,
  withCitations,
} from "../resolution.ts";
import { MAX_HELD, readPages, sizeOf } from "./read-pages.ts";
import { readSource } from "./read-source.ts";

type SourceReading = Omit<StoredReading, "url" | "provider">;

type Stamp = Pick<Reading, "fetched_at" | "content_sha256">;

/** With each one's limit on pages, this bounds the requests and the memory of one attempt. */
const MAX_PAGED_SOURCES = 3;

/** Copied, so that a quote does not keep its whole source alive. */
function readingOf(extraction: Extraction, stamp: Stamp): SourceReading {
  const {
    conclusive: _,
    next: __,
    ...shown
  } = { conclusive: undefined, next: undefined, ...extraction };
  return structuredClone({ value: null, quote: null, ...shown, ...stamp });
}

const settled = (reading: SourceReading) => async (): Promise<SourceReading> => reading;

const unusable = ({ code, message }: { code: string; message: string }): SourceReading => ({
  status: "unusable",
  value: null,
  quote: null,
  content_sha256: null,
  method: "fetch",
  reason: `The source ${message}. [${code}]`,
  fetched_at: timestamp(Date.now()),
});

/** Reads every source on its own, so that none sees another's answer, and applies the quorum. */
export async function readMarket(
  context: Context,
  original: Definition,
  { plan, conflict }: Planning,
  priority: Priority,
  earlier?: StoredVerdict | null,
): Promise<Verdict> {
  if (conflict) return undecided("unresolved", conflict.message);
  const definition = maskDefinition(original);
  const versions = {
    plan: plan?.version ?? null,
    formats: FORMATS_VERSION,
    evaluator: EVALUATOR_VERSION,
  };
  const isComparable = JSON.stringify(earlier?.versions) === JSON.stringify(versions);
  const reusable = earlier && isComparable ? earlier.readings : [];

  const policy = sourcePolicyOf(context);
  let paged = 0;

  /** Later pages wait until the first round has given back its connections. */
  async function read(source: FetchedSource): Promise<() => Promise<SourceReading>> {
    const stamp = { fetched_at: timestamp(Date.now()), content_sha256: source.sha256 };
    // An unchanged page is not worth a second call.
    const known = reusable.find(
      ({ url, content_sha256, method }) =>
        url === source.url && content_sha256 === source.sha256 && method === "model",
    );
    if (known) return settled({ ...known, ...stamp });
    const extraction = await readSource(context, source, definition, plan, priority);
    const wantsMore = "next" in extraction && extraction.next?.length && sizeOf(source) < MAX_HELD;
    if (!wantsMore || ++paged > MAX_PAGED_SOURCES) return settled(readingOf(extraction, stamp));
    return withLaterPages(source, extraction, stamp);
  }

  const withLaterPages = (source: FetchedSource, start: Extraction, stamp: Stamp) => async () =>
    readingOf(await readPages(source, start, { definition, plan }, policy), stamp);

  const readings: Reading[] = [];
  for (const { url, provider, ...result } of await readSources(
    original.source_urls,
    policy,
    read,
  )) {
    const reading = "notes" in result ? await result.notes() : unusable(result.fault);
    readings.push(withCitations({ url, provider, ...reading }));
  }
  return { ...applyQuorum(readings, definition), versions };
}
