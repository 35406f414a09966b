import * as z from "zod";
import { DEFINITION_LIMITS, definitionFields } from "../../markets/definition/definition.ts";
import { BANDS } from "../../markets/rating/bands.ts";
import { CRITERIA, GATES } from "../../markets/rating/criteria.ts";
import { DEFAULT_BLOCKLIST } from "../../markets/sources/blocklist.ts";
import { TOOLS } from "../mcp/tools.ts";
import type { Operation } from "./operation.ts";

const WRITING_PROMPT = `You write prediction markets that a program will settle by reading web pages.
From the material that the user gives, write one or more definitions under the key "markets".

1. Make the prompt a question for a single published fact, and name the event, its date with the
   year, and any unit. Ask who won or what the figure was, rather than whether something happened.
2. For a name, list all the candidates and add "Other" unless the field is closed; add "Draw" if
   one is possible. For a figure, set answer_type to "number" and compare it with a threshold.
3. Give five URLs on five unrelated sites, each free to read and due to carry that very fact.
   Prefer a URL with the date in it. Use only URLs that appear in the material or that you have
   opened. Leave out: ${DEFAULT_BLOCKLIST.join(", ")}.
4. Set min_agreement to four fifths of the sources, rounded up.
5. Open the window some hours after the event ends, keep it open for a day or more, and write
   both times in UTC.`;

const list = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join("\n");

/** The service explained to a language model, from the same data that runs it. */
export function llmsTxt(operations: readonly Operation[], ratingsPerMinute: number): string {
  const { settlement_plan: _compiledFromPrompt, ...written } = definitionFields.shape;
  const schema = z.toJSONSchema(z.object({ markets: z.array(z.object(written)) }), { io: "input" });
  return `# Assay

> Assay grades the definition of a prediction market from Aaa to C before anyone trades on it, and
> says how to mend it. It serves the Caliber v0 API. The full reference is at /openapi.json.

## Draft, rate, mend

1. Write a definition, with the prompt and schema below.
2. POST it to /v0/ratings/preview, which publishes nothing. A 400 names each wrong field; a 422 names each unusable source.
3. Apply the first entries of \`improvements\`. Each gives an action and the points that it gains.
4. Preview it again, until \`caps\` is empty and \`settlement.settleable\` is \`yes\`. \`settlement.reason\` says why
   it is not, and \`settlement.sources\` gives each source's outlook. An address may rate or preview
   ${ratingsPerMinute} times a minute; after a 429, wait for Retry-After.
5. Check that \`settlement.summary\` says what you meant. Reword each clause in \`settlement.unparsed\`.
6. POST the same definition to /v0/resolutions/preview, to see what each source would be read as.
7. POST it to /v0/ratings/markets, to publish its rating and schedule its resolution.

For a market written as a title, rules and outcomes, POST it to /v0/reviews for its flaws, and to /v0/plans
for a definition with the address of its data; read the \`notes\`, and go on from step 2. For a platform's
URL or payload, /v0/imports does both; where a market has \`planned\`, use that definition.

The same steps are MCP tools at /mcp (streamable HTTP): ${TOOLS.map(({ name }) => name).join(", ")}.

A definition has at most ${DEFINITION_LIMITS.sources} sources, which may be HTML, JSON, XML, CSV, text or PDF. Ratings are public.

## Gates

If either fails, the score is 0.

${list(GATES.map(({ key, description }) => `${key}: ${description}`))}

## Criteria

${list(CRITERIA.map(({ key, weight, description }) => `${key} (${weight * 100}%): ${description}`))}

## Grades

${list(BANDS.map(({ rating, min_score, definition }) => `${rating}, from ${min_score}: ${definition}`))}

## Routes

${list(operations.filter(({ access }) => access !== "admin").map(({ method, path, summary }) => `${method.toUpperCase()} ${path}: ${summary}`))}

## Writing definitions with your own model

System prompt:

\`\`\`text
${WRITING_PROMPT}
\`\`\`

Send your topic or article as the user message, and ask for structured output with this JSON Schema:

\`\`\`json
${JSON.stringify(schema, null, 2)}
\`\`\`
`;
}
