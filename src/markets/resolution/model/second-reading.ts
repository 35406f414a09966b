// The second call sees neither the page nor the first answer, so the quotes must carry the outcome alone.
import * as z from "zod";
import { fence, type ModelTask, UNTRUSTED_NOTICE } from "../../../shared/model-task.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Extraction } from "../extraction.ts";
import { noAnswer } from "./claim.ts";
import { isHedged, isSameOutcome, questionOf, readValue, VALUE_RULES } from "./named-value.ts";
import type { Quote } from "./quote.ts";
import { reasoning, replyObject } from "./reader.ts";

const INSTRUCTIONS = `You are given a prediction market, and a quote from one source. Say which outcome the quote alone establishes. Use nothing that you know from elsewhere. Take it to be about the market's event and date, unless it shows otherwise.

The status is "cannot_tell" for a preview, a prediction, a game or count in progress, or any doubt. It is "void" if the quote shows a case that the market's own rules void, or split evenly. ${VALUE_RULES}

${UNTRUSTED_NOTICE} Answer with one JSON object.`;

const reply = replyObject({
  reasoning,
  status: z.enum(["answer", "void", "cannot_tell"]),
  value: z.union([z.string(), z.number()]).nullable(),
});

/** A row or a record means nothing without the names above it. */
const shown = ({ statement, passage }: Quote): string =>
  passage.kind === "prose" || !passage.context ? statement : `[${passage.context}]\n${statement}`;

function agrees(second: z.infer<typeof reply>, first: Extraction, definition: Definition): boolean {
  if (first.status !== "answer") return second.status === "void";
  if (second.status !== "answer" || second.value === null || isHedged(second.reasoning))
    return false;
  const named = readValue(second.value, definition);
  return named !== undefined && isSameOutcome(named, first.value, definition);
}

/** Gives the first reading back if the second agrees with it. */
export function secondReading(
  first: Extraction,
  quotes: readonly Quote[],
  definition: Definition,
): ModelTask<Extraction> {
  const quoted = [...new Set(quotes.map(shown))].join("\n");
  return {
    name: "quote_reading",
    instructions: INSTRUCTIONS,
    input: `${fence("MARKET", questionOf(definition))}\n\n${fence("QUOTE", quoted)}`,
    answer: reply.transform((second) =>
      agrees(second, first, definition)
        ? first
        : noAnswer("A second reading, of the model's quote alone, does not bear its answer out."),
    ),
  };
}
