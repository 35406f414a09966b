import { describeIssues } from "../market/fields.ts";
import { TimedOut, TooLarge, withDeadline } from "../sources/http.ts";
import { answerSchema, type ModelTask } from "../text/model-task.ts";

export interface ChatRequest {
  messages: { role: "system" | "user"; content: string }[];
  schemaName: string;
  schema: object;
  temperature: number;
  maxTokens: number;
}

/** One way of reaching a model. It gives back the answer as text, or already parsed. */
export type Transport = (request: ChatRequest, signal: AbortSignal) => Promise<unknown>;

export interface Model {
  transport: Transport;
  timeoutMs: number;
}

/** The message completes "The model …", and never repeats what the endpoint said, which may hold a key. */
export class ModelFault extends Error {}

const MAX_ANSWER_TOKENS = 2048;

/** Models wrap JSON in code fences or preface it with their thoughts, even when told not to. */
function parseAnswer(answer: unknown): unknown {
  if (typeof answer !== "string") return answer;
  const text = answer.split("</think>").at(-1) ?? "";
  try {
    return JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
  } catch {
    throw new ModelFault("did not answer with JSON");
  }
}

function asFault(error: unknown, { timeoutMs }: Model): ModelFault {
  if (error instanceof ModelFault) return error;
  if (error instanceof TimedOut) return new ModelFault(`timed out after ${timeoutMs / 1000} s`);
  return new ModelFault(
    error instanceof TooLarge ? "sent an oversized reply" : "could not be reached",
  );
}

/** Asks one question at temperature 0. Any failure, an off-schema answer included, is a `ModelFault`. */
export async function ask<Result>(model: Model, task: ModelTask<Result>): Promise<Result> {
  const schema = answerSchema(task);
  const request: ChatRequest = {
    messages: [
      // Some endpoints ignore response_format, so the schema is spelled out as well.
      {
        role: "system",
        content: `${task.instructions}\n\nYour answer's JSON Schema: ${JSON.stringify(schema)}`,
      },
      { role: "user", content: task.input },
    ],
    schemaName: task.name,
    schema,
    temperature: 0,
    maxTokens: MAX_ANSWER_TOKENS,
  };
  const answer = await withDeadline(model.timeoutMs, (signal) =>
    model.transport(request, signal),
  ).catch((error: unknown) => {
    throw asFault(error, model);
  });
  const checked = task.answer.safeParse(parseAnswer(answer));
  if (checked.success) return checked.data;
  throw new ModelFault(`answered off its schema (${describeIssues(checked.error, "answer")[0]})`);
}
