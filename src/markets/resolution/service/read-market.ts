import type { Context } from "../../../infra/context.ts";
import { type Priority, reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, type Model, ModelFault } from "../../../infra/model/model.ts";
import { timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import { maskDefinition } from "../../definition/secrets.ts";
import { type FetchedSource, readSources } from "../../sources/service/read-sources.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import type { Extraction, Source } from "../extraction.ts";
import { applyQuorum } from "../quorum.ts";
import { readBuiltIn } from "../readers/built-in.ts";
import { modelReading } from "../readers/model.ts";
import type { Reading, Verdict } from "../resolution.ts";

type SourceReading = Omit<Reading, "url" | "provider">;

/** The model's reading, unless it fails, or contradicts what the built-in reader is certain of. */
async function readWithModel(
  model: Model,
  source: Source,
  definition: Definition,
  builtIn: Extraction,
): Promise<Extraction> {
  try {
    const read = await ask(model, modelReading(source, definition));
    if (read.status !== "answer" || builtIn.status !== "answer" || read.value === builtIn.value)
      return read;
    const reason = `The model read ${JSON.stringify(read.value)}, but the built-in reader read ${JSON.stringify(builtIn.value)}.`;
    return { status: "no_answer", method: "disputed", reason };
  } catch (error) {
    if (error instanceof ModelFault) return builtIn;
    throw error;
  }
}

/** Reads every source on its own, so that none sees another's answer, and applies the quorum. */
export async function readMarket(
  context: Context,
  original: Definition,
  priority: Priority,
  earlier: readonly Reading[] = [],
): Promise<Verdict> {
  const { model } = context;
  const definition = maskDefinition(original);

  async function read(source: FetchedSource): Promise<SourceReading> {
    const stamp = { fetched_at: timestamp(Date.now()), content_sha256: source.sha256 };
    // An unchanged page is not worth a second call.
    const known = earlier.find(
      ({ url, content_sha256, method }) =>
        url === source.url && content_sha256 === source.sha256 && method === "model",
    );
    if (known) return { ...known, ...stamp };
    let extraction = readBuiltIn(source, definition);
    if (
      model &&
      extraction.method !== "jsonpath" &&
      (await reserveModelCalls(context, priority, 1))
    ) {
      extraction = await readWithModel(model, source, definition, extraction);
    }
    // Copied, so that a quote does not keep its whole source alive.
    return structuredClone({ value: null, quote: null, ...extraction, ...stamp });
  }

  const results = await readSources(original.source_urls, sourcePolicyOf(context), read);
  const readings = results.map(({ url, provider, ...result }): Reading => {
    if ("notes" in result) return { url, provider, ...result.notes };
    const { code, message } = result.fault;
    const failed = {
      status: "unusable",
      value: null,
      quote: null,
      content_sha256: null,
      method: "fetch",
    } as const;
    return {
      url,
      provider,
      ...failed,
      reason: `The source ${message}. [${code}]`,
      fetched_at: timestamp(Date.now()),
    };
  });
  return applyQuorum(readings, definition);
}
