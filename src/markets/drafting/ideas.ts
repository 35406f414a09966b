import * as z from "zod";
import { expected, text } from "../../shared/fields.ts";
import { fence, type ModelTask } from "../../shared/model-task.ts";
import { webUrl } from "../../shared/url.ts";
import { briefing } from "./stages/prompt.ts";

const COUNT = expected("a whole number from 1 to 10");

export const ideaRequestSchema = z
  .object(
    {
      topic: text("a topic, or an article's text", 20_000).optional(),
      url: webUrl().optional().describe("An article to read, beside or in place of topic."),
      count: z.int(COUNT).min(1, COUNT).max(10, COUNT).default(5),
      model: text("a model's name", 200).optional(),
    },
    expected('a JSON object with "topic" or "url"'),
  )
  .refine(({ topic, url }) => topic ?? url, 'give "topic" or "url"');

export const ideaSchema = z.object({
  idea: text("a question", 500).describe(
    "One question about something not yet known, with its date.",
  ),
  outcomes: z.array(text("an outcome", 200)).min(2).max(20),
  end: z.iso.date().describe("The last day of trading."),
  why: text("a reason", 600).describe(
    "Why people would disagree about it, and who will publish the answer.",
  ),
});

export type Idea = z.infer<typeof ideaSchema>;

export const ideasTask = (material: string, count: number, today: string): ModelTask<Idea[]> => ({
  name: "ideas",
  instructions: briefing(
    `Suggest ${count} different prediction markets from this material. Each must be undecided today, matter to someone who follows the ` +
      "subject, and be settled by a fact that a public source will publish.",
  ),
  input: `Today: ${today}\n\n${fence("MATERIAL", material)}`,
  answer: z
    .object({ ideas: z.array(ideaSchema) })
    .transform(({ ideas }) => ideas.filter(({ end }) => end >= today).slice(0, count))
    .refine((ideas) => ideas.length > 0, "no idea ends in the future"),
});
