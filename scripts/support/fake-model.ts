import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";

export const FAKE_MODEL_SETTINGS = { MODEL_BASE_URL: "https://model.example/v1" };

const scores = Object.fromEntries(
  SAMPLE_FINAL.source_urls.map((_, at) => [`source_${at + 1}`, 90]),
);
const content = JSON.stringify({
  reasoning: "A fake's answer.",
  score: 90,
  scores,
  fix: null,
  status: "cannot_tell",
});

/** One reply that fits all three of a rating's questions, and finds no answer in any source. */
export const fakeModelReply = (): Response =>
  Response.json({ choices: [{ message: { content } }] });
