import * as z from "zod";
import { choice, expected, instant, text } from "../../shared/fields.ts";
import { findUrls } from "../../shared/text/urls.ts";
import { webUrl } from "../../shared/url.ts";
import { afpOptionsSchema } from "../afp/options.ts";
import { DEFINITION_LIMITS, definitionSchema } from "../definition/definition.ts";
import { maskUrl } from "../definition/secrets.ts";
import { GRADES } from "../rating/bands.ts";
import { listingSchema } from "../review/listing.ts";

const ROUNDS = expected("a whole number from 1 to 5");
const modelName = text("a model's name", 200);

const list = <Item extends z.ZodType>(item: Item, max: number) =>
  z.array(item, expected("a list")).max(max, `is too long; list at most ${max}`);

/** A bare date stands for its first or last second, in UTC. */
const dayOrInstant = (clock: string) =>
  z.preprocess(
    (value) =>
      typeof value === "string" && /^\s*\d{4}-\d\d-\d\d\s*$/.test(value)
        ? `${value.trim()}T${clock}Z`
        : value,
    instant(),
  );

export const feedbackText = text("what should change", 2000);

export const draftRequestSchema = z
  .object(
    {
      idea: text("what the market should ask", 2000)
        .optional()
        .describe("Drafting from an idea needs a model."),
      definition: definitionSchema
        .optional()
        .describe("Mended if there is no idea; otherwise a starting point."),
      listing: listingSchema.optional().describe("Likewise."),
      start: dayOrInstant("00:00:00").optional().describe("When trading opens."),
      end: dayOrInstant("23:59:59").optional().describe("When trading closes."),
      outcomes: list(text("an outcome", DEFINITION_LIMITS.outcomeLength), 20)
        .min(2, "needs two or more")
        .optional()
        .describe("Fixes their names and order."),
      source_urls: list(webUrl(), 10).default([]).describe("Sources that the market must use."),
      references: list(webUrl(), 5).default([]).describe("Pages for the drafter to read first."),
      feedback: feedbackText.optional().describe("The creator's own wishes."),
      target_grade: choice(GRADES).default("A"),
      max_rounds: z.int(ROUNDS).min(1, ROUNDS).max(5, ROUNDS).default(3),
      aggregation: choice(["majority", "unanimity", "judge"]).default("majority"),
      escalation: choice(["always", "selective"])
        .default("always")
        .describe("selective skips the reviewers when every check passes."),
      models: z
        .object({
          drafter: modelName.optional(),
          reviewers: list(modelName, 5).min(1, "needs one or more").optional(),
          judge: modelName.optional(),
        })
        .default({})
        .describe("From GET /v0/drafts/models. There are two reviewers by default."),
      polypump: z
        .object({
          currency: text("a currency", 20).default("SOL"),
          token_address: text("an address", 64).optional(),
        })
        .prefault({}),
      afp: afpOptionsSchema.optional().describe("Needed for the AFP export."),
    },
    expected("a JSON object"),
  )
  .superRefine((request, context) => {
    const { idea, definition, listing, start, end } = request;
    const fault = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (!idea && !definition && !listing)
      fault("idea", "is missing; give an idea to draft, or a definition or listing to mend");
    if (definition && listing) fault("listing", "cannot go with a definition; give one of the two");
    if (idea && definition?.settlement_plan)
      fault(
        "definition",
        "has a settlement_plan, which a new draft would not keep; remove it, or the idea",
      );
    if (start && end && Date.parse(end) <= Date.parse(start))
      fault("end", "must be later than start");
    // A run goes to a model, and is open to anyone who has its id.
    const holdsSecret = findUrls(JSON.stringify(request)).some(
      ({ text: url }) => maskUrl(url) !== url,
    );
    if (holdsSecret)
      fault("source_urls", "a URL in this request holds a key or token; use a public one");
  });

export type DraftRequest = z.infer<typeof draftRequestSchema>;
