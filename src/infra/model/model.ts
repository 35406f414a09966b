import * as z from "zod";
import { describeIssues } from "../../shared/fields.ts";
import { answerSchema, fence, type ModelTask } from "../../shared/model-task.ts";
import { TimedOut, TooLarge, withDeadline } from "../fetch/http.ts";

interface ChatRequest {
  /** In place of the configured model. */
  model?: string;
  messages: { role: "system" | "user"; content: string }[];
  schemaName: string;
  schema: object;
  temperature: number;
  maxTokens: number;
}

export interface ChatReply {
  /** Text, or already parsed. */
  answer?: unknown;
  /** Why there is no answer, in a reply that is still paid for. */
  fault?: string;
  usage?: unknown;
}

/** One way of reaching a model. */
export type Transport = (request: ChatRequest, signal: AbortSignal) => Promise<ChatReply>;

const tokens = z.int().nonnegative().catch(0);
const usageSchema = z
  .object({ prompt_tokens: tokens, completion_tokens: tokens })
  .catch({ prompt_tokens: 0, completion_tokens: 0 });

export interface Model {
  transport: Transport;
  timeoutMs: number;
  name?: string;
  maxTokens?: number;
  /** A tally that every call adds to. */
  usage?: { calls: number; input_tokens: number; output_tokens: number };
}

/** The message completes "The model …", and never repeats what the endpoint said, which may hold a key. */
export class ModelFault extends Error {
  /** Set where the endpoint is busy, so that another try at once would fail too. */
  readonly retryAfterSeconds: number | undefined;

  constructor(message: string, retryAfterSeconds?: number) {
    super(message);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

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
    maxTokens: model.maxTokens ?? MAX_ANSWER_TOKENS,
    model: model.name,
  };
  if (model.usage) model.usage.calls++;
  const { answer, fault, usage } = await withDeadline(model.timeoutMs, (signal) =>
    model.transport(request, signal),
  ).catch((error: unknown) => {
    throw asFault(error, model);
  });
  if (model.usage) {
    const { prompt_tokens, completion_tokens } = usageSchema.parse(usage);
    model.usage.input_tokens += prompt_tokens;
    model.usage.output_tokens += completion_tokens;
  }
  if (fault) throw new ModelFault(fault);
  const checked = task.answer.safeParse(parseAnswer(answer));
  if (checked.success) return checked.data;
  throw new ModelFault(
    `answered off its schema (${describeIssues(checked.error, "answer").slice(0, 3).join("; ")})`,
  );
}

/** The same question again, with what was wrong with the last answer, if there was one. */
export const withRepair = <Result>(
  task: ModelTask<Result>,
  rejection: string | undefined,
): ModelTask<Result> =>
  rejection
    ? {
        ...task,
        input: `${task.input}\n\nAn earlier try failed, as below. Answer again, briefly and in full.\n${fence("FAULT", rejection)}`,
      }
    : task;
