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
import { applyQuorum } from "../quorum.ts";
import {
  type StoredReading,
  type StoredVerdict,
  undecided,
  type Verdict,
  withCitations,
} from "../resolution.ts";
import { readSource } from "./read-source.ts";

type SourceReading = Omit<StoredReading, "url" | "provider">;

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

  async function read(source: FetchedSource): Promise<SourceReading> {
    const stamp = { fetched_at: timestamp(Date.now()), content_sha256: source.sha256 };
    // An unchanged page is not worth a second call.
    const known = reusable.find(
      ({ url, content_sha256, method }) =>
        url === source.url && content_sha256 === source.sha256 && method === "model",
    );
    if (known) return { ...known, ...stamp };
    const extraction = await readSource(context, source, definition, plan, priority);
    // Copied, so that a quote does not keep its whole source alive.
    return structuredClone({ value: null, quote: null, ...extraction, ...stamp });
  }

  const results = await readSources(original.source_urls, sourcePolicyOf(context), read);
  const readings = results.map(({ url, provider, ...result }) =>
    withCitations({
      url,
      provider,
      ...("notes" in result ? result.notes : unusable(result.fault)),
    }),
  );
  return { ...applyQuorum(readings, definition), versions };
}
