import { ModelFault, type Transport } from "./model.ts";

/** The binding's own types list models by name, but an operator may choose any. */
export interface WorkersAi {
  run(
    model: string,
    inputs: object,
    options: { signal: AbortSignal },
  ): Promise<{ response?: unknown; usage?: unknown }>;
}

const DEFAULT_MODEL = "@cf/meta/llama-3.3-70b-instruct-fp8-fast";

/** The binding throws for these as for an outage, though waiting would mend neither. */
function nameFault(error: unknown): never {
  if (/JSON Mode/i.test(String(error))) throw new ModelFault("could not keep to its schema");
  if (/context (?:window|length)/i.test(String(error)))
    throw new ModelFault("was sent more text than its context holds");
  throw error;
}

export function workersAi(binding: WorkersAi, defaultModel = DEFAULT_MODEL): Transport {
  return async ({ model = defaultModel, messages, schema, temperature, maxTokens }, signal) => {
    // JSON mode takes the schema bare, without OpenAI's name and wrapper.
    const response_format = { type: "json_schema", json_schema: schema };
    const inputs = { messages, temperature, max_tokens: maxTokens, response_format };
    const { response, usage } = await binding.run(model, inputs, { signal }).catch(nameFault);
    return { answer: response, usage };
  };
}
