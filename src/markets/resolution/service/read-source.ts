import type { Context } from "../../../infra/context.ts";
import { type Priority, reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, ModelFault } from "../../../infra/model/model.ts";
import type { ModelTask } from "../../../shared/model-task.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Plan } from "../../plans/plan.ts";
import { readExactly } from "../exact.ts";
import type { Extraction, Source } from "../extraction.ts";
import { takeExcerpt } from "../model/excerpt.ts";
import { firstReading } from "../model/first-reading.ts";
import { secondReading } from "../model/second-reading.ts";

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
  if (!model || conclusive || exact.method === "jsonpath") return unread;

  /** The task is made only once its call is paid for, since an excerpt takes a search of the source. */
  const call = async <Result>(task: () => ModelTask<Result>): Promise<Result> => {
    if (await reserveModelCalls(context, priority, 1)) return ask(model, task());
    throw new ModelFault("has used up today's budget");
  };
  try {
    const { extraction, unconfirmed } = await call(() =>
      firstReading(takeExcerpt(source, definition), definition, plan, now),
    );
    if (!unconfirmed) return extraction;
    return await call(() => secondReading(extraction, unconfirmed, definition));
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    // Its method is not "model", so the next attempt asks again.
    return { ...unread, reason: `${unread.reason} The model ${error.message}.` };
  }
}
