import type { Context } from "../../../infra/context.ts";
import { type Priority, reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, type Model, ModelFault } from "../../../infra/model/model.ts";
import type { ModelTask } from "../../../shared/model-task.ts";
import type { Definition } from "../../definition/definition.ts";
import { pinnedPath } from "../../documents/json-path.ts";
import type { Plan } from "../../plans/plan.ts";
import { readExactly } from "../exact.ts";
import type { Extraction, Source } from "../extraction.ts";
import type { Claim } from "../model/claim.ts";
import { takeExcerpt } from "../model/excerpt.ts";
import { firstReading } from "../model/first-reading.ts";
import { secondReading } from "../model/second-reading.ts";

/** Apart from `readSource`, so that a large document is not held while the model works. */
async function readWithModel(
  context: Context,
  model: Model,
  priority: Priority,
  first: ModelTask<Claim>,
  definition: Definition,
): Promise<Extraction> {
  async function call<Result>(task: ModelTask<Result>): Promise<Result> {
    if (await reserveModelCalls(context, priority, 1)) return ask(model, task);
    throw new ModelFault("has used up today's budget");
  }
  const { extraction, unconfirmed } = await call(first);
  return unconfirmed ? call(secondReading(extraction, unconfirmed, definition)) : extraction;
}

/** Reads one source exactly if it can, and otherwise with the model. */
export async function readSource(
  context: Context,
  source: Source,
  definition: Definition,
  plan: Plan | null,
  priority: Priority,
): Promise<Extraction> {
  const { model } = context;
  const now = Date.now();
  const exact = readExactly(source, definition, plan, now);
  if (exact.status === "answer" || "void" in exact) return exact;
  const { conclusive, ...unread } = exact;
  if (!model || conclusive || pinnedPath(source.url)) return unread;
  const first = firstReading(takeExcerpt(source, definition), definition, plan, now);
  return readWithModel(context, model, priority, first, definition).catch((error: unknown) => {
    if (!(error instanceof ModelFault)) throw error;
    // Its method is not "model", so the next attempt asks again.
    return { ...unread, reason: `${unread.reason} The model ${error.message}.` };
  });
}
