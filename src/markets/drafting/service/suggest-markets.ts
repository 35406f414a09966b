import type * as z from "zod";
import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, ModelFault, withRepair } from "../../../infra/model/model.ts";
import { isoDay } from "../../../shared/calendar.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { type Idea, type ideaRequestSchema, ideasTask } from "../ideas.ts";
import { requireModel } from "./draft-models.ts";
import { readReferences } from "./draft-steps.ts";

export async function suggestMarkets(
  context: Context,
  caller: Caller,
  { topic, url, count, model: name }: z.infer<typeof ideaRequestSchema>,
): Promise<Idea[]> {
  const model = { ...requireModel(context, "model", [name]), name };
  await admit(context, caller);
  const [article] = await readReferences(context, url ? [url] : [], topic ?? "");
  if (article?.error) throw invalid([`url: ${article.error}`]);
  const task = ideasTask(
    [topic, article?.excerpt].filter(Boolean).join("\n\n"),
    count,
    isoDay(Date.now()),
  );
  let fault: string | undefined;
  for (let tries = 0; tries < 2; tries++) {
    if (!(await reserveModelCalls(context, "keyed", 1)))
      throw new Refusal("MODEL_UNAVAILABLE", "Today's model budget is spent. Try again tomorrow.");
    try {
      return await ask(model, withRepair(task, fault));
    } catch (error) {
      if (!(error instanceof ModelFault)) throw error;
      fault = `The model ${error.message}.`;
      const { retryAfterSeconds } = error;
      if (retryAfterSeconds)
        throw new Refusal("MODEL_UNAVAILABLE", `${fault} Try again later.`, { retryAfterSeconds });
    }
  }
  throw new Refusal("MODEL_UNAVAILABLE", `${fault} Try again.`);
}
