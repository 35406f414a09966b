import { web } from "./web.ts";

export const MODEL_SETTINGS = {
  MODEL_BASE_URL: "https://model.example/v1",
  MODEL_NAME: "fake-1",
  MODEL_API_KEY: "model-secret",
};
const MODEL_URL = "https://model.example/v1/chat/completions";

export const completion = (content, finish_reason = "stop") =>
  Response.json({ choices: [{ finish_reason, message: { role: "assistant", content } }] });

/** An answer to any of a rating's questions, built from the schema that was sent. */
export function scoreFor(schema, score) {
  const sources = Object.keys(schema.properties.scores?.properties ?? {});
  const scored = sources.length
    ? { scores: Object.fromEntries(sources.map((key) => [key, score])) }
    : { score };
  return { reasoning: "Looks fine. Nothing more to say.", fix: "Say more.", ...scored };
}

/** Names a winner to either reading of a source, with or without a plan, as the schema that was sent asks. */
export const namesWinner =
  (name, quote) =>
  ({ schema }) =>
    schema.properties.entrants
      ? { status: "final", date: "2027-03-06", entrants: [{ name, rank: 1, quote }] }
      : { status: "answer", value: name, quote };

/** A fake OpenAI-compatible endpoint. Gives the list of calls that it receives. */
export function fakeModel(answer) {
  const calls = [];
  web.serve(MODEL_URL, async ({ body, headers }) => {
    const sent = JSON.parse(body);
    const { name, schema } = sent.response_format.json_schema;
    const received = {
      ...sent,
      headers,
      name,
      schema,
      text: sent.messages.map(({ content }) => content).join("\n"),
    };
    calls.push(received);
    const reply = await answer(received);
    return reply instanceof Response
      ? reply
      : completion(typeof reply === "string" ? reply : JSON.stringify(reply));
  });
  return calls;
}
