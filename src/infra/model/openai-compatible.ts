import * as z from "zod";
import { OPERATOR_REQUEST_HEADER } from "../../shared/url-guard.ts";
import { discard, readCapped, retryAfterOf, send } from "../fetch/http.ts";
import { type ChatReply, ModelFault, type Transport } from "./model.ts";

const MAX_REPLY_BYTES = 512 * 1024;
const BUSY_STATUSES = [429, 503];

const completionSchema = z.object({
  choices: z.array(
    z.object({
      finish_reason: z.string().nullish(),
      message: z.object({ content: z.string().nullish() }),
    }),
  ),
});

/** A 200 may still carry an error, a cut-off answer or none. */
function answerOf(reply: string): ChatReply {
  let body: unknown;
  try {
    body = JSON.parse(reply);
  } catch {
    throw new ModelFault("sent a reply that is not JSON");
  }
  const choice = completionSchema.safeParse(body).data?.choices[0];
  const { usage } = Object(body);
  if (choice?.finish_reason === "length") return { usage, fault: "ran out of tokens mid-answer" };
  const failed = !choice?.message.content || choice.finish_reason === "error";
  return failed
    ? { usage, fault: "replied with an error or no answer" }
    : { usage, answer: choice.message.content };
}

/** Any `/chat/completions` endpoint: OpenAI, OpenRouter, Ollama, AI Gateway. */
export function openAiCompatible(
  baseUrl: string,
  defaultModel: string | undefined,
  apiKey?: string,
): Transport {
  const endpoint = new URL(baseUrl);
  endpoint.pathname = endpoint.pathname.replace(
    /\/?(?:chat\/completions\/?)?$/,
    "/chat/completions",
  );
  const headers = {
    "content-type": "application/json",
    // A gateway's cache would hand back one opinion as if it were several.
    "cf-aig-skip-cache": "true",
    [OPERATOR_REQUEST_HEADER]: "model",
    ...(apiKey && { authorization: `Bearer ${apiKey}` }),
  };
  // OpenRouter would otherwise route to providers that ignore the schema; OpenAI rejects the field.
  const routing = /openrouter/i.test(baseUrl) && { provider: { require_parameters: true } };

  return async (
    { model = defaultModel, messages, schemaName, schema, temperature, maxTokens },
    signal,
  ) => {
    const response_format = {
      type: "json_schema",
      json_schema: { name: schemaName, strict: true, schema },
    };
    const body = JSON.stringify({
      model,
      messages,
      temperature,
      max_tokens: maxTokens,
      response_format,
      ...routing,
    });
    const response = await send(endpoint.href, { method: "POST", headers, body, signal });
    if (!response.ok) {
      discard(response);
      const pause = BUSY_STATUSES.includes(response.status) ? retryAfterOf(response) : undefined;
      throw new ModelFault(`answered HTTP ${response.status}`, pause);
    }
    return answerOf(new TextDecoder().decode(await readCapped(response, MAX_REPLY_BYTES, signal)));
  };
}
