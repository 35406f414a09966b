import type { Context } from "../../../infra/context.ts";
import { type Priority, reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, ModelFault } from "../../../infra/model/model.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Plan } from "../../plans/plan.ts";
import type { Extraction, Source } from "../extraction.ts";
import { readBuiltIn } from "../readers/built-in.ts";
import { modelReading } from "../readers/model.ts";

/** Reads one source exactly if it can, and otherwise with the model. */
export async function readSource(
  context: Context,
  source: Source,
  definition: Definition,
  _plan: Plan | null,
  priority: Priority,
): Promise<Extraction> {
  const { model } = context;
  const exact = readBuiltIn(source, definition);
  if (!model || exact.method === "jsonpath" || !(await reserveModelCalls(context, priority, 1)))
    return exact;
  try {
    const read = await ask(model, modelReading(source, definition));
    if (read.status !== "answer" || exact.status !== "answer" || read.value === exact.value)
      return read;
    const reason = `The model read ${JSON.stringify(read.value)}, but the built-in reader read ${JSON.stringify(exact.value)}.`;
    return { status: "no_answer", method: "disputed", reason };
  } catch (error) {
    if (error instanceof ModelFault) return exact;
    throw error;
  }
}
